;;; Logarithms taken apart and put together. log(a*b) is log(a)+log(b) if a or b is positive.

(require "sp1/scratchpad/library/numbers/complex-parts")

(defconstant +highest-power-in-a-logarithm+ 64)

(defun logarithm-kernel? (u) (match u (('log _) t)))

(defun logarithm-rewritings (u)
  (let ((apart (map-deep (lambda (kernel)
                           (if (logarithm-kernel? kernel) (logarithm-apart (second kernel)) kernel))
                         (with-identities u))))
    (list apart (logarithms-together u) (logarithms-together apart))))

;; The logarithm of U, with a term for each factor whose sign is known.
(defun logarithm-apart (u)
  (let ((known (factors-of-known-sign u)))
    (sum-of (cons (logarithm-of-factor (ratio u (product-of-factors known)))
                  (collect ((factor . times) known)
                    (multiply times (logarithm-of-factor factor)))))))

;; An even root has a principal value, so its degree comes out whatever the sign of its base.
(defun logarithm-of-factor (u)
  (if (and (root? u) (or (evenp (denominator (third u))) (never-negative? (second u))))
      (multiply (third u) (logarithm-apart (second u)))
      (elementary 'log u)))

;; U with each set of logarithms whose coefficients are in rational ratios made into one.
(defun logarithms-together (u)
  (ratio (polynomial-with-logarithms-together (numerator u))
         (polynomial-with-logarithms-together (denominator u))))

(defun polynomial-with-logarithms-together (p)
  (let* ((pairs (gather (kernel (kernels-headed p 'log))
                  (let ((c (coefficient p kernel 1)))
                    (and (not (eq c 0)) (null (kernels-headed c 'log)) (list (cons kernel c))))))
         (kind (lambda (c) (ratio c (numeric-content c)))))
    (fold (p p) (shared (remove-duplicates (collect ((_ . c) pairs) (funcall kind c))))
      (let ((group (joinable-logarithms (keep ((_ . c) pairs) (equal (funcall kind c) shared)))))
        (if-let (joined (and (cdr group) (joined-logarithms group)))
          (add joined (subtract p (sum-of (collect ((kernel . c) group) (multiply c kernel)))))
          p)))))

;; Of the pairs (logarithm . coefficient), one that may not be real, and then all that are.
(defun joinable-logarithms (pairs)
  (append (take 1 (keep ((kernel . _) pairs) (not (known-real? kernel))))
          (keep ((kernel . _) pairs) (known-real? kernel))))

;; The sum as one logarithm, or NIL. An argument that may be negative is never raised to a power.
(defun joined-logarithms (pairs)
  (bind (leader . lead) (first pairs)
    (let* ((sizes (collect ((_ . c) pairs) (ratio c lead)))
           (unit (apply #'greatest-common-divisor sizes))
           (powers (collect (((kernel . _) . size) (zip pairs sizes))
                     (cons (second kernel) (ratio size unit))))
           (side (if (and (known-real? leader) (negative? lead)) -1 1)))
      (and (or (known-real? leader) (eq unit 1))
           (all ((_ . times) powers) (<= (abs times) +highest-power-in-a-logarithm+))
           (product-of (list side lead unit
                             (elementary 'log (power (product-of-factors powers) side))))))))
