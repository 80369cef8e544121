;;; Floors, extremes, remainders, the parts of a complex number, and resultants.

(define-help "sp1/scratchpad/library/numbers/help.txt")

(defforms "sp1/scratchpad/library/numbers/rounding"
  (floor rounded-value :scalar :arguments 1)
  (ceiling rounded-value :scalar :arguments 1))

(defforms "sp1/scratchpad/library/numbers/extremes"
  (max extreme-value :scalar :arguments 1 :up-to 1000)
  (min extreme-value :scalar :arguments 1 :up-to 1000)
  (mod modulus-value :scalar :arguments 2))

(defforms "sp1/scratchpad/library/numbers/division"
  (lcm least-common-multiple :algebra :arguments 1 :up-to 1000)
  (degree degree-form :algebra :arguments 2 :unknown 2)
  (quotient quotient-form :algebra :arguments 3 :unknown 3)
  (remainder remainder-form :algebra :arguments 3 :unknown 3))

(defforms "sp1/scratchpad/library/numbers/complex-parts"
  (re real-part-form :algebra :arguments 1)
  (im imaginary-part-form :algebra :arguments 1))

(defforms "sp1/scratchpad/library/numbers/resultants"
  (resultant resultant-form :algebra :arguments 3 :unknown 3))

(autoload "sp1/scratchpad/library/numbers/complex-parts" '(complex-parts complex-modulus))
(autoload "sp1/scratchpad/library/numbers/resultants" '(resultant-of))
(autoload "sp1/scratchpad/library/numbers/extremes" '(with-forms-spelled-out spelled-in-cases))
(fill-hook 'opened-argument 'with-forms-spelled-out)
