# expect: 5777
)language 1974
+/[c for c in [1,...,150] | some<a in [1,...,c]>(some<b in [1,...,a]>(a*a+b*b=c*c))]
