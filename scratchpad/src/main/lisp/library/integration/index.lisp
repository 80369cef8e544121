;;; The operator INT and the form integrate.

(define-help "sp1/scratchpad/library/integration/help.txt")

(defforms "sp1/scratchpad/library/integration/integrals"
  (integrate integration :equations 2 2 2)
  (integrate definite-integration :integral 4 4 (2 :dummy interval-ranges)))

(autoload "sp1/scratchpad/library/integration/integrals"
          '(evaluate-integral polynomial-integral interval-ranges interval-overrides))
(autoload "sp1/scratchpad/library/integration/strategy" '(library-integral checked-antiderivative))
(autoload "sp1/scratchpad/library/integration/definite" '(definite-integral))

(define-operators '((:int . evaluate-integral)))
(fill-table 'left-side '((:int . bound-left)))
