;;; The operator INT and the form integrate.

(define-help "sp1/scratchpad/library/integration/help.txt")

(defforms "sp1/scratchpad/library/integration/integrals" (integrate integration :equations 2 2 2))

(autoload "sp1/scratchpad/library/integration/integrals"
          '(evaluate-integral definite-integration polynomial-integral interval-overrides))
(autoload "sp1/scratchpad/library/integration/strategy" '(library-integral checked-antiderivative))
(autoload "sp1/scratchpad/library/integration/definite" '(definite-integral))

(define-operators '((:int . evaluate-integral)))
(fill-table 'left-side '((:int . bound-left)))
(fill-table 'binding-form '((integrate . definite-integration)))
