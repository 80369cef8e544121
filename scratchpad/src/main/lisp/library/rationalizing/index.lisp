;;; Substitutions that make an algebraic or trigonometric integrand rational.

(autoload "sp1/scratchpad/library/rationalizing/circular" '(by-circular-substitution))
(autoload "sp1/scratchpad/library/rationalizing/curves" '(by-simple-radicals))
(autoload "sp1/scratchpad/library/rationalizing/nested" '(by-root-quotient by-inner-root))

(define-later-integration 'by-simple-radicals 30)
(define-later-integration 'by-circular-substitution 31)
(define-later-integration 'by-root-quotient 32)
(define-later-integration 'by-inner-root 33)
