;;; Whether an infinite sum converges: the ratio test and Gauss's test for a hypergeometric term,
;;; and comparison with 1/k for any other.

(require "sp1/scratchpad/library/summation/terms")

;; The list (order base exponent) for a term with the ratio STEP, which grows as
;; fact(k)**order * base**k * k**exponent.
(defun growth-by-ratio (step k)
  (let ((top (numerator step))
        (bottom (denominator step))
        (second-coefficient (lambda (p) (coefficient (monic p k) k (sub1 (degree-in p k))))))
    (list (- (degree-in top k) (degree-in bottom k))
          (ratio (leading-coefficient top k) (leading-coefficient bottom k))
          (subtract (funcall second-coefficient top) (funcall second-coefficient bottom)))))

(defun imaginary-conjugate (u)
  (let ((i (square-root -1))) (polynomial-at u i (negate i))))

;; 1 if the sum of a term whose ratio is STEP converges, 0 if it diverges, and else the condition.
(defun ratio-convergence (step k)
  (bind (order base exponent) (growth-by-ratio step k)
    (let* ((real (equal base (imaginary-conjugate base)))
           (size (if real base (square-root (multiply base (imaginary-conjugate base)))))
           (decay (ratio (add exponent (imaginary-conjugate exponent)) 2))
           (below (lambda (u bound) (holds? (if (holds? '< decay bound) '<= '<) u 1))))
      (cond ((not (zerop order)) (truth-of (minusp order)))
            ((eq (zero-test (subtract base 1)) :zero) (settle '< decay -1))
            ((eq (zero-test (formula "size**2-1")) :zero) (settle '< decay 0))
            ((and (funcall below size -1) (funcall below (negate size) 0)) 1)
            ((within-unit? size) 1)
            ((or (holds? '> size 1) (holds? '< size -1)) 0)
            (t (settle '< (absolute-value size) 1))))))

;; Whether U is known to lie between -1 and 1, by its square or its root, or as a power such as
;; e**-x.
(defun within-unit? (u)
  (or (holds? '< (power u 2) 1)
      (holds? '< (square-root (absolute-value u)) 1)
      (and (known-positive? u) (known-negative? (with-identities (elementary 'log u))))))

(defun refuse-divergent-sum (step k)
  (bind (order base exponent) (growth-by-ratio step k)
    (if (and (zerop order) (eq base 1) (known-negative? exponent))
        (refuse-slow-sum k)
        (refuse-lasting-terms))))

(defun refuse-slow-sum (k)
  (refuse "THE SUM DIVERGES: ITS TERMS FALL NO FASTER THAN " (reciprocal k)))

(defun refuse-lasting-terms () (refuse "THE SUM DIVERGES: ITS TERMS DO NOT TEND TO 0"))

;; The limit of U as K grows through the reals, which may be infinite, or NIL.
(defun limit-at-infinity (u k)
  (let ((value (if (free-of? u k) u (attempt (real-limit u k 'inf -1)))))
    (and (not (eq value :none)) value)))

;; Refuses if the term U, or K times it, has a limit that is not 0. Otherwise NIL.
(defun check-by-comparison (u k)
  (let ((lasting? (lambda (v)
                    (when-let ((value (limit-at-infinity v k)))
                      (not (memq 0 (signs value)))))))
    (cond ((or (funcall lasting? u) (funcall lasting? (multiply u (power -1 k))))
           (refuse-lasting-terms))
          ((funcall lasting? (multiply k u)) (refuse-slow-sum k)))))
