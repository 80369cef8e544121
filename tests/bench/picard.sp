# expect: 101
p<0>=1
p<n>='1+sum<k=0;n-1>int<x=0;1>(p<k>*x**k)', n in (1,2,...)
ws=p<100>//1
