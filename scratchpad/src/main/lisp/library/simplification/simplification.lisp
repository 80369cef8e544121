;;; The forms num, den, coeff and partfrac.

(require "sp1/scratchpad/library/tools/univariate")

;; The two parts of U as it prints.
(defun printed-quotient (u)
  (match (scalar-tree u #'identity)
    (('/ top bottom) (cons (simplified top) (simplified bottom)))
    (_ (cons u 1))))

(defun numerator-form (u) (distribute (lambda (part) (car (printed-quotient part))) u))
(defun denominator-form (u) (distribute (lambda (part) (cdr (printed-quotient part))) u))

;; Negative, fractional and symbolic powers count. Other kernels are coefficients, sin(x) too.
(defun coefficient-form (x n u)
  (when (or (fixp x) (compoundp x) (structure? x)) (refuse x " IS NOT A VARIABLE OR A FORM"))
  (distribute
   (lambda (part)
     (cond ((and (fixp n) (polynomial-in? part x)) (coefficient part x n))
           ((find (kernel (dependent-kernels part x)) (hides-powers? kernel x))
            (refuse "A SYMBOLIC SUM, PRODUCT OR POWER HIDES THE POWERS OF " x))
           ((cdr (coefficients (denominator part) x))
            (refuse "THE DENOMINATOR " (denominator part) " IS NOT A POWER OF " x))
           (t (sum-of (collect (term (summands part))
                        (if (equal (exponent-of x term) n) (ratio term (power x n)) 0))))))
   u))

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
