# expect: 526978
)language 1974
s(n)=+/[d for d in [1,...,n] | n=(n//d)*d]
+/[s(n) for n in [1,...,800]]
