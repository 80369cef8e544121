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

# Refusals
a+b=error('THE MATRICES DIFFER IN SHAPE')
a*b=error('THE FIRST MATRIX NEEDS AS MANY COLUMNS AS THE SECOND HAS ROWS')
x+a=a+x=error('THE MATRIX IS NOT SQUARE')  (isentry(x))
trace(a)=det(a)=side(a)=error('THE MATRIX IS NOT SQUARE')

# Operations with matrices
a+b=c  (c<i,l>=a<i,l>+b<i,l>)  (m=p, n=q)
-a=c  (c<i,l>=-a<i,l>, q=n)
a*b=c  (c<i,l>=sum<k>(a<i,k>*b<k,l>))  (n=p)

# Operations with scalars
x+a=a+x=matrix(<[i,j]:a<i,j>+x*delta<i=j>>)  (x scalar, m=n)
x-a=x+(-1)*a
x*a=a*x=matrix(<[i,j]:x*a<i,j>>)  (x scalar)

# Matrix functions
transpose(a)=matrix(<[j,i]:a<i,j>>)
trace(a)=sum<i>a<i,i>  (m=n)
i<n>=unit(n)=a  (a<i,j>=delta<i=j>, m=n)  (n integer)
det(a)=sum<i>((-1)**(1+i)*a<1,i>*minor(a,1,i))  (m=n)
minor(a,p,q)=error('THE MATRIX HAS NO SUCH ROW OR COLUMN')  ((p,q) integer, side(a)>0)
minor(a,p,q)=det(f-matrix(<[i,j]:a<(if i<p then i else i+1),(if j<q then j else j+1)> _
  for 1<=i<m for 1<=j<n>))  ((p,q) integer, 1<=p<=n, 1<=q<=n, m=n)
minor(a,1,1)=1  (m=1, n=1)
chi(a)=chi(a,lambda)
submatrix(a,u,v)=if u subset [i] & v subset [j] then matrix([[a<i,j> for j in v] for i in u]) _
  else error('THE MATRIX HAS NO SUCH ROW OR COLUMN')  ((u,v) explicit-sequence)

# The rest is not in the figure.

shape(a)=[m,n]
rows(a)=[[a<i,j> for 1<=j<=n] for 1<=i<=m]
side(a)=n  (m=n)
cofactor(a,p,q)=entryproduct((-1)**(p+q),minor(a,p,q))  ((p,q) integer)
chi(a,x)=det(a-x)
a**r=cases: (r<0: (1/a)**(-r); r=0: unit(side(a)); r=1: a; t: a*a**(r-1))  (r integer)
a/x=a*(1/x)  (x scalar)
x/a=(let r=det(a); cases: ( _
  r+r is r: error('THE MATRIX IS SINGULAR'); _
  n=1: x*matrix([[1/r]]); _
  t: x*matrix(<[j,i]:cofactor(a,i,j)>)/r))

# The same operations where an entry or an operand is no scalar
isentry(x)=(x not sequence & x not map)
isentry(a)=false
byentry(x,a)=(isentry(x) & (x not scalar or 1 not type-f or [] type-f))
a+b=c  (c<i,l>=entrysum(a<i,l>,b<i,l>))  (f¬=g, m=p, n=q)
-a=c  (c<i,l>=entrynegative(a<i,l>), q=n)  (byentry(1,a))
a*b=c  (c<i,l>=sum<k>entryproduct(a<i,k>,b<k,l>))  (f¬=g, n=p)
x+a=a+x=matrix(<[i,j]:(if i=j then entrysum(x,a<i,j>) else a<i,j>)>)  (byentry(x,a), m=n)
a-x=a+entrynegative(x)  (isentry(x))
x*a=matrix(<[i,j]:entryproduct(x,a<i,j>)>)  (byentry(x,a))
a*x=matrix(<[i,j]:entryproduct(a<i,j>,x)>)  (byentry(x,a))
a/x=matrix(<[i,j]:a<i,j>/x>)  (x not scalar, isentry(x))
det(a)=sum<i>(a<1,i>*cofactor(a,1,i))  (m=n, byentry(1,a))
det(a)=a<1,1>  (m=1, n=1)

# Coercion. MATRIX finds the narrowest type that holds all the entries.
d map; d=<[i,j]:d<i,j>>
f-matrix(x)=matrix(x)=error('THE SELECTORS OF A MATRIX ARE ALL THE PAIRS OF A ROW AND A COLUMN')  (x map)
f-matrix(x)=matrix(x)=error('A MATRIX HAS AT LEAST ONE ENTRY')  (x map, length(x)=0)
f-matrix(d)=if 1 type-f then d else <[i,j]:entry(f,d<i,j>)>
f-matrix(x)=f-matrix(byplace(x))  (x explicit-sequence)
f-matrix(a)=f-matrix(map(a))  (a g-matrix)
matrix(d)=(let f=groundtype([d<i,j>]); f-matrix(d))
matrix(x)=matrix(byplace(x))  (x explicit-sequence)
matrix(a)=a

byplace(x)=if all<r in x>(r is explicit-sequence & length(r)=length(x.1)) _
  then <[i,j]: x.i.j for 1<=i<=length(x) for 1<=j<=length(x.1)> _
  else error('THE ROWS OF A MATRIX ARE SEQUENCES OF ONE LENGTH')
groundtype(s)=f where [x for wider in [[x in s | x not scalar], [x in s | x not poly], _
  [x in s | x not ran], [x in s | x not integer], s] for x in wider].1 is type-f
entry(f,x)=if x is type-f then x else f(x)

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
