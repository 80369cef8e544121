# expect: 11806834732360254700
r=coeff(t,12,taylor((1+a*t+b*t**2+c*t**3)**200,t,12))
r where a=1, b=1, c=1
