# expect: 1411
w<n,k>=(1 if n=0 else 0) if k=0 else sum<j=0;n>(j+1)*w<n-j,k-1>, n in (0,1,...), k in (0,1,...)
ws=w<60,30>//w<50,30>
