;;; The parts of a quotient, coefficients and partial fractions.

(define-help "sp1/scratchpad/library/simplification/help.txt")

(defforms "sp1/scratchpad/library/simplification/simplification"
  (num numerator-form :algebra 1 1)
  (den denominator-form :algebra 1 1)
  (coeff coefficient-form :algebra 3 3 (1 :unknown))
  (partfrac partial-fraction-form :algebra 2 2 (2 :unknown)))
