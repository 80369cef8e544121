;;; The parts of a quotient, coefficients and partial fractions.

(define-help "sp1/scratchpad/library/simplification/help.txt")

(defforms "sp1/scratchpad/library/simplification/simplification"
  (num numerator-form :algebra :arguments 1)
  (den denominator-form :algebra :arguments 1)
  (coeff coefficient-form :algebra :arguments 3 :unknown 1)
  (partfrac partial-fraction-form :algebra :arguments 2 :unknown 2))
