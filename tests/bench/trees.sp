# expect: 939363666062
)language 1974
c(n)=if n=0 then 1 else sum<k in [0,...,n-1]>(c(k)*c(n-1-k))
c(200)//c(180)
