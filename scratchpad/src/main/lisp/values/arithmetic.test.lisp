;;; Tests of exact arithmetic.

(deftest "Fractions are kept in lowest terms"
  (expect-equal 1 (sum-of (list (ratio 1 2) (ratio 1 3) (ratio 1 6))))
  (expect-equal -2 (numerator (ratio 4 -6)))
  (expect-equal 3 (denominator (ratio 4 -6)))
  (expect-equal (add 'x 1) (ratio (subtract (multiply 'x 'x) 1) (subtract 'x 1))))

(deftest "Division by zero is refused"
  (expect-refusal "CAN'T DO: DIVISION BY ZERO" (reciprocal 0))
  (expect-refusal "CAN'T DO: 0/0 IS UNDEFINED" (ratio 0 0)))

(deftest "Empty sums and products are the identities"
  (expect-equal 0 (sum-of nil))
  (expect-equal 1 (product-of nil)))

(deftest "A dot product stops with the shorter list"
  (expect-equal 11 (dot '(1 2) '(3 4 5)))
  (expect-value "2*x+3*y" (dot '(x y z) '(2 3))))

(deftest "An integer quotient rounds toward zero, and a floor downward"
  (expect-equal -3 (integer-quotient -7 2))
  (expect-equal 7 (integer-quotient (ratio 5 2) (ratio 1 3)))
  (expect-equal (negate '(// x 2)) (integer-quotient (negate 'x) 2))
  (expect-equal -4 (floor-of (ratio -7 2)))
  (expect-equal -4 (floor-of -4)))

(deftest "The content takes the sign and the common fraction"
  (expect-equal (ratio -2 3) (numeric-content (value "(-4*x-6)/(3*y)"))))

(deftest "The constant part has every factor that is free of the variable"
  (expect-equal (cons (value "2*(a+1)/b") (value "x+1"))
                (split-constant (value "2*(a+1)*(x+1)/b") 'x)))

(deftest "Kernels are replaced all at once"
  (expect-value "y/(x+1)" (replace-kernels '((x . y) (y . x)) (value "x/(y+1)")))
  (expect-refusal "CAN'T DO: DIVISION BY ZERO" (replace-kernels '((x . 1)) (value "1/(x-1)"))))
