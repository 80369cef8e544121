# expect: 128163691
z<0>=1
z<n>=sum(sum(z<b>*z<a-b>*z<n-1-a>,b,0,a),a,0,n-1), n in (1,2,...)
ws=z<40>//z<30>
