;;; Evaluation by substitution and simplification, as the 1971 paper describes it.
;;;
;;; A variable or a form is replaced by the right side of its newest applicable rule, which is
;;; evaluated in turn; with no such rule it stands for itself. An operator evaluates its operands
;;; and simplifies the result to canonical form. Patterns come afterwards: see phases.lisp.

(defun evaluate (e) (if *definition* (evaluate-on-input e) (substitute-and-simplify e)))

(defun substitute-and-simplify (e)
  (cond ((symbolp e) (evaluate-variable e))
        ((fixp e) e)
        ((atom e) (evaluate-compound e))
        (t (if-let (operator (operator-for (car e))) (funcall operator e) (evaluate-form e)))))

(defun operator-for (head)
  (if-let (own (and *language* (assq head (language-operators *language*))))
    (cdr own)
    (get head 'evaluator)))

(defun evaluate-all (expressions) (collect (e expressions) (evaluate e)))

;; Evaluates a value again, under the rules of this moment. It has no parameters left in it.
(defun reevaluate (u) (let ((*bindings* nil)) (evaluate u)))

;; Evaluates without regard to flags, as ranges and the flags themselves must be.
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
  (and (consp u) (memq (car u) '(:held :quoted :verbatim :kept :unmerged :waiting :retry))))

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
 '((:value . second) (:verbatim . evaluate-verbatim) (:decimal . evaluate-decimal)
   (:quote . evaluate-quote) (:quoted . evaluate-quoted)
   (:kept . evaluate-kept) (:unmerged . evaluate-unmerged)
   (:if . evaluate-if)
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
    (bound-value binding)
    (let ((rules (rules-of name)))
      (cond ((eq name 'ws) (workspace-value rules))
            ((null rules) name)
            ((eq (rule-relator (car rules)) :is) (reevaluate (rule-value (car rules))))
            ((eq *steps-left* 0) name)
            (t (variable-value name rules))))))

;; E with the values of the parameters written into it.
(defun closed-over (e)
  (substitute (collect (binding *bindings*) (cons (car binding) (cadr binding))) e))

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

;; A branch of an undecided IF. It may never be taken, so the rule being applied is hidden, which
;; stops a recursion, and a branch that is refused is kept as it was written.
(defun evaluate-branch (e)
  (or (with-rules (and *applied-form* (list (list *applied-form*))) (attempt (evaluate e)))
      (closed-over e)))
