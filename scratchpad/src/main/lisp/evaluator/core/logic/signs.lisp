;;; The signs that a value may have, as a list drawn in order from (-1 0 1).
;;;
;;; This is abstract interpretation over sets of signs: a product multiplies the sets of its
;;; factors, and a sum adds those of its terms. If that leaves several, a kernel with a bound is
;;; written as the bound plus or minus a slack variable, which is never negative, and the terms are
;;; looked at again. So x > 2 turns x-1 into 1+s, which is positive.
;;;
;;; A number that is not real counts as both -1 and 1. So whatever lacks one of them is real.

(defun signs-from-ranges (u)
  (cond ((rationalp u) (list (cond ((eq u 0) 0) ((negative? u) -1) (t 1))))
        ((structure? (plain u)) (any-sign))
        (*bounds-left* (quotient-signs (canonical u) nil))
        (t (let ((*bounds-left* 200)) (quotient-signs (canonical u) nil)))))

;; SPENT are the kernels whose bounds have been used.
(defun quotient-signs (u spent)
  (if (rationalp u)
      (signs u)
      (let ((top (polynomial-signs (numerator u) spent)))
        (product-signs top (or (remove 0 (polynomial-signs (denominator u) spent)) (any-sign))))))

(defun product-signs (a b) (keep (sign (any-sign)) (any (x a) (any (y b) (eq sign (* x y))))))

(defun sum-signs (a b)
  (keep (sign (any-sign))
    (any (x a) (any (y b) (or (eq (* x y) -1) (eq sign (if (eq x 0) y x)))))))

