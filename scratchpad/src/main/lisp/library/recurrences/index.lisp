;;; Linear recurrences.

(define-help "sp1/scratchpad/library/recurrences/help.txt")

(defforms "sp1/scratchpad/library/recurrences/recurrences"
  (rsolve recurrence-solution :equations :arguments 3 :up-to 4 :variable 3))

(autoload "sp1/scratchpad/library/recurrences/systems" '(recurrence-system-solution))
