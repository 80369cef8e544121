;;; Numerical values, and the signs of definite numbers.

(define-help "sp1/scratchpad/library/approximation/help.txt")

(defforms "sp1/scratchpad/library/approximation/approximation"
  (approx approximation :algebra :arguments 1 :up-to 2))

(defforms "sp1/scratchpad/library/approximation/roots"
  (roots approximate-roots :equations :arguments 2 :up-to 5 :variable 2))

(autoload "sp1/scratchpad/library/approximation/estimates" '(with-estimates))
(fill-table 'numerical-value '((:estimate . estimate-middle)))
(autoload "sp1/scratchpad/library/approximation/digits" '(approximate-value))
(autoload "sp1/scratchpad/library/approximation/enclosures"
          '(sign-by-approximation reality-by-approximation clear-of-integers? complex-value
            agree-numerically?))
(autoload "sp1/scratchpad/library/approximation/samples" '(sample-points independent-unknowns))

(autoload "sp1/scratchpad/library/approximation/coefficients" '(with-decimal-coefficients))

(fill-hook 'tree-in-decimals 'with-decimal-coefficients)
(fill-hook 'approximate-sign 'sign-by-approximation)
(fill-hook 'approximate-reality 'reality-by-approximation)
(fill-hook 'between-integers? 'clear-of-integers?)
