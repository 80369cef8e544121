;;; The operator INT and the form integrate.

(define-help "sp1/scratchpad/library/integration/help.txt")

(defforms "sp1/scratchpad/library/integration/integrals"
  (integrate integration :equations :arguments 2 :variable 2)
  (integrate definite-integration :integral :arguments 4 :dummy 2 :ranges interval-ranges))

(autoload "sp1/scratchpad/library/integration/integrals"
          '(evaluate-integral polynomial-integral interval-ranges interval-overrides))
(autoload "sp1/scratchpad/library/integration/strategy" '(library-integral checked-antiderivative))

(define-operators '((:int . evaluate-integral)))
(fill-table 'left-side '((:int . bound-left)))

;; These are tried in turn once the methods of SIN have failed, so that SIN's answers keep their
;; form. Each takes the integrand and the variable, and gives an antiderivative or NIL.
(put 'integrate 'fallback-methods
     '(complete-rational-integral risch-integral
       by-simple-radicals by-circular-substitution by-root-quotient by-inner-root))
