;;; Tests of the germs of functions.

(deftest "A limit along a cut has the principal value"
  (expect-value "log(2)+sqrt(-1)*pi" (value "limit(arcosh(x)-log(-x),x,-inf)"))
  (expect-value "-sqrt(-1)*pi/2" (value "limit(artanh(x),x,inf)")))

(deftest "A limit need not know whether it lies on a cut"
  (expect-value "0" (value "limit(arcosh(a*x)/x,x,inf)")))
