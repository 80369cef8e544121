# Truncated power series, after section 6 of the 1974 paper. A series maps each power of tpsvar to
# its coefficient. Zeros are kept, so that its last selector is the order to which it is known.

range-convention=1
type tps is <i:raf for i in [0,...,n]>
special tpsvar, tpsord
tpsord=6

# Declarations
a,b,c tps; p,q,n in [0,...]
i in [0,...,p]; a is <i:a<i>>
j in [0,...,q]; b is <j:b<j>>
k in [0,...,n]; c is <k:c<k>>
u,v,y scalar

# Arithmetic. Each power that is cancelled in a quotient costs an order.
-a=c  (c<k>=-a<k>, n=p)
a+b=c  (c<k>=a<k>+b<k>, n=min[p,q])
a*b=c  (c<k>=sum<0<=i<=k>(a<i>*b<k-i>), n=min[p,q])
a/b=(let m=tpslow(b); cases: ( _
  m>q: error('0 DENOMINATOR, AS FAR AS ITS SERIES IS KNOWN'); _
  m=0: a*c  (c<0>=1/b<0>; c<j>=-(sum<0<=k<=j-1>(c<k>*b<j-k>))/b<0> if j>0)  (n=q); _
  m>tpslow(a): error('TPS DIVIDE ERROR: THE QUOTIENT HAS A POLE'); _
  m>p: error('TPS DIVIDE ERROR: TOO FEW TERMS ARE KNOWN'); _
  t: tpsshift(a,m)/tpsshift(b,m)))
tpsshift(a,m)=c  (c<k>=a<k+m>, n=p-m)

# The lowest power, which is past the order if no term is known
tpslow(a)=min[(0<=i<=p | ¬(a<i> is 0)),p+1]

# Exponentiation
a**y=error('TPS POWER ERROR: THE BASE IS 0 AT THE ORIGIN')
a**m=1/a**(-m)  (m ran, m integer, m<0)
a**0=tpsto(1,p)
a**1=a
a**m=(let b=a**(m/2); b*b)  (m ran, m in [2,4,...])
a**m=a*a**(m-1)  (m ran, m in [3,5,...])
a**y=c  (c<0>=a<0>**y; c<k>=(sum<1<=i<=k>((i*y+i-k)*a<i>*c<k-i>))/(k*a<0>) if k>0) _
  where (n=p, tpslow(a)=0)
a**b=exp(b*log(a))

# A scalar operand is expanded as far as the series is known.
a+u=u+a=a+tpsto(u,p)
a*u=u*a=a*tpsto(num(u),p)/den(u)
a*u=u*a=c  (c<k>=u*a<k>, n=p)  (freeof(tpsvar,u))
a/u=if u is 1 then a else a/tpsto(u,p)
u/a=tpsto(u,p)/a
u**a=tpsto(u,p)**a

# Differentiation and integration
df<x>a=c  (c<k>=df<x>(a<k>), n=p)
df<x>a=c  (c<k>=(k+1)*a<k+1>, n=p-1)  (x is tpsvar)
df<x>a=error('TOO FEW TERMS ARE KNOWN FOR A DERIVATIVE')  (x is tpsvar, p=0)
int<x>a=c  (c<k>=int<x>(a<k>), n=p)
int<x>a=c  (c<0>=0; c<k>=a<k-1>/k if k>0)  (n=min[tpsord,p+1], x is tpsvar)

# Functions. Where f has the derivative d, tpschain(a,d,m) is the coefficient m of f(a).
tpschain(a,d,m)=(sum<1<=i<=m>(i*a<i>*d<m-i>))/m
tpsintegral(a,b,u)=c  (c<0>=u; c<k>=tpschain(a,b,k) if k>0)  (n=p)
tpswaves(a,u,v,m)=(let s=<0:u>, c=<0:v>; _
  (s.k=tpschain(a,c,k); c.k=m*tpschain(a,s,k)) for 1<=k<=p; [tps(s),tps(c)])

exp(a)=c  (c<0>=exp(a<0>); c<k>=(sum<1<=i<=k>(i*a<i>*c<k-i>))/k if k>0)  (n=p)
log(a)=tpsintegral(a,1/a,log(a<0>))
log(a)=error('TPS LOG ERROR: THE ARGUMENT IS 0 AT THE ORIGIN')  (a<0> is 0)
sqrt(a)=a**(1/2)
sin(a)=tpswaves(a,sin(a<0>),cos(a<0>),-1).1
cos(a)=tpswaves(a,sin(a<0>),cos(a<0>),-1).2
tan(a)=sin(a)/cos(a)
sinh(a)=tpswaves(a,sinh(a<0>),cosh(a<0>),1).1
cosh(a)=tpswaves(a,sinh(a<0>),cosh(a<0>),1).2
tanh(a)=sinh(a)/cosh(a)
arctan(a)=tpsintegral(a,1/(1+a*a),arctan(a<0>))

# Coercion
tps(s)=error('A SERIES IS MADE FROM A SCALAR OR A MAP')  (s sequence)
tps(m)=error('THE SELECTORS OF A SERIES ARE 0,1,2 AND SO ON')  (m map)
tps(u)=cases: ( _
  tpsord not ran or tpsord not integer or tpsord<0: error('SET TPSORD TO 0, 1, 2 OR MORE'); _
  t: tpsto(u,tpsord))
tps(a)=a

# The series of an expression to order n, by breaking it down
tpsto(u,n)=cases: ( _
  tpsvar not identifier: error('SET TPSVAR TO A NAME THAT HAS NO VALUE'); _
  freeof(tpsvar,u): c  (c<k>=u*delta<k=0>); _
  u is tpsvar: c  (c<k>=delta<k=1>); _
  ¬(den(u) is 1): tpsquotient(num(u),den(u),n,n); _
  u is v+w & ¬(v is 0) & ¬(w is 0): tpsto(v,n)+tpsto(w,n); _
  u is v*w & ¬(v is 1) & ¬(w is 1): tpsto(v,n)*tpsto(w,n); _
  u is exp(v): exp(tpsto(v,n)); _
  u is v**w & ¬(w is 1): tpsto(v,n)**(if freeof(tpsvar,w) then w else tpsto(w,n)); _
  u is log(v): log(tpsto(v,n)); _
  u is sin(v): sin(tpsto(v,n)); _
  u is cos(v): cos(tpsto(v,n)); _
  u is tan(v): tan(tpsto(v,n)); _
  u is sinh(v): sinh(tpsto(v,n)); _
  u is cosh(v): cosh(tpsto(v,n)); _
  u is tanh(v): tanh(tpsto(v,n)); _
  u is arctan(v): arctan(tpsto(v,n)); _
  t: error('TPS KNOWS NO SERIES FOR A FUNCTION IN THIS EXPRESSION'))

# Both parts are taken further, to order m, by as many powers as will cancel.
tpsquotient(u,v,n,m)=(let b=tpsto(v,m); let k=tpslow(b); cases: ( _
  k>m & m<n+16: tpsquotient(u,v,n,m+4); _
  k<=m & m<n+k: tpsquotient(u,v,n,n+k); _
  t: tpsto(u,n+k)/b))
