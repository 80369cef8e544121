;;; Greatest common divisors and factors.

(define-help "sp1/scratchpad/library/factoring/help.txt")

(defforms "sp1/scratchpad/library/factoring/factoring"
  (gcd greatest-common-divisor :algebra :arguments 2 :up-to 1000)
  (factor factorization :algebra :arguments 1))
