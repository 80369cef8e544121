;;; The state of an evaluation. Every special variable of the evaluator is declared here.
;;; What names mean is not state: that is in the environment.

;; Every rule in force. See rules/environment.lisp.
(defvar *environment* nil)

;; The names whose rules the value being computed has looked at, or :everything.
(defvar *consulted* :everything)

;; How many variables had been generated when the computation of that value began.
(defvar *fresh-before* 0)

;; The parameters of the rule or procedure being applied, each as (dummy value . environment).
;; A value is evaluated again when it is used in another environment.
(defvar *bindings* nil)

;; How many rules may yet be applied one to the result of another; NIL for any number.
(defvar *steps-left* nil)

;; The bindings of the procedure that is running, as (all . those that its steps may assign).
(defvar *procedure* nil)

;; While the right side of a rule with parameters is evaluated on input: see binding/input.lisp.
(defvar *definition* nil)

;; The variables whose temporary rules keep the SOURCE of their right side.
(defvar *qualified* nil)

;; The language of the command or the rule being evaluated; NIL for that of the operator table.
(defvar *language* nil)

;; The key of the form whose rule is being applied.
(defvar *applied-form* nil)

;; True while the flags that suppress expansion and cancellation are ignored.
(defvar *ignoring-flags* nil)

;; How many rules are being applied, one inside another.
(defvar *depth* 0)

;; How many terms the arguments of the rules being applied have, but for the first few rules.
(defvar *argument-terms* 0)

;; While the qualifiers of a scope are asserted: the names that they have given rules, and the
;; fresh variables that stand in for outer ones.
(defvar *overridden* nil)

(defvar *stand-ins* nil)

;; The budget of one question of sign: how many more bounds it may substitute.
(defvar *bounds-left* nil)
