;;; Equations and inequalities.

(define-help "sp1/scratchpad/library/solving/help.txt")

(defforms "sp1/scratchpad/library/solving/solving"
  (solve solution :equations :arguments 2 :unknown 2))

(autoload "sp1/scratchpad/library/solving/linear" '(linear-solution))
(autoload "sp1/scratchpad/library/solving/inequalities" '(real-polynomial-roots))
