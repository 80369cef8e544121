;;; Definite integrals, and piecewise functions.

(define-help "sp1/scratchpad/library/integration/definite/help.txt")

(autoload "sp1/scratchpad/library/integration/definite/definite"
          '(definite-integral integral-between))
(autoload "sp1/scratchpad/library/integration/definite/classical" '(classical-integral))
(autoload "sp1/scratchpad/library/integration/definite/pieces" '(pieces pieces-between))
(autoload "sp1/scratchpad/library/integration/definite/piecewise" '(piecewise-integral))
(autoload "sp1/scratchpad/library/integration/definite/cases"
          '(with-cases-unfolded with-cases-on unfolded-cases exhaustive?))
(fill-hook 'with-hidden-cases 'with-cases-on)

;; Whether U holds an undecided IF that depends on X.
(defun piecewise? (u x)
  (find-part (lambda (part) (and (headed? part :if) (not (free-of? part x)))) u))
