# Sets, after figure 4 of the 1974 paper. The translator reads {a,b} as set([a,b]).

type set is sequence

# Coercion
sequence(s)=s  (s set)
set(s)=if s is explicit-sequence then remove-duplicates(order(s)) else s  (s sequence)

# Operations on any sets, by their predicates
a union b={x | x in a or x in b}  (a,b set)
a intersect b={x | x in a & x in b}  (a,b set)
a-b={x | x in a & x not in b}  (a,b set)

# Operations on sets whose elements are at hand
a union b={x for s in [a,b] for x in s}  (a,b explicit-set)
a intersect b={x in b | x in a}  (a set, b explicit-set)
a intersect b={x in a | x in b}  (a explicit-set, b set)
a-b={x in a | x not in b}  (a explicit-set, b set)
a*b={[x,y] for x in a for y in b}  (a,b set)

# Inclusion, which figure 5 asks of sequences too
a subset b=all<x in a>(x in b)  (a explicit-set)
a subset b=all<x in a>(x in b)  (a explicit-sequence)

syntax prefix-op: '#' 950
(#a)=sum<x in a>1  (a explicit-set)
(#a)=length(a)  (a explicit-sequence)
