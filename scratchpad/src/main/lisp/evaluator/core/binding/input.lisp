;;; The input pass: partial evaluation of the right side of a rule that has parameters.
;;;
;;; The right side is evaluated once, when the rule is typed, with a dummy for each parameter. Names
;;; are replaced by their values, and whatever is free of the parameters is worked out. The rest is
;;; residual: it is kept as written, since an argument may be a matrix, a zero divisor or a function
;;; of any variable. The law is that a rule gives the same values whether or not it was quoted.

;; DEPTH is that of the right side itself, and PARAMETERS are pairs (variable . dummy).
(defrecord definition depth parameters)

;; True in the right side of the rule being made, though not in the rules that it calls on.
(defun defining? () (and *definition* (eq (definition-depth *definition*) *depth*)))

;; What (EVALUATOR e) gives, with a dummy in place of each of the PARAMETERS.
(defun value-on-input (parameters e evaluator)
  (let* ((pairs (collect (parameter parameters) (cons parameter (dummy-for parameter))))
         (*definition* (make-definition *depth* pairs)))
    (with-rules (collect ((parameter . dummy) pairs) (copied-override parameter dummy pairs))
      (with-values pairs (funcall evaluator (substitute pairs e))))))

;; The walk of this pass. Its arithmetic has a table of its own.
(defun evaluate-on-input (e)
  (cond ((and (consp e) (get (car e) 'on-input) (keeping-as-written?))
         (funcall (get (car e) 'on-input) e))
        ((or (form? e) (and (symbolp e) (not (assq e *bindings*))))
         (captured (substitute-and-simplify e)))
        (t (substitute-and-simplify e))))

;; A parameter captures its name in the values of other names: after u=x**2, f(x)=u is f(x)=x**2.
(defun captured (u)
  (if (and (defining?) (not (eq *steps-left* 0)))
      (let* ((pairs (keep ((parameter . _) (definition-parameters *definition*))
                      (not (rule-with-relator '(:is :open :dummy) parameter))))
             (new (with-values pairs u)))
        (if (and (not (equal new u))
                 (not (headed? new :procedure))
                 (any ((_ . dummy) pairs) (rule-with-relator '(= :is) dummy)))
            (let ((*definition* nil)) (reevaluate new))
            new))
      u))

;;; Arithmetic

(defun keeping-as-written? () (and *definition* (not *ignoring-flags*) (not (eq *steps-left* 0))))

;; The value of E, whose operator is arithmetic. A relation among the operands is a truth value.
(defun arithmetic-on-input (e)
  (let ((values (evaluate-operands e)))
    (cond ((and (any (u values) (or (headed? u :waiting) (awaits-value? u)))
                (not (any (u values) (relation? u)))
                (not (and (memq (car e) '(/ //)) (eq (second values) 0))))
           (waiting (if (headed? e :held) '+ (car e)) values))
          ((holding?) (captured (let ((*definition* nil)) (evaluate e))))
          (t (let ((*definition* nil))
               (evaluate (cons (car e) (collect (u values) (list :value u)))))))))

(defun waiting (operator operands)
  (list :waiting
        (cons operator (collect (u operands) (if (headed? u :waiting) (second u) u)))
        (truth-of (holding?))))

(defun negation-on-input (e)
  (let ((u (evaluate (second e)))) (if (headed? u :waiting) (waiting '- (list u)) (negated u))))

(defun power-on-input (e)
  (let ((exponent (evaluate-operand (third e))))
    (if (counted-zero? (third e) exponent)
        (zeroth-power-on-input e)
        (arithmetic-on-input (list '** (second e) (list :value exponent))))))

(defun zeroth-power-on-input (e)
  (let ((base (plain (evaluate-operand (second e)))))
    (if (and (not (vector? base)) (awaits-value? base))
        (waiting :zeroth-power (list base))
        (zeroth-power base))))

(fill-table 'on-input
            '((+ . arithmetic-on-input) (:held . arithmetic-on-input) (* . arithmetic-on-input)
              (/ . arithmetic-on-input) (// . arithmetic-on-input) (- . negation-on-input)
              (** . power-on-input) (:zeroth-power . zeroth-power-on-input)))

;; A residual tree is simplified once it is large, since a recurrence would double it at each step.
(defun kept-small (u) (if (and (has-waiting-part? u) (> (size-of u) 500)) (simplified u) u))

;; The qualifiers that gave NAMES their rules will be gone when the rule is used. So if they would
;; change the residual parts of U, those are simplified now.
(defun settled-by-qualifiers (u names)
  (let* ((worked-out (lambda () (let ((*ignoring-flags* t)) (attempt (rewritten (simplified u))))))
         (under (and names (not (headed? u :quoted)) (awaits-parameter? u) (funcall worked-out))))
    (if (and under
             (not (equal under (with-rules (collect (name names) (list name))
                                 (funcall worked-out)))))
        under
        u)))

;;; Quoted right sides
;;;
;;; Mostly a quoted right side can simply be evaluated with its arguments. Where input would have
;;; made a difference, it is (:deferred text dummy...), and is put through input at each use.

;; The stored value of a quoted right side. The rules under KEY are those being added to.
(defun quoted-right-side (u parameters key)
  (let ((text (if (headed? u :quoted) (second u) u)))
    (if (or (find-part #'equation-as-operand? text)
            (with-rules (list (list key))
              (rules-mention? text
                              (lambda (e)
                                (or (any (parameter parameters) (not (free-of? e parameter)))
                                    (find-part #'acts-on-parameter? e))))))
        `(:quoted (:deferred ,text ,@(collect (parameter parameters) (dummy-for parameter))))
        u)))

(defun equation-as-operand? (e)
  (and (consp e)
       (memq (car e) '(+ - * / **))
       (any (operand (cdr e)) (and (headed? operand '=) (awaits-parameter? operand)))))

(defun acts-on-parameter? (e)
  (any (variable (cons (binder e) (operator-variables e))) (dummy? variable)))

(defun evaluate-deferred (e)
  (bind (_ text . dummies) e
    (let ((parameters (collect (dummy dummies) (original-name dummy))))
      (evaluate (let ((*bindings* nil))
                  (with-rules (collect (name (cons *applied-form* parameters)) (list name))
                    (value-on-input parameters text #'evaluate)))))))

(define-operators '((:deferred . evaluate-deferred)))