(defun polynomial-signs (p spent)
  (cond ((fixp p) (signs p))
        ((infinite? p) (signs (cdar (coefficients p 'inf))))
        (t (let ((known (without-excluded-zero (termwise-signs p) p)))
             (cond ((null (cdr known)) known)
                   ((and (numeric? p) (approximate-sign p)))
                   ((and (memq 0 known) (real-part-clear-of-zero? p spent)) (remove 0 known))
                   (t (fold (known known) (kernel (kernels p))
                        (if (and (cdr known) (not (headed? kernel :slack))
                                 (not (member kernel spent)))
                            (narrowed-by-bounds known p kernel (cons kernel spent))
                            known))))))))

;; P is not 0 if it is linear in a kernel that a rule such as x¬=1 keeps from the root.
(defun without-excluded-zero (possible p)
  (if (and (memq 0 possible)
           (any (kernel (kernels p))
             (any ((_ . range) (asserted kernel '(:outside)))
               (when-let ((line (linear-in p kernel)))
                 (and (rationalp (car line))
                      (with-rules (list (list (rule-key kernel)))
                        (let ((root (opposite (ratio (cdr line) (car line)))))
                          (eq (decide `(:in (:value ,root) (:value ,range))) 1))))))))
      (remove 0 possible)
      possible))

(defun real-part-clear-of-zero? (p spent)
  (when-let ((part (real-part-in-slacks p))) (not (memq 0 (quotient-signs part spent)))))

;; The real part of a principal even root is never negative. So if U is linear in some that may not
;; be real, and is real otherwise, a slack for each gives the real part of U. If not, NIL.
(defun real-part-in-slacks (u)
  (when-let ((roots (keep (kernel (kernels u))
                      (and (even-root? kernel) (not (known-real? kernel))))))
    (and (all (kernel (kernels u)) (or (member kernel roots) (known-real? kernel)))
         (all (root roots) (eq (degree (denominator u) root) 0))
         (all (term (terms (numerator u)))
           (<= (apply #'+ (collect (root roots) (degree term root))) 1))
         (replace-kernels (collect (root roots) (cons root (slack root nil))) u))))

;; The signs of a definite number, or NIL if it cannot be told from 0.
(defhook approximate-sign (u))

(defun square-root-of-minus-one () (list '** -1 (ratio 1 2)))

(defun numeric? (u)
  (cond ((variable? u) (or (and (eq u 'pi) (constant? u)) (euler? u)))
        ((and (consp u) (get (car u) 'numerical-value)) (all (x (free-variables u)) (numeric? x)))
        ((and (consp u) (not (or (memq (car u) '(** re im)) (get (car u) 'elementary)))) nil)
        (t (all (part (subexpressions u)) (numeric? part)))))

(defun narrowed-by-bounds (known p kernel spent)
  (let* ((all-bounds (and (> *bounds-left* 0) (scalar-bounds kernel)))
         (narrowed (lambda (known found) (or (keep (sign known) (memq sign found)) known)))
         (by-one (fold (known known) ((relator . bound) all-bounds)
                   (if (and (cdr known) (> *bounds-left* 0))
                       (funcall narrowed known
                                (signs-at p kernel
                                          (add bound
                                               (multiply (direction relator)
                                                         (slack kernel (strict? relator)))) spent))
                       known))))
    (if (and (cdr by-one) (> (degree p kernel) 1) (> *bounds-left* 0))
        (funcall narrowed by-one (signs-between p kernel all-bounds spent))
        by-one)))

;; A bound is real, and so is its own real part. That is found with no bound, as x > sqrt(x) recurs.
(defun scalar-bounds (kernel)
  (gather ((relator . bound) (bounds kernel))
    (and (not (structure? bound))
         (cons (cons relator bound)
               (when-let ((part (let ((*bounds-left* 0)) (real-part-in-slacks bound))))
                 (list (cons relator part)))))))

(defun slack (kernel strict) (list :slack (truth-of strict) kernel))

(defun signs-at (p kernel value spent)
  (setq *bounds-left* (sub1 *bounds-left*))
  (quotient-signs (polynomial-substitute p (list (cons kernel value))) spent))

;; Between two bounds a kernel is (low+high*s)/(1+s) for a positive s, or else one of the bounds.
(defun signs-between (p kernel all-bounds spent)
  (when-let ((low (find ((relator . _) all-bounds) (eq (direction relator) 1)))
             (high (find ((relator . _) all-bounds) (eq (direction relator) -1))))
    (let ((s (slack kernel t)))
      (gather (value (cons (ratio (add (cdr low) (multiply (cdr high) s)) (add 1 s))
                           (gather ((relator . bound) (list low high))
                             (and (not (strict? relator)) (list bound)))))
        (signs-at p kernel value spent)))))

(defun termwise-signs (p)
  (let ((common (common-term p))
        (known '(0)))
    (if-let (others (quadratic-signs (polynomial-quotient p common)))
      (product-signs (term-signs common) others)
      (progn
        (any (term (terms p))
          (setq known (sum-signs known (term-signs term)))
          (equal known (any-sign)))
        known))))

(defun term-signs (term)
  (fold (known (signs (leading-number term))) ((kernel . times) (leading-powers term))
    (let ((possible (without-excluded-zero (kernel-signs kernel) kernel)))
      (product-signs known
                     (cond ((or (oddp times) (not (memq -1 possible))) possible)
                           ((not (known-real? kernel)) possible)
                           ((memq 0 possible) '(0 1))
                           (t '(1)))))))

;; A quadratic in one kernel, if its discriminant is not positive.
(defun quadratic-signs (p)
  (match (kernels p)
    ((kernel) :when
     (and (eq (degree p kernel) 2) (eq (term-count p) 3) (known-real? kernel))
     (bind ((_ . a) (_ . b) (_ . c)) (coefficients p kernel)
       (cond ((< (* b b) (* 4 a c)) (signs a))
             ((= (* b b) (* 4 a c)) (product-signs (signs a) '(0 1))))))))

(defun kernel-signs (kernel)
  (match kernel
    ((:slack strict _) (if (eq strict 1) '(1) '(0 1)))
    (('** base exponent) (power-signs kernel (signs base) exponent))
    (('absval u) (if (memq 0 (signs u)) '(0 1) '(1)))
    (('log u)
     (if (known-real? kernel) (signs (subtract u 1)) (unreal-signs (signs (subtract u 1)))))
    (((or 'sinh 'tanh 'arctan 'arcsin 'arsinh 'erf) u) :when (known-real? kernel) (signs u))
    (('fact u) :when (holds? '>= u 0) '(1))
    (_ :when (logical? kernel) '(0 1))
    (_ :when (or (eq kernel 'pi) (euler? kernel)) (if (numeric? kernel) '(1) (any-sign)))
    (_ (any-sign))))

;; The signs of something that may not be real, and is 0 only if the POSSIBLE signs allow.
(defun unreal-signs (possible) (product-signs possible '(-1 1)))

(defun power-signs (kernel base-signs exponent)
  (cond ((and (not (memq -1 base-signs)) (known-real? exponent)) base-signs)
        ((and (root? kernel) (oddp (denominator exponent))) base-signs)
        ((and (even-root? kernel) (taking-as-real?) (memq 1 base-signs) (known-real? kernel))
         (remove -1 base-signs))
        (t (unreal-signs base-signs))))

(fill-hook 'signs 'signs-from-ranges)
