# Truncated power series, after section 6 of the 1974 paper. A series maps each power of tpsvar to
# its coefficient. Zeros are kept, so that its last selector is the order to which it is known.

type tps is <i:raf for i in [0,...,n]>
special tpsvar, tpsord

# The order of a series, and its lowest power, which is past the order if no term is known
tpshigh(a)=length(a)-1  (a tps)
tpslow(a)=min([(if a.k=0 then length(a) else k) for 0<=k<=tpshigh(a)])  (a tps)

# Arithmetic
-a=tps(<k:-a.k for 0<=k<=tpshigh(a)>)  (a tps)
a+b=tps(<k:a.k+b.k for 0<=k<=min(tpshigh(a),tpshigh(b))>)  (a,b tps)
a*b=tps(<k:(sum<j=0;k>(a.j*b.(k-j))) for 0<=k<=min(tpshigh(a),tpshigh(b))>)  (a,b tps)

# Each power that is cancelled in a quotient costs an order.
a/b=(let k=tpslow(b); cases: ( _
  k>tpshigh(b): error('0 DENOMINATOR, AS FAR AS ITS SERIES IS KNOWN'); _
  k>tpslow(a): error('TPS DIVIDE ERROR: THE QUOTIENT HAS A POLE'); _
  k>tpshigh(a): error('TPS DIVIDE ERROR: TOO FEW TERMS ARE KNOWN'); _
  t: tpsshift(a,k)*tpspower(tpsshift(b,k),-1)))  (a,b tps)
tpsshift(a,k)=tps(<j:a.(j+k) for 0<=j<=tpshigh(a)-k>)  (a tps)

# Powers
a**y=cases: ( _
  a.0¬=0: tpspower(a,y); _
  y not ran or y not integer: error('TPS POWER ERROR: THE BASE IS 0 AT THE ORIGIN'); _
  y<0: 1/a**(-y); _
  y=0: tpsto(1,tpshigh(a)); _
  y=1: a; _
  t: (let b=a**(y//2); if y=2*(y//2) then b*b else a*b*b))  (a tps, y scalar)
a**b=exp(b*log(a))  (a,b tps)
tpspower(a,y)=(let c=<0:a.0**y>; _
  c.k=(sum<j=1;k>((j*y+j-k)*a.j*c.(k-j)))/(k*a.0) for 1<=k<=tpshigh(a); tps(c))  (a tps)

# A scalar operand is expanded as far as the series is known.
a+u=a+tpsto(u,tpshigh(a))  (a tps, u scalar)
u+a=a+u  (a tps, u scalar)
a*u=a*tpsto(num(u),tpshigh(a))/den(u)  (a tps, u scalar)
u*a=a*u  (a tps, u scalar)
a/u=if u=1 then a else a/tpsto(u,tpshigh(a))  (a tps, u scalar)
u/a=tpsto(u,tpshigh(a))/a  (a tps, u scalar)
u**a=tpsto(u,tpshigh(a))**a  (a tps, u scalar)

# Differentiation and integration
df<x>a=cases: ( _
  x¬=tpsvar: tps(<k:(df<x>(a.k)) for 0<=k<=tpshigh(a)>); _
  tpshigh(a)=0: error('TOO FEW TERMS ARE KNOWN FOR A DERIVATIVE'); _
  t: tps(<k:(k+1)*a.(k+1) for 0<=k<=tpshigh(a)-1>))  (a tps)
int<x>a=cases: ( _
  x¬=tpsvar: tps(<k:(int<x>(a.k)) for 0<=k<=tpshigh(a)>); _
  t: tps(<k:(if k=0 then 0 else a.(k-1)/k) for 0<=k<=min(tpsord,length(a))>))  (a tps)

# Functions. Where f has the derivative c, tpschain(a,c,k) is the coefficient k of f(a).
tpschain(a,c,k)=(sum<j=1;k>(j*a.j*c.(k-j)))/k  (a tps)
tpsintegral(a,c,u)=tps(<k:(if k=0 then u else tpschain(a,c,k)) for 0<=k<=tpshigh(a)>)  (a,c tps)
tpswaves(a,u,v,m)=(let s=<0:u>, c=<0:v>; _
  (s.k=tpschain(a,c,k); c.k=m*tpschain(a,s,k)) for 1<=k<=tpshigh(a); [tps(s),tps(c)])  (a tps)

exp(a)=(let c=<0:exp(a.0)>; c.k=tpschain(a,c,k) for 1<=k<=tpshigh(a); tps(c))  (a tps)
log(a)=cases: ( _
  a.0=0: error('TPS LOG ERROR: THE ARGUMENT IS 0 AT THE ORIGIN'); _
  t: tpsintegral(a,1/a,log(a.0)))  (a tps)
sqrt(a)=a**(1/2)  (a tps)
sin(a)=tpswaves(a,sin(a.0),cos(a.0),-1).1  (a tps)
cos(a)=tpswaves(a,sin(a.0),cos(a.0),-1).2  (a tps)
tan(a)=sin(a)/cos(a)  (a tps)
sinh(a)=tpswaves(a,sinh(a.0),cosh(a.0),1).1  (a tps)
cosh(a)=tpswaves(a,sinh(a.0),cosh(a.0),1).2  (a tps)
tanh(a)=sinh(a)/cosh(a)  (a tps)
arctan(a)=tpsintegral(a,1/(1+a*a),arctan(a.0))  (a tps)

# Coercion
tps(s)=error('A SERIES IS MADE FROM A SCALAR OR A MAP')  (s sequence)
tps(m)=cases: ( _
  length(m)>0 & (all<k=0;length(m)-1>(m.k¬=nil)): m; _
  t: error('THE SELECTORS OF A SERIES ARE 0,1,2 AND SO ON'))  (m map)
tps(u)=cases: ( _
  tpsord not ran or tpsord not integer or tpsord<0: error('SET TPSORD TO 0, 1, 2 OR MORE'); _
  t: tpsto(u,tpsord))  (u scalar)

# The series of an expression to order n, by breaking it down
tpsto(u,n)=cases: ( _
  tpsvar not identifier: error('SET TPSVAR TO A NAME THAT HAS NO VALUE'); _
  freeof(tpsvar,u): tps(<k:(if k=0 then u else 0) for 0<=k<=n>); _
  u=tpsvar: tps(<k:(if k=1 then 1 else 0) for 0<=k<=n>); _
  den(u)¬=1: tpsquotient(num(u),den(u),n,n); _
  u is v+w & v¬=0 & w¬=0: tpsto(v,n)+tpsto(w,n); _
  u is v*w & v¬=1 & w¬=1: tpsto(v,n)*tpsto(w,n); _
  u is exp(v): exp(tpsto(v,n)); _
  u is v**w & w¬=1: tpsto(v,n)**(if freeof(tpsvar,w) then w else tpsto(w,n)); _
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
