;;; The operator DF and the form diff.

(define-help "sp1/scratchpad/library/differentiation/help.txt")

(defforms "sp1/scratchpad/library/differentiation/differentiation"
  (diff partial-derivatives :calculus :arguments 2 :up-to 21
        :variable (2 4 6 8 10 12 14 16 18 20)))

(autoload "sp1/scratchpad/library/differentiation/differentiation"
          '(evaluate-derivative evaluate-partial derivative derivative-left derivative-pattern
            partial-notation varies-by-rule coincidence))

(define-operators '((:df . evaluate-derivative) (:partial . evaluate-partial)))
(fill-table 'left-side '((:df . derivative-left)))
(fill-table 'pattern '((:df . derivative-pattern)))
(fill-table 'notation '((:partial . partial-notation)))
