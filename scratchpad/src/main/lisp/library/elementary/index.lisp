;;; The elementary functions, factorials and binomials.

(require "sp1/scratchpad/library/elementary/table")

(define-help "sp1/scratchpad/library/elementary/help.txt")

(defforms "sp1/scratchpad/library/elementary/elementary"
  (sqrt square-root-value :scalar :arguments 1)
  (exp exponential-value :scalar :arguments 1)
  (absval absval-value :scalar :arguments 1)
  (fact factorial-value :scalar :arguments 1)
  (binomial binomial-value :scalar :arguments 2))

(autoload "sp1/scratchpad/library/elementary/elementary" '(elementary-value other-name-value))

;; Each function of the table that has no form above, under all its names.
(each ((name . _) +elementary-functions+)
  (unless (get name 'library) (define-forms `((,name elementary-value :scalar :arguments 1))))
  (each (other (function-entry name :names))
    (put other 'usual-name name)
    (define-forms `((,other other-name-value :scalar :arguments 1)))))
