;;; Differentiating an integral back. If the difference does not cancel, it must vanish
;;; numerically wherever it is tried, on both sides of 0.

(defconstant +samples+ '(37 171 -43 -229 83 393 -71 531 -617 13 1123 -1301))

;; F, with each logarithm turned so as to be real, if its derivative is U; otherwise NIL.
(defun confirmed-integral (f u x)
  (let* ((points (sample-points u f x))
         (real (map-deep (lambda (kernel)
                           (if (headed? kernel 'log) (real-logarithm kernel u points) kernel)) f))
         (slope (derivative real x)))
    (and (or (same-value? slope u) (agree? slope u points)) real)))

;; Lists of (variable . number) at which U is real. X is chosen last, as its range may vary.
(defun sample-points (u f x)
  (let ((variables (append (keep (v (remove x (free-variables (list :all u f)))) (not (numeric? v)))
                           (list x))))
    (keep (point (collect (n (interval 0 17))
                   (fold (point nil) (variable variables)
                     (cons (cons variable
                                 (sample variable (* (add1 n) (add1 (length point))) point))
                           point))))
      (attempt (approximate-value u point 40)))))

;; The Nth number to try, moved into the range of the variable.
(defun sample (variable n point)
  (let* ((size (ratio (nth (remainder (+ n (quotient n 12)) 12) +samples+) 100))
         (bound (lambda (way)
                  (any ((relator . value) (bounds variable))
                    (and (eq (direction relator) way)
                         (attempt (approximate-value value point 40))))))
         (low (funcall bound 1))
         (high (funcall bound -1))
         (step (magnitude size))
         (number (cond ((and low high) (formula "(low+high*step)/(1+step)"))
                       (low (add low step))
                       (high (subtract high step))
                       (t size))))
    (if (eq (integrality variable) 1) (floor-of number) number)))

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
