;;; The operator INT and the form integrate.

(define-help "sp1/scratchpad/library/integration/help.txt")

(defforms "sp1/scratchpad/library/integration/integrals"
  (integrate integration :equations 2 2 2)
  (integrate definite-integration :integral 4 4 (2 :dummy interval-ranges)))

(autoload "sp1/scratchpad/library/integration/integrals"
          '(evaluate-integral polynomial-integral interval-ranges interval-overrides))
(autoload "sp1/scratchpad/library/integration/strategy" '(library-integral checked-antiderivative))

(define-operators '((:int . evaluate-integral)))
(fill-table 'left-side '((:int . bound-left)))

;; A method that is tried once those of SIN have failed, so that their answers keep their form.
;; It takes the integrand and the variable, and gives an antiderivative or NIL. A lower RANK is
;; first.
(defun define-later-integration (function rank)
  (put 'integrate 'later-methods
       (sort (cons (cons rank function) (get 'integrate 'later-methods))
             (lambda (a b) (< (car a) (car b))))))
