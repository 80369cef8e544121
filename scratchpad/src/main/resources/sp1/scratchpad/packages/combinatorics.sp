# Arrangements and selections, after figure 6 of the 1974 paper.

# The key
syntax infix-op: 'join' 660 661
a join b=[x for s in [a,b] for x in s]  ((a,b) explicit-sequence)
a join b={a join x for x in b}  (a explicit-sequence, b explicit-set)

# a) Initialization
n,k,i integer; n>=0; k>=0
a is [a<1>,...,a<n>]

# b) The sequences of k elements from different places of a
s<k>(a)=union<1<=i<=n>([a<i>] join s<k-1>([a<j> for 1<=j<=n | j¬=i]))
s<0>(a)={[]}

# c) The sequences of k different integers from 1 to n
s<k,n>=s<k>([i for 1<=i<=n])

# d) The permutations of a
perm(a)=s<n>(a)

# e, f) The sequences that keep the order of a, by the place i of their first element
q<k>(a)=union<1<=i<=n-k+1>q<k;i>(a)
q<0>(a)={[]}
q<1;i>(a)={[a<i>]}  (1<=i<=n)
q<k;i>(a)=[a<i>] join union<i<j<=n-k+2>q<k-1;j>(a)  (1<=i<=n-k+1, k>=2)

# g) The increasing sequences of k integers from 1 to n
q<k,n>=q<k>([i for 1<=i<=n])

# h) The elementary symmetric functions. The sum is over places, since elements may be equal.
e<k>(a)=sum<s in q<k,n>>prod<i in s>a<i>
