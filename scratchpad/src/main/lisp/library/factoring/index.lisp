;;; Greatest common divisors and factors.

(define-help "sp1/scratchpad/library/factoring/help.txt")

(defforms "sp1/scratchpad/library/factoring/factoring"
  (gcd greatest-common-divisor :algebra 2 1000)
  (factor factorization :algebra 1 1))
