;;; Fateman's semantic matching.

(define-help "sp1/scratchpad/library/semantic/help.txt")

(defforms "sp1/scratchpad/library/semantic/commands"
  (declare declare-variable :unevaluated 2 2)
  (selector declare-selector :unevaluated 1 1)
  (defmatch define-match :unevaluated 2 1000)
  (defrule define-rule :unevaluated 3 3)
  (tellsimp advise-before :unevaluated 2 2)
  (tellsimpafter advise-after :unevaluated 2 2)
  (apply1 apply-one-by-one :algebra 2 1000)
  (apply2 apply-together :algebra 2 1000)
  (true always-true :algebra 1 1)
  (integer integer-test :algebra 1 1)
  (freeof freedom-test :algebra 2 2)
  (nonzeroandfreeof nonzero-freedom-test :algebra 2 2)
  (signum leading-sign :algebra 1 1)
  (whole whole-part :algebra 1 1)
  (numfactor numerical-factor :algebra 1 1))

(autoload "sp1/scratchpad/library/semantic/commands"
          '(evaluate-program program-notation form-under-advice arithmetic-under-advice
            semantic-lines))

(define-operators '((:program . evaluate-program)))
(fill-table 'notation '((:program . program-notation)))
(fill-hook 'advised-form 'form-under-advice)
(fill-hook 'advised-arithmetic 'arithmetic-under-advice)
