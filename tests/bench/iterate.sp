# expect: 862666711567716152094265735714268233
t constant
f(u)=u+a*u**2+u**5
g<0>=t
g<n>='taylor(f(g<n-1>),t,30)', n in (1,2,...)
r=coeff(t,30,g<20>)
r where a=1
