;;; Numerical values, and the signs of definite numbers.

(define-help "sp1/scratchpad/library/approximation/help.txt")

(defforms "sp1/scratchpad/library/approximation/approximation" (approx approximation :algebra 1 2))

(autoload "sp1/scratchpad/library/approximation/approximation"
          '(sign-by-approximation clear-of-integers? approximate-value))

(fill-hook 'approximate-sign 'sign-by-approximation)
(fill-hook 'between-integers? 'clear-of-integers?)
