# The launcher types this once, to learn which classes a conversation loads.
# It should reach every capability, and both the plain and the busy way of doing things.
f(n)=(x+y+z+1)**n/2, n in (1,2,...)
1.1 return f(5)*f(6)+(2**70*x+y+z+t+1)**3*f(3)
procedure(1), x=1/3
factor((x**2*y+z+1)*(x*y**2-z**2+3)*(x**4+1))
factor(((x+2)**20-1)*(3*x**5+2))
factor((x*y+z+1)*(x*z+y*t+2))
gcd(((x+2*y+3*z+t+1)**8+1)*(x-y+z), ((x+2*y+3*z+t+1)**8+1)*(x+y-t))
factor(x**6-1)
det(((1/x,2),(3,1/(x+1))))
(y**2-z**2)*(t+y)/((y+z)*(y*z+1))+1/(y**2-z**2)
diff(y/(y**2+z),y)
ws, y=2
(x+y+z+2)**6, x=1, y=z+1, z=1/2
1/(((1,2),(3,4)))
h=(i:(j:1/(i+j))), (i,j) in (1,2,...,9)
det(h)*trace(h*h/h)
p(0,k)=1; p(m,k)=0 if k > m or k=0 else p(m-1,k-1)+p(m-1,k)+m**2//k, (m,k) in (1,2,...)
sum<i=1;20>p(20,i)*binomial(20,i)
g<i,j>='sum<l>diff(x**(i+j)/(x+l),x)', (i,j,l) in (1,2,3)
sum<i=1;3>sum<j=1;3>g<i,j>
2.1 s=0
2.2 return s if s >= 100
2.3 s=s+1
2.4 go 2
procedure(2), s local
x**2+1 > x & y**2 >= 0
taylor(e**y/cos(y),y,8)
limit((1+1/y)**y,y,inf)
solve((y**2+z=3,y-z=-1),(y,z))
simplify(sin(y)**2+cos(y)**2)+trigsimp(sin(y)**2)+partfrac(1/(y**2-1),y)
laplace(y*sin(y),y,z)+invlaplace(1/(z**2+1),z,y)
approx(pi+sqrt(2),20)
"n!" = "fact(n)", n primary
sum<i=1;n>i!*i
integrate(sqrt(x)*log(x)+x*e**x*sin(x)+1/(x**3+1),x), nat=0
integrate(1/(1+x**2),x,0,inf)
u(x)**2=1-x
u(y)**3
)language 1974
(/i**2 for i in (/1,2,3/)/)
x=&
1/0
