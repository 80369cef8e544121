print(trace(1/mathilbert(80))\10^110); quit
