;;; The argument of a series about 0, without the powers that the series would drop.
;;;
;;; First the operands of its sums, products and powers are evaluated, each once, and the arithmetic
;;; is left as a tree. If all are polynomials in the variable, no high power can come down again, so
;;; the tree is worked out modulo x**(n+1). Otherwise it is evaluated in full.

;; The values of the arguments of the form E.
(defun truncated-arguments (e)
  (match e
    ((_ body name order . about) :when (or (null about) (equal about (list 0)))
     (when-let ((_ (not (or *definition* *steps-left* (holding?) (rules-of :patterns)
                            (rules-of :advice) (rules-of (rule-key e)))))
                (n (fast-integer order))
                (x (and (<= 0 n) (<= n 1000) (variable? name) (evaluate name)))
                (_ (and (variable? x) (not (awaited? x)))))
       (let ((tree (pending-arithmetic body nil)))
         `(,(if (polynomial-tree? tree x) (truncated-value tree x n) (evaluate tree))
           ,x ,n ,@about))))))

;; E as a tree of + - * / ** over (:value u). OPENED has the forms whose rules E lies within.
(defun pending-arithmetic (e opened)
  (match e
    (((or '+ '- '* '/) . operands)
     (cons (car e) (collect (operand operands) (pending-arithmetic operand opened))))
    (('** base exponent) :when (> (or (fast-integer exponent) 0) 0)
     (list '** (pending-arithmetic base opened) (fast-integer exponent)))
    (((or :quoted :waiting) tree . _) (pending-arithmetic tree opened))
    (_ :when (and (compoundp e) (polynomial? e) (not (kernels-headed e :held)))
     (if-let (changes (kernel-changes #'evaluate e))
       (pending-arithmetic (arithmetic-tree e changes) opened)
       (list :value e)))
    ((head . arguments) :when (and (form? e) (not (get head 'library)) (not (memq head opened)))
     (pending-call (cons head (plain-values arguments)) opened))
    (_ (list :value (evaluate e)))))

;; A form of numbers and names is left to the evaluator, which memoises it.
(defun pending-call (form opened)
  (match (and (any (u (cdr form)) (sum? u)) (find-rule (rules-of (rule-key form)) form))
    ((rule . bindings)
     :when (and (consp rule) (eq (language-of rule) *language*) (not (waits? rule form)))
     (let ((*bindings* bindings) (*applied-form* (rule-key form)) (*depth* (depth-within form)))
       (pending-arithmetic (rule-value rule) (cons (car form) opened))))
    (_ (list :value (apply-form (car form) (cdr form))))))

(defun polynomial-tree? (tree x)
  (match tree
    ((:value u)
     (and (not (structure? u))
          (free-of? (denominator u) x)
          (all (kernel (kernels u)) (or (eq kernel x) (plain-coefficient? kernel x)))))
    (('** base _) (polynomial-tree? base x))
    (('/ top (:value bottom))
     (and (rationalp bottom) (not (eq bottom 0)) (polynomial-tree? top x)))
    (('/ . _) nil)
    ((_ . operands) (all (operand operands) (polynomial-tree? operand x)))))

(defun plain-coefficient? (kernel x)
  (and (or (variable? kernel) (form? kernel) (headed? kernel '**))
       (not (eq kernel 'inf))
       (free-of? kernel x)
       (not (awaits-value? kernel))
       (not (hidden-dependence? kernel x))))

(defun truncated-value (tree x n)
  (match tree
    ((:value u) (sum-of (collect ((_ . part) (parts-through u x n)) part)))
    (('** base exponent) (truncated-power (truncated-value base x n) exponent x n))
    (('/ top (:value bottom)) (ratio (truncated-value top x n) bottom))
    (('- u) (opposite (truncated-value u x n)))
    (('+ . terms) (sum-of (collect (term terms) (truncated-value term x n))))
    (('* . factors)
     (fold (product 1) (factor factors)
       (truncated-product product (truncated-value factor x n) x n)))))

;; The pairs (k . the terms of U in x**k), for k up to N.
(defun parts-through (u x n)
  (gather ((k . c) (coefficients (numerator u) x))
    (and (<= k n) (list (cons k (ratio (multiply c (power x k)) (denominator u)))))))

(defun truncated-product (a b x n)
  (let ((parts (parts-through b x n)))
    (sum-of (collect ((i . p) (parts-through a x n))
              (sum-of (gather ((j . q) parts) (and (<= (+ i j) n) (list (multiply p q)))))))))

;; By repeated squaring.
(defun truncated-power (u exponent x n)
  (cond ((eq exponent 1) u)
        ((or (not (sum? u)) (<= (* exponent (degree (numerator u) x)) n))
         (truncated-value (list :value (power u exponent)) x n))
        ((oddp exponent) (truncated-product u (truncated-power u (sub1 exponent) x n) x n))
        (t (let ((root (truncated-power u (quotient exponent 2) x n)))
             (truncated-product root root x n)))))
