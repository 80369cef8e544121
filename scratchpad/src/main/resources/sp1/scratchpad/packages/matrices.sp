# Matrices over a type f, after figure 5 of the 1974 paper. Of two rules the later is tried first,
# so a refusal comes before the rule that it backs.

range-convention=1
m,n in [1,2,...]; i in [1,...,m]; j in [1,...,n]
type f-matrix is <[i,j]: type-f>

# Declarations. The type h of a result is the narrowest that holds its entries.
p,q in [1,2,...]; k in [1,...,p]; l in [1,...,q]
a f-matrix; b g-matrix; c h-matrix
a=<[i,j]:a<i,j>>
b=<[k,l]:b<k,l>>
c=<[i,l]:c<i,l>>

# Operations with matrices
a+b=error('THE MATRICES DIFFER IN SHAPE')
a+b=c  (c<i,l>=entrysum(a<i,l>,b<i,l>))  (m=p, n=q)
a+b=c  (c<i,l>=a<i,l>+b<i,l>)  (m=p, n=q, f=g)
-a=c  (c<i,l>=entrynegative(a<i,l>), q=n)
a*b=error('THE FIRST MATRIX NEEDS AS MANY COLUMNS AS THE SECOND HAS ROWS')
a*b=c  (c<i,l>=sum<k>entryproduct(a<i,k>,b<k,l>))  (n=p)
a*b=c  (c<i,l>=sum<k>(a<i,k>*b<k,l>))  (n=p, f=g)
a**r=cases: (r<0: (1/a)**(-r); r=0: unit(side(a)); r=1: a; t: a*a**(r-1))  (r integer)

# Operations with scalars, and with values of the type of the entries
isentry(x)=(x not sequence & x not map)
isentry(a)=false
x+a=a+x=error('THE MATRIX IS NOT SQUARE')  (isentry(x))
x+a=a+x=matrix(<[i,j]:(if i=j then entrysum(x,a<i,j>) else a<i,j>)>)  (isentry(x), m=n)
x-a=x+(-1)*a
a-x=a+entrynegative(x)  (isentry(x))
x*a=matrix(<[i,j]:entryproduct(x,a<i,j>)>)  (isentry(x))
a*x=matrix(<[i,j]:entryproduct(a<i,j>,x)>)  (isentry(x))
a/x=a*(1/x)  (x scalar)
a/x=matrix(<[i,j]:a<i,j>/x>)  (x not scalar, isentry(x))
x/a=(let d=det(a); cases: ( _
  d+d is d: error('THE MATRIX IS SINGULAR'); _
  n=1: x*matrix([[1/d]]); _
  t: x*matrix(<[j,i]:cofactor(a,i,j)>)/d))

# Matrix functions
transpose(a)=matrix(<[j,i]:a<i,j>>)
trace(a)=det(a)=side(a)=error('THE MATRIX IS NOT SQUARE')
trace(a)=sum<i>a<i,i>  (m=n)
i<n>=unit(n)=a  (a<i,j>=(if i=j then 1 else 0), m=n)  (n integer)
det(a)=sum<i>(a<1,i>*cofactor(a,1,i))  (m=n)
det(a)=a<1,1>  (m=1, n=1)
cofactor(a,p,q)=entryproduct((-1)**(p+q),minor(a,p,q))  ((p,q) integer)
minor(a,p,q)=cases: ( _
  ¬([p,q] subset [r for 1<=r<=side(a)]): error('THE MATRIX HAS NO SUCH ROW OR COLUMN'); _
  n=1: 1; _
  t: det(submatrix(a,[i | i¬=p],[j | j¬=q])))  ((p,q) integer)
chi(a,x)=det(a-x)
chi(a)=chi(a,lambda)
submatrix(a,u,v)=if u subset [i] & v subset [j] then matrix([[a<i,j> for j in v] for i in u]) _
  else error('THE MATRIX HAS NO SUCH ROW OR COLUMN')  ((u,v) explicit-sequence)

# The rest is not in the figure.

shape(a)=[m,n]
rows(a)=[[a<i,j> for 1<=j<=n] for 1<=i<=m]
side(a)=n  (m=n)

# Coercion. MATRIX finds the narrowest type that holds all the entries.
f-matrix(x)=<k: entry(f,x.k) for k in places(x)>  (x map)
f-matrix(x)=f-matrix(byplace(x))  (x explicit-sequence)
f-matrix(a)=f-matrix(map(a))  (a g-matrix)
matrix(x)=(let f=groundtype([x.k for k in places(x)]); f-matrix(x))  (x map)
matrix(x)=matrix(byplace(x))  (x explicit-sequence)
matrix(a)=a

byplace(x)=if all<r in x>(r is explicit-sequence & length(r)=length(x.1)) _
  then <[i,j]: x.i.j for 1<=i<=length(x) for 1<=j<=length(x.1)> _
  else error('THE ROWS OF A MATRIX ARE SEQUENCES OF ONE LENGTH')
places(x)=(let s=sequence(domain(x)); cases: ( _
  length(s)=0: error('A MATRIX HAS AT LEAST ONE ENTRY'); _
  s.(length(s)) is [m,n] & m integer & n integer & _
    s=[[i,j] for 1<=i<=m for 1<=j<=n]: s; _
  t: error('THE SELECTORS OF A MATRIX ARE ALL THE PAIRS OF A ROW AND A COLUMN')))  (x map)
groundtype(s)=f where [x for wider in [[x in s | x not scalar], [x in s | x not poly], _
  [x in s | x not ran], [x in s | x not integer], s] for x in wider].1 is type-f
entry(f,x)=if x is type-f or 1 is type-f then x else f(x)

# Entries. A type may have rules for + and * alone. Then a negative is taken component by
# component, if the rule for + confirms it, and a whole multiple is a sum.
entrysum(x,y)=x+y
entrysum(x,y)=cases: (x is 0: y; f(x) is type-f: f(x)+y; t: x+y)  (x scalar, y not scalar, y type-f)
entrysum(x,y)=entrysum(y,x)  (x not scalar, y scalar)
entryproduct(x,y)=x*y
entryproduct(x,y)=cases: ( _
  x integer & x<0: entrynegative(entryproduct(-x,y)); _
  x is 0: y+entrynegative(y); _
  x is 1: y; _
  x integer: entrysum(entryproduct(x//2,y+y), if x=2*(x//2) then 0 else y); _
  f(x) is type-f: f(x)*y; _
  t: x*y)  (x scalar, y not scalar, y type-f)
entryproduct(x,y)=entryproduct(y,x)  (x not scalar, y scalar)
entrynegative(x)=-x
entrynegative(x)=(let y=x; y.k=entrynegative(x.k) for k in domain(x); _
  if x+y+x=x then y+x+y else -x)  (x not scalar, map(x) is map)
