;;; Differentiating an integral back. If the difference does not cancel, it must vanish
;;; numerically wherever it is tried, on both sides of 0.

;; F, with each logarithm turned so as to be real, if its derivative is U; otherwise NIL.
(defun confirmed-integral (f u x)
  (let* ((points (real-points u f x))
         (real (map-deep (lambda (kernel)
                           (if (headed? kernel 'log) (real-logarithm kernel u points) kernel)) f))
         (slope (derivative real x)))
    (and (or (same-value? slope u) (agree? slope u points)) real)))

;; A point is passed over if its value is too large to work out, as that of e**e**x can be.
(defconstant +work-at-a-point+ 10000000)

;; Lists of (variable . number) at which U is real. X is chosen last, as its range may vary.
(defun real-points (u f x)
  (let ((variables (append (keep (v (remove x (free-variables (list :all u f)))) (not (numeric? v)))
                           (list x))))
    (keep (point (sample-points variables (interval 1 18)))
      (attempt-within +work-at-a-point+ (approximate-value u point 40)))))

;; A logarithm that the integrand lacks may take either sign of its argument.
(defun real-logarithm (kernel u points)
  (let ((inner (second kernel)))
    (if (and (not (mentions? u kernel))
             (or (not (memq 1 (signs inner)))
                 (and points
                      (all (point points)
                        (when-let ((value (attempt (approximate-value inner point 40))))
                          (negative? value))))))
        (elementary 'log (negate inner))
        kernel)))

(defun agree? (a b points)
  (let ((verdicts (gather (point points)
                    (when-let ((p (attempt (approximate-value a point 100)))
                               (q (attempt (approximate-value b point 100))))
                      (list (less? (multiply (magnitude (subtract p q)) 1000000000000)
                                   (add (magnitude q) (ratio 1 1000))))))))
    (and (cdr verdicts) (all (verdict verdicts) verdict))))
