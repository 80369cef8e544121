;;; The forms num, den, coeff and partfrac.

(require "sp1/scratchpad/library/tools/univariate")
(require "sp1/scratchpad/library/tools/exceptions")

;; The two parts of U as it prints.
(defun printed-quotient (u)
  (when (and (beyond-general-position? u)
             (or (any ((_ _ exponent) (kernels-headed u '**))
                   (and (discrete? exponent) (memq -1 (signs exponent))))
                 (not (stay-coprime? (list (numerator u) (denominator u)) 1))))
    (guess u " is in lowest terms, with no negative exponent"))
  (match (scalar-tree u #'identity)
    (('/ top bottom) (cons (simplified top) (simplified bottom)))
    (_ (cons u 1))))

(defun numerator-form (u) (distribute (lambda (part) (car (printed-quotient part))) u))
(defun denominator-form (u) (distribute (lambda (part) (cdr (printed-quotient part))) u))

;; Negative, fractional and symbolic powers count. Each vector adds a dimension, in argument order.
(defun coefficient-form (x n u)
  (cond ((vector? x) (map-vector (lambda (one) (coefficient-form one n u)) x))
        ((or (fixp x) (compoundp x) (structure? x)) (refuse x " IS NOT A VARIABLE OR A FORM"))
        ((vector? n) (map-vector (lambda (one) (coefficient-form x one u)) n))
        ((structure? n) (refuse n " IS NOT AN EXPONENT"))
        (t (or (catch :no-coefficient (distribute (lambda (part) (scalar-coefficient x n part)) u))
               (list 'coeff x n u)))))

;; A function of X may count as a coefficient, but not so as to give 0.
(defun scalar-coefficient (x n u)
  (if (and (fixp n) (polynomial-in? u x) (not (look-alike u x)))
      (coefficient u x n)
      (let* ((powers (powers-with-coefficients x u))
             (value (sum-of (collect ((exponent . c) powers) (if-equal exponent n c))))
             (others (keep (kernel (gather ((exponent . c) powers)
                                     (append (dependent-kernels c x)
                                             (remove nil (list (look-alike c x)))
                                             (dependent-kernels exponent x))))
                       (not (headed? kernel :df)))))
        (cond ((null others) value)
              ((or (eq value 0) (any (kernel others) (may-be-polynomial? kernel x)))
               (throw :no-coefficient (stays (first others) " MAY HOLD POWERS OF " x)))
              (t (guess (first others) " does not depend on " x)
                 value)))))

(defun may-be-polynomial? (kernel x)
  (or (equal kernel x) (headed? kernel :if) (and (headed? kernel '**) (equal (second kernel) x))))

;; C if A is B, and else 0.
(defun if-equal (a b c)
  (match (settle '= b a)
    (1 c)
    (0 0)
    (condition (list :if (if (rationalp b) (list '= a b) condition) c 0))))

;; U as pairs (exponent . coefficient), one for each power of X as it is written.
(defun powers-with-coefficients (x u)
  (when (find (kernel (dependent-kernels u x)) (hides-powers? kernel x))
    (refuse "A SYMBOLIC SUM, PRODUCT OR POWER HIDES THE POWERS OF " x))
  (when (cdr (coefficients (denominator u) x))
    (refuse "THE DENOMINATOR " (denominator u) " IS NOT A POWER OF " x))
  (let ((pairs (collect (term (summands u)) (cons (exponent-of x term) term))))
    (collect (n (remove-duplicates (collect ((n . _) pairs) n)))
      (cons n (sum-of (collect ((m . term) pairs) (if (equal m n) (ratio term (power x n)) 0)))))))

;; For matching, which goes by how U is written.
(defun written-coefficient (x n u)
  (if-let (pair (assoc n (powers-with-coefficients x u))) (cdr pair) 0))

(defun hides-powers? (kernel x)
  (match kernel
    (((or :sum :prod) . _) t)
    (('** base exponent)
     (and (compoundp base) (not (free-of? base x)) (not (rationalp exponent))))))

(defun exponent-of (x term)
  (sum-of (collect ((base . exponent) (factors-to-match term)) (if (equal base x) exponent 0))))

(defun partial-fraction-form (u x)
  (when (or (fixp x) (compoundp x) (structure? x)) (refuse x " IS NOT A VARIABLE OR A FORM"))
  (distribute
   (lambda (part)
     (bind (whole . fractions) (partial-fractions part x)
       (list :kept part
             (match (append (collect (term (and (not (eq whole 0))
                                                (ordered-terms (numerator whole))))
                              (scalar-tree (ratio term (denominator whole)) #'identity))
                            (gather (fraction fractions) (fraction-trees fraction x)))
               ((only) (list '* only))
               (trees (signed-sum-tree trees))))))
   u))

;; One term for each power of the factor, the lowest first.
(defun fraction-trees (fraction x)
  (bind (top factor times) fraction
    (and (not (eq top 0))
         (bind (whole . left) (long-division top factor x)
           (append (fraction-trees (list whole factor (sub1 times)) x)
                   (and (not (eq left 0)) (list (fraction-term left factor times))))))))

(defun fraction-term (top factor times)
  (let* ((sign (if (all-negative? (numerator top)) -1 1))
         (bottom (denominator top))
         (tree (list '/
                     (multiply sign (numerator top))
                     (term-tree (if (fixp bottom) bottom 1)
                                (append (and (not (fixp bottom)) (list (cons bottom 1)))
                                        (list (cons factor times)))
                                #'identity))))
    (if (eq sign 1) tree (list '- tree))))
