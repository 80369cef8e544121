# The launcher types this once, to learn which classes a conversation loads.
f(n)=(x+y+z+1)**n/2, n in (1,2,...)
1.1 return f(5)*f(6)+(2**70*x+y+z+t+1)**3*f(3)
procedure(1), x=1/3
factor((x**2*y+z+1)*(x*y**2-z**2+3)*(x**4+1))
gcd(((x+2*y+3*z+t+1)**8+1)*(x-y+z), ((x+2*y+3*z+t+1)**8+1)*(x+y-t))
factor(x**6-1)
det(((1/x,2),(3,1/(x+1))))
(y**2-z**2)*(t+y)/((y+z)*(y*z+1))+1/(y**2-z**2)
diff(y/(y**2+z),y)
ws, y=2
1/(((1,2),(3,4)))
taylor(sin(y),y,3)
"n!" = "fact(n)", n primary
sum<i=1;n>i!
integrate(sqrt(x)*log(x),x), nat=0
x=&
1/0
