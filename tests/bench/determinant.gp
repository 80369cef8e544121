print(abs(matdet(matrix(120,120,i,j,(i^3*j+7*i*j^2+(i*j)^2\13)%199-99)))%1000000007); quit
