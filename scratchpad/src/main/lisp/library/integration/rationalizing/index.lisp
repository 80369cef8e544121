;;; Substitutions that make an algebraic or trigonometric integrand rational.

(autoload "sp1/scratchpad/library/integration/rationalizing/circular" '(by-circular-substitution))
(autoload "sp1/scratchpad/library/integration/rationalizing/curves" '(by-simple-radicals))
(autoload "sp1/scratchpad/library/integration/rationalizing/nested"
          '(by-root-quotient by-inner-root))
