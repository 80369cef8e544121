;;; Waiting is invisible: a rule gives the same value whether its right side was quoted or not.
;;;
;;; On input the right side is evaluated with a dummy for each parameter. Names are replaced by
;;; their values, and whatever is free of the parameters is worked out. The rest is kept as it was
;;; written, since an argument may be a matrix, a zero divisor or a function of any variable.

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

;; A name stands for its value, so after u=x**2 the x in f(x)=u is the parameter.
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

;;; What is not known yet

(defun awaits-parameter? (u) (find-part #'dummy? u))

;; An open index waits too, since it will take each of its values.
(defun awaited? (u) (and (variable? u) (or (dummy? u) (open-index? u))))
(defun awaits-value? (u) (find-part #'awaited? u))

;; Whether it is too soon to work on U. Outside a definition, a sum's general term is worked on.
(defun premature? (u) (if *definition* (awaits-value? u) (awaits-parameter? u)))

;; Whether an operator on the VARIABLES must wait for the arguments, before it acts on BODY.
;; A parameter that is one of the variables need not be waited for, if the body names it.
(defun awaits-argument? (variables body)
  (or (any (u variables) (if (variable? u) (and (dummy? u) (free-of? body u)) (awaits-value? u)))
      (find-part (lambda (part)
                   (and (variable? part) (not (memq part variables)) (premature? part)))
                 body)))

;;; Arithmetic that waits, as (:waiting tree held). HELD is 1 if flags were holding it back.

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

;; Flags that were set after the rule was made find it already multiplied out.
(defun evaluate-waiting (e)
  (bind (_ tree held) e
    (cond ((and *bindings* (not *definition*) (integer-value tree *bindings*)))
          ((and (eq held 0) (holding?) (scalars? (collect ((_ value . _) *bindings*) value)))
           (evaluate (simplified tree)))
          (t (evaluate tree)))))

(defun has-waiting-part? (u) (find-part (lambda (part) (headed? part :waiting)) u))

;; A recurrence that is followed on input would double its tree at each step.
(defun kept-small (u) (if (and (has-waiting-part? u) (> (size-of u) 500)) (simplified u) u))

;; The qualifiers that gave NAMES their rules will be gone when the rule is used. Where they still
;; bear on what waits in U, that is worked out now.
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

;;; Forms that await their index

;; Whether TEST holds for some right side that may replace a name in U, directly or in turn.
(defun rules-mention? (u test) (any-reachable-rule u test (make-table)))

(defun any-reachable-rule (u test seen)
  (find-part (lambda (part)
               (and (or (variable? part) (form? part))
                    (not (table-get seen (rule-key part)))
                    (table-put seen (rule-key part) t)
                    (any (rule (rules-of (rule-key part)))
                      (when-let ((e (rule-value rule)))
                        (or (funcall test e) (any-reachable-rule e test seen))))))
             u))

;; Whether X is in E, or may come into it by some rule.
(defun reaches? (e x)
  (or (not (free-of? e x)) (rules-mention? e (lambda (value) (not (free-of? value x))))))

;; A form such as h<n>, which a rule may replace once more is known of its parameters.
(defun unsettled? (u)
  (and (form? u)
       (not (numbers? (cdr u)))
       (when-let ((rules (rules-of (rule-key u)))) (find-rule rules u))))

(defun hides? (u x) (and (unsettled? u) (free-of? u x) (reaches? u x)))

;; Whether U holds a form that may yet turn out to depend on X.
(defun hidden-dependence? (u x)
  (and (not (symbolp u))
       (or (hides? u x) (any (part (parts-open-to x u)) (hidden-dependence? part x)))))

(define-operators '((:waiting . evaluate-waiting) (:deferred . evaluate-deferred)))
