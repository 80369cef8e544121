;;; Fateman's semantic matching.

(define-help "sp1/scratchpad/library/semantic/help.txt")

(defforms "sp1/scratchpad/library/semantic/commands"
  (declare declare-variable :unevaluated :arguments 2)
  (selector declare-selector :unevaluated :arguments 1)
  (defmatch define-match :unevaluated :arguments 2 :up-to 1000)
  (defrule define-rule :unevaluated :arguments 3)
  (tellsimp advise-before :unevaluated :arguments 2)
  (tellsimpafter advise-after :unevaluated :arguments 2)
  (apply1 apply-one-by-one :algebra :arguments 2 :up-to 1000)
  (apply2 apply-together :algebra :arguments 2 :up-to 1000)
  (true always-true :algebra :arguments 1)
  (integer integer-test :algebra :arguments 1)
  (freeof freedom-test :algebra :arguments 2)
  (nonzeroandfreeof nonzero-freedom-test :algebra :arguments 2)
  (signum leading-sign :algebra :arguments 1)
  (whole whole-part :algebra :arguments 1)
  (numfactor numerical-factor :algebra :arguments 1))

(autoload "sp1/scratchpad/library/semantic/commands"
          '(evaluate-program program-notation form-under-advice arithmetic-under-advice
            semantic-lines))

(define-operators '((:program . evaluate-program)))
(fill-table 'notation '((:program . program-notation)))
(fill-hook 'advised-form 'form-under-advice)
(fill-hook 'advised-arithmetic 'arithmetic-under-advice)
