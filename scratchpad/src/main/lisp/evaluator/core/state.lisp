;;; The state of an evaluation. Every special variable of the evaluator is declared here.
;;; What names mean is not state: that is in the environment.

;; Every rule in force. See environment.lisp.
(defvar *environment* nil)

;; The names that the value being computed depends on, or :everything.
(defvar *consulted* :everything)

;; The parameters of the rule or procedure being applied, each as (dummy value . environment).
;; A value is evaluated again when it is used in another environment.
(defvar *bindings* nil)

;; How many rules may yet be applied one to the result of another; NIL for any number.
(defvar *steps-left* nil)

;; The bindings of the procedure that is running, as (all . those that its steps may assign).
(defvar *procedure* nil)

;; While the right side of a rule with parameters is evaluated on input: see waiting.lisp.
(defvar *definition* nil)

;; The variables to which the qualifiers in force have given values that were worked out.
(defvar *qualified* nil)

;; The key of the form whose rule is being applied.
(defvar *applied-form* nil)

;; True while the flags that hold arithmetic back are ignored.
(defvar *ignoring-flags* nil)

;; How many rules are being applied, one inside another.
(defvar *depth* 0)

;; How many terms the arguments of the rules being applied have, but for the first few rules.
(defvar *argument-terms* 0)

;; While a scope is made, the names that it has given rules and its stand-ins.
(defvar *overridden* nil)

(defvar *stand-ins* nil)

;; How many more bounds one question may try.
(defvar *bounds-left* nil)
