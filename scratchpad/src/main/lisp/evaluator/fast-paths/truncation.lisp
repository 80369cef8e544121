;;; The argument of a series, without the powers that the series would drop.
;;;
;;; First the operands of its sums, products and powers are evaluated, each once, and the arithmetic
;;; is left as a tree. That is then done on truncated series, so no large power is multiplied out.

;; The values of the arguments of the form E.
(defun truncated-arguments (e)
  (bind (_ body name order . about) e
    (when-let ((_ (not (or *definition* *steps-left* (holding?) (rules-of :patterns)
                           (rules-of :advice) (rules-of (rule-key e)))))
               (n (fast-integer order))
               (x (and (<= 0 n) (<= n 1000) (variable? name) (evaluate name)))
               (_ (and (variable? x) (not (awaited? x))))
               (point (if about (evaluate (first about)) 0))
               (_ (and (known-scalars? (list :value point) x) (free-of? point x))))
      (let ((tree (pending-arithmetic body nil)))
        `(,(or (and (expands? tree) (known-scalars? tree x) (leading-part tree x n point))
               (evaluate tree))
          ,x ,n ,@(and about (list point)))))))

;; E as a tree of + - * / ** over (:value u). OPENED has the forms whose rules E lies within.
(defun pending-arithmetic (e opened)
  (match e
    (((or '+ '- '* '/) . operands)
     (cons (car e) (collect (operand operands) (pending-arithmetic operand opened))))
    (('** base exponent) :when (not (memq (fast-integer exponent) '(nil 0)))
     (list '** (pending-arithmetic base opened) (fast-integer exponent)))
    ((:sum index low high term) :when (few-terms? (fast-integer low) (fast-integer high))
     (pending-sum index (fast-integer low) (fast-integer high) term opened))
    (((or :quoted :waiting) tree . _) (pending-arithmetic tree opened))
    (_ :when (and (compoundp e) (not (kernels-headed e :held)))
     (if-let (changes (kernel-changes #'evaluate e))
       (pending-arithmetic (arithmetic-tree e changes) opened)
       (list :value e)))
    ((head . arguments) :when (and (form? e) (not (get head 'library)) (not (memq head opened)))
     (pending-call (cons head (plain-values arguments)) opened))
    (_ (list :value (evaluate e)))))

(defun few-terms? (low high) (and low high (<= low high) (< (- high low) 100)))

(defun pending-sum (index low high term opened)
  (call-with-dummy index term nil
                   (lambda (dummy)
                     (cons '+ (collect (k (interval low high))
                                (with-rules (list (counter-override (dummy-variable dummy) k))
                                  (pending-arithmetic term opened)))))))

;; A form of numbers and names is left to the evaluator, which memoises it.
(defun pending-call (form opened)
  (match (and (any (u (cdr form)) (sum? u)) (find-rule (rules-of (rule-key form)) form))
    ((rule . bindings)
     :when (and (consp rule) (eq (language-of rule) *language*) (not (waits? rule form)))
     (let ((*bindings* bindings) (*applied-form* (rule-key form)) (*depth* (depth-within form)))
       (pending-arithmetic (rule-value rule) (cons (car form) opened))))
    (_ (list :value (apply-form (car form) (cdr form))))))

;; Whether the tree has a sum raised to a power, or two that are multiplied.
(defun expands? (tree)
  (match tree
    ((:value _) nil)
    (('** base _) (has-sum? base))
    (('* . factors) :when (cdr (keep (factor factors) (has-sum? factor))) t)
    ((_ . operands) (any (operand operands) (expands? operand)))))

(defun has-sum? (tree)
  (match tree
    ((:value u) (and (compoundp u) (> (term-count (numerator u)) 2)))
    (('** base _) (has-sum? base))
    ((operator . operands) (or (eq operator '+) (any (operand operands) (has-sum? operand))))))

(defun known-scalars? (tree x)
  (match tree
    ((:value u)
     (not (or (structure? u) (mentions? u 'inf) (awaits-value? u) (hidden-dependence? u x))))
    (('** base _) (known-scalars? base x))
    ((_ . operands) (all (operand operands) (known-scalars? operand x)))))
