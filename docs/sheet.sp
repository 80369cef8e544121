# The README's picture: ./sp1 run docs/sheet.sp --svg docs/sheet.svg
p<0>=1; p<1>=x
p<n>=((2*n-1)*x*p<n-1>-(n-1)*p<n-2>)/n, n in (2,3,...)
p<4>
x=&
"n!" = "fact(n)", n primary
sum<k=0;n>x**k/k!
