;;; Substitution and simplification: the walk over an expression.

(defun evaluate (e)
  (cond ((consp e)
         (if-let (operator (get (car e) 'evaluator)) (funcall operator e) (evaluate-form e)))
        ((symbolp e) (evaluate-variable e))
        ((fixp e) e)
        (t (evaluate-compound e))))

(defun evaluate-all (expressions) (collect (e expressions) (evaluate e)))

;; For a value, which has no parameters left in it.
(defun reevaluate (u) (let ((*bindings* nil)) (evaluate u)))

;; For ranges and flags, which no flag may hold back.
(defun evaluate-fully (u)
  (let ((*bindings* nil) (*steps-left* nil) (*ignoring-flags* t)) (evaluate u)))

;; Arithmetic alone, with no rule applied.
(defun simplified (e) (simplified-with nil e))

(defun simplified-with (pairs e)
  (let ((*bindings* (bindings-for pairs)) (*steps-left* 0) (*ignoring-flags* t)) (evaluate e)))

;; U without the brackets, quotes, shapes and names of dummies that keep it from its canonical form.
(defun canonical (u)
  (if (or (fixp u) (symbolp u))
      u
      (with-like-binders-merged (if (find-part #'out-of-shape? u) (simplified u) u))))

(defun out-of-shape? (u)
  (and (consp u) (memq (car u) '(:held :quoted :verbatim :kept :unmerged :waiting))))

(defun same-value? (a b)
  (or (equal a b)
      (let ((x (canonical a))
            (y (canonical b)))
        (and (not (structure? x))
             (not (structure? y))
             (if (and (symbolp x) (symbolp y)) (eq x y) (eq (canonical (subtract x y)) 0))))))

;; The value U with VALUE in place of VARIABLE.
(defun value-at (u variable value)
  (let ((*bindings* (bindings-for (list (cons variable value))))) (evaluate u)))

(define-operators
 '((+ . evaluate-sum) (:held . evaluate-sum) (- . evaluate-negation) (* . evaluate-product)
   (/ . evaluate-quotient) (// . evaluate-integer-quotient) (** . evaluate-power)
   (:value . second) (:verbatim . evaluate-verbatim) (:decimal . evaluate-decimal)
   (:quote . evaluate-quote) (:quoted . evaluate-quoted)
   (:kept . evaluate-kept) (:unmerged . evaluate-unmerged)
   (:zeroth-power . evaluate-zeroth-power) (:if . evaluate-if)
   (:local . evaluate-misplaced) (:assert . evaluate-misplaced)))

(defun evaluate-misplaced (e) (refuse "THE STATEMENT " e " HAS NO VALUE"))

;;; Variables

(defun stored-workspace (rules)
  (if rules (rule-value (first rules)) (refuse "THE WORKSPACE IS EMPTY")))

(defun workspace-value (rules)
  (let ((*depth* (depth-within 'ws))) (reevaluate (stored-workspace rules))))

(defun bindings-for (pairs)
  (collect ((name . value) pairs) (cons name (cons value *environment*))))

(defun bound-value (binding)
  (let ((value (cadr binding))
        (environment (cddr binding)))
    (if (or (rationalp value) (eq environment *environment*) (eq environment :unassigned))
        value
        (reevaluate value))))

(defun evaluate-variable (name)
  (if-let (binding (assq name *bindings*))
    (if (fixp (cadr binding)) (cadr binding) (bound-value binding))
    (let* ((rules (rules-of name))
           (value (cond ((eq name 'ws) (workspace-value rules))
                        ((null rules) name)
                        ((eq (rule-relator (car rules)) :is) (reevaluate (rule-value (car rules))))
                        ((eq *steps-left* 0) name)
                        (t (variable-value name rules)))))
      (if *definition* (captured value) value))))

;; E with the values of the parameters written into it.
(defun closed-over (e)
  (substitute (collect (binding *bindings*) (cons (car binding) (cadr binding))) e))

;;; Arithmetic

(defun evaluate-compound (u)
  (let ((changes (kernel-changes #'evaluate u)))
    (cond ((null changes) u)
          ((or (holding?) (any ((old . new) changes) (and (structure? new) (not (logical? old)))))
           (evaluate (arithmetic-tree u changes)))
          (t (let ((bottom (replace-in-polynomial changes (denominator u))))
               (if (and (eq bottom 0) (kernels-headed u '**))
                   (evaluate (scalar-tree u #'identity))
                   (ratio (replace-in-polynomial changes (numerator u)) bottom)))))))

;; U as operators and operands, with the CHANGES to its kernels already made.
(defun arithmetic-tree (u changes)
  (let ((operand (lambda (kernel)
                   (if (headed? kernel :held)
                       kernel
                       (list :value
                             (if-let (change (assoc kernel changes)) (cdr change) kernel))))))
    (quotient-tree (plain-polynomial-tree (numerator u) operand)
                   (plain-polynomial-tree (denominator u) operand))))

(defun plain-polynomial-tree (p operand)
  (sum-tree (collect (term (terms p))
              (term-tree (leading-number term) (ordered-factors (leading-powers term)) operand))))

(defun evaluate-operand (e)
  (let ((value (evaluate e)))
    (when (eq value 'inf) (refuse "INF IS A LIMIT, NOT A NUMBER"))
    value))

(defun evaluate-operands (e) (collect (operand (cdr e)) (evaluate-operand operand)))

(defun evaluate-sum (e)
  (if (and *definition* (keeping-as-written?))
      (arithmetic-on-input e)
      (let ((values (evaluate-operands e)))
        (cond ((integers? values) (fold (total 0) (n values) (+ total n)))
              ((holding?) (held-sum values))
              (t (sum-of values))))))

(defun evaluate-negation (e)
  (let ((value (evaluate (second e))))
    (cond ((fixp value) (- 0 value))
          ((headed? value :unmerged) (held-product (list -1 value)))
          ((headed? value :waiting) (waiting '- (list value)))
          (t (opposite value)))))

(defun evaluate-product (e)
  (cond ((and *definition* (keeping-as-written?)) (arithmetic-on-input e))
        ((holding?)
         (held-product (collect (factor (cdr e)) (evaluate-bracket factor (flag-off? 'exp)))))
        (t (product-of (evaluate-operands e)))))

(defun evaluate-quotient (e)
  (cond ((and *definition* (keeping-as-written?)) (arithmetic-on-input e))
        ((holding?) (held-quotient (second e) (third e)))
        (t (ratio (evaluate-operand (second e))
                  (with-like-binders-merged (evaluate-operand (third e)))))))

(defun evaluate-integer-quotient (e)
  (if (keeping-as-written?)
      (arithmetic-on-input e)
      (integer-quotient (canonical (evaluate-operand (second e)))
                        (canonical (evaluate-operand (third e))))))

(defun evaluate-power (e)
  (let ((exponent (evaluate-operand (third e))))
    (cond ((and (eq exponent 0) (find-part #'counting? (third e)))
           (evaluate-zeroth-power (list :zeroth-power (second e))))
          ((and *definition* (keeping-as-written?))
           (arithmetic-on-input (list '** (second e) (list :value exponent))))
          ((and (fixp exponent) (holding?)) (held-power (second e) exponent))
          (t (power (evaluate-operand (second e)) exponent)))))

;; Whether U is the index of a sum or of an ellipsis, and has one of its values.
(defun counting? (u) (or (index-in-use? u) (and (variable? u) (get u 'counter))))

;; In a power series the term in x**0 is 1, even at 0. That of a matrix is the unit matrix.
(defun evaluate-zeroth-power (e)
  (let ((base (plain (evaluate-operand (second e)))))
    (cond ((vector? base) (power base 0))
          ((and (keeping-as-written?) (awaits-value? base)) (waiting :zeroth-power (list base)))
          (t 1))))

;;; Quotes and shapes

(defun evaluate-quote (e)
  (let ((quoted (closed-over (second e))))
    (if (atom quoted) quoted (list :quoted quoted))))

;; (:verbatim value name...) is the right side of a temporary rule in which the names are not to
;; be replaced in turn.
(defun evaluate-verbatim (e) (if *ignoring-flags* (second e) e))

(defun evaluate-quoted (e) (evaluate (second e)))

;; A shape, such as the factored form, is kept for printing until the value changes.
(defun evaluate-kept (e)
  (let ((value (evaluate (second e))))
    (if (and (equal value (second e)) (not *ignoring-flags*)) e value)))

;; (:decimal whole fraction places), which APPROX shows.
(defun evaluate-decimal (e) (add (second e) (ratio (third e) (expt 10 (nth 3 e)))))

(defun evaluate-unmerged (e) (evaluate (third e)))

;;; IF

(defun evaluate-if (e)
  (bind (_ condition then . else) e
    (let ((truth (decide condition)))
      (cond ((eq truth 1) (evaluate then))
            ((not (eq truth 0))
             (cons :if (cons truth (collect (branch (cons then else)) (evaluate-branch branch)))))
            (else (evaluate (first else)))
            (t (refuse "THE CONDITION " (closed-over condition)
                       " IS FALSE, AND THERE IS NO ELSE"))))))

;; A branch that may never be taken must neither recur nor fail.
(defun evaluate-branch (e)
  (or (with-rules (and *applied-form* (list (list *applied-form*))) (attempt (evaluate e)))
      (closed-over e)))
