;;; Floors, ceilings, the parts of a complex number, and resultants.

(define-help "sp1/scratchpad/library/numbers/help.txt")

(defforms "sp1/scratchpad/library/numbers/rounding"
  (floor rounded-value :scalar :arguments 1)
  (ceiling rounded-value :scalar :arguments 1))

(defforms "sp1/scratchpad/library/numbers/complex-parts"
  (re real-part-form :algebra :arguments 1)
  (im imaginary-part-form :algebra :arguments 1))

(defforms "sp1/scratchpad/library/numbers/resultants"
  (resultant resultant-form :algebra :arguments 3 :unknown 3))

(autoload "sp1/scratchpad/library/numbers/complex-parts" '(complex-parts complex-modulus))
(autoload "sp1/scratchpad/library/numbers/resultants" '(resultant-of))
