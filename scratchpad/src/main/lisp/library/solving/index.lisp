;;; Equations and inequalities.

(define-help "sp1/scratchpad/library/solving/help.txt")

(defforms "sp1/scratchpad/library/solving/solving" (solve solution :equations 2 2 (2 :unknown)))

(autoload "sp1/scratchpad/library/solving/linear" '(linear-solution))
