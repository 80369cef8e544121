# expect: -30837912740318643482798684998741
(i,j) in (1,2,...,14)
a=(i:(j:((i*i*j+7*j*j+3*i)-((i*i*j+7*j*j+3*i)//19)*19-9)))
u=(i:(j:(1 if i=j else 0)))
p=det(x*a+y*transpose(a)+z*u+a*a)
p where x=1, y=2, z=3
