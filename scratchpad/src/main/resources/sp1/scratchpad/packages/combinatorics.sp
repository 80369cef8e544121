# Arrangements and selections, after figure 6 of the 1974 paper.

syntax infix-op: 'join' 660 661
a join b=[x for s in [a,b] for x in s]  ((a,b) explicit-sequence)
a join b={a join x for x in b}  (a explicit-sequence, b explicit-set)

# The sequences of k elements from different places of a
s<k>(a)=union<1<=i<=length(a)>([a<i>] join s<k-1>([a<j> for 1<=j<=length(a) | j¬=i])) _
  where (a explicit-sequence, k integer, k>0)
s<0>(a)={[]}  (a explicit-sequence)
s<k,n>=s<k>([i for 1<=i<=n])  ((k,n) integer, k>=0, n>=0)
perm(a)=s<length(a)>(a)  (a explicit-sequence)

# Those that keep the order of a, by the place i of their first element
q<k>(a)=union<1<=i<=length(a)-k+1>([a<i>] join q<k-1>([a<j> for i+1<=j<=length(a)])) _
  where (a explicit-sequence, k integer, k>0)
q<0>(a)={[]}  (a explicit-sequence)
q<k,n>=q<k>([i for 1<=i<=n])  ((k,n) integer, k>=0, n>=0)

# The elementary symmetric functions. The sum is over places, since elements may be equal.
e<k>(a)=sum<s in q<k,length(a)>>prod<i in s>a<i>  (a explicit-sequence, k integer, k>=0)
