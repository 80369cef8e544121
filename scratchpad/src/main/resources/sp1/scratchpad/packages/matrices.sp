# Matrices over a type f, after figure 5 of the 1974 paper.

type f-matrix is <[i,j]: type-f for [i,j] in places>

# Coercion. MATRIX finds the narrowest type that holds all the entries.
f-matrix(x)=<k: entry(f,x.k) for k in places(x)>  (x map)
f-matrix(x)=f-matrix(byplace(x))  (x explicit-sequence)
f-matrix(a)=f-matrix(map(a))  (a g-matrix)
matrix(x)=(let f=groundtype([x.k for k in places(x)]); f-matrix(x))  (x map)
matrix(x)=matrix(byplace(x))  (x explicit-sequence)
matrix(a)=a  (a f-matrix)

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

# Shape
shape(a)=sequence(domain(a)).(length(a))  (a f-matrix)
rows(a)=[[a<i,j> for 1<=j<=n] for 1<=i<=m]  (a f-matrix, shape(a) is [m,n])
side(a)=if m=n then n else error('THE MATRIX IS NOT SQUARE')  (a f-matrix, shape(a) is [m,n])

# Entries. A type may have rules for + and * alone. Then a negative is taken component by
# component, if the rule for + confirms it, and a whole multiple is a sum.
entrysum(x,y)=x+y
entrysum(x,y)=cases: (x=0: y; f(x) is type-f: f(x)+y; t: x+y)  (x scalar, y not scalar, y type-f)
entrysum(x,y)=entrysum(y,x)  (x not scalar, y scalar)
entryproduct(x,y)=x*y
entryproduct(x,y)=cases: ( _
  x integer & x<0: entrynegative(entryproduct(-x,y)); _
  x=0: y+entrynegative(y); _
  x=1: y; _
  x integer: entrysum(entryproduct(x//2,y+y), if x=2*(x//2) then 0 else y); _
  f(x) is type-f: f(x)*y; _
  t: x*y)  (x scalar, y not scalar, y type-f)
entryproduct(x,y)=entryproduct(y,x)  (x not scalar, y scalar)
entrynegative(x)=-x
entrynegative(x)=(let y=x; y.k=entrynegative(x.k) for k in domain(x); _
  if x+y+x=x then y+x+y else -x)  (x not scalar, map(x) is map)

# Operations with matrices
a+b=if shape(a)=shape(b) then matrix(<k: entrysum(a.k,b.k) for k in domain(a)>) _
  else error('THE MATRICES DIFFER IN SHAPE')  (a f-matrix, b g-matrix)
-a=matrix(<k: entrynegative(a.k) for k in domain(a)>)  (a f-matrix)
a*b=if n=p _
  then matrix(<[i,l]: sum<k=1;n>entryproduct(a<i,k>,b<k,l>) for 1<=i<=m for 1<=l<=q>) _
  else error('THE FIRST MATRIX NEEDS AS MANY COLUMNS AS THE SECOND HAS ROWS') _
  where (a f-matrix, b g-matrix, shape(a) is [m,n], shape(b) is [p,q])
a**k=cases: (k<0: (1/a)**(-k); k=0: unit(side(a)); k=1: a; t: a*a**(k-1))  (a f-matrix, k integer)

# Operations with scalars, and with values of the type of the entries
isentry(x)=(x not sequence & x not map)
isentry(a)=false  (a f-matrix)
x+a=(let n=side(a); _
  matrix(<[i,j]: (if i=j then entrysum(x,a<i,j>) else a<i,j>) for [i,j] in domain(a)>)) _
  where (a f-matrix, isentry(x))
a+x=x+a  (a f-matrix, isentry(x))
x*a=matrix(<k: entryproduct(x,a.k) for k in domain(a)>)  (a f-matrix, isentry(x))
a*x=matrix(<k: entryproduct(a.k,x) for k in domain(a)>)  (a f-matrix, isentry(x))
x-a=x+(-1)*a  (a f-matrix)
a-x=a+entrynegative(x)  (a f-matrix, isentry(x))
a/x=a*(1/x)  (a f-matrix, x scalar)
a/x=matrix(<k: a.k/x for k in domain(a)>)  (a f-matrix, x not scalar, isentry(x))
x/a=(let d=det(a); cases: ( _
  d+d=d: error('THE MATRIX IS SINGULAR'); _
  side(a)=1: x*matrix([[1/d]]); _
  t: x*matrix(<[j,i]: cofactor(a,i,j) for [i,j] in domain(a)>)/d))  (a f-matrix)

# Matrix functions
transpose(a)=matrix(<[j,i]: a<i,j> for [i,j] in domain(a)>)  (a f-matrix)
trace(a)=sum<i=1;side(a)>a<i,i>  (a f-matrix)
unit(n)=matrix(<[i,j]: (if i=j then 1 else 0) for 1<=i<=n for 1<=j<=n>)  (n integer)
i<n>=unit(n)  (n integer)
det(a)=if side(a)=1 then a<1,1> else sum<i=1;side(a)>(a<1,i>*cofactor(a,1,i))  (a f-matrix)
cofactor(a,p,q)=entryproduct((-1)**(p+q),minor(a,p,q))  (a f-matrix, (p,q) integer)
minor(a,p,q)=(let s=[i for 1<=i<=side(a)]; cases: ( _
  p not in s or q not in s: error('THE MATRIX HAS NO SUCH ROW OR COLUMN'); _
  s=[1]: 1; _
  t: det(submatrix(a,[i for i in s | i¬=p],[j for j in s | j¬=q]))))  (a f-matrix, (p,q) integer)
chi(a,x)=det(a-x)  (a f-matrix)
chi(a)=chi(a,lambda)  (a f-matrix)
submatrix(a,u,v)=if all<i in u>all<j in v>([i,j] in domain(a)) _
  then matrix([[a<i,j> for j in v] for i in u]) _
  else error('THE MATRIX HAS NO SUCH ROW OR COLUMN')  (a f-matrix, (u,v) explicit-sequence)
