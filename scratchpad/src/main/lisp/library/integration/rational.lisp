;;; Rational functions: partial fractions, Hermite's reduction, and then logarithms and arctangents.
;;;
;;; The denominator is factored, and the integrand split into fractions top/p**n. Hermite's
;;; reduction writes one with n > 1 as a derivative plus a fraction over p**(n-1). At n = 1, a
;;; multiple of p' in the numerator gives log(p), and what is left over a quadratic gives an
;;; arctangent or two logarithms. A higher p is split into real factors if radicals allow; else
;;; risch/ takes it.

(defun rational-integral (u x)
  (let ((k (common-degree (multiply u x) x)))
    (or (and (> k 1) (not (eq (coefficient (denominator u) x 0) 0)) (by-power u x k))
        (bind (whole . fractions) (partial-fractions u x)
          (sum-or-nil (cons (polynomial-integral whole x)
                            (collect (fraction fractions) (fraction-integral fraction x))))))))

(defun by-power (u x k) (substituted u x (power x k) (lambda (y) (relation-for (power x k) y x))))

(defun sum-or-nil (values) (and (all (value values) value) (sum-of values)))

(defun fraction-integral (fraction x)
  (bind (top factor times) fraction
    (cond ((eq top 0) 0)
          ((eq times 1) (logarithmic-integral top factor x))
          (t (bind (c . lower) (hermite-step fraction x)
               (sum-or-nil (list (ratio c (power factor (sub1 times)))
                                 (fraction-integral lower x))))))))

;; A multiple of the factor's derivative gives its logarithm, whatever its degree.
(defun logarithmic-integral (top factor x)
  (let* ((n (degree-in factor x))
         (slope (slope-of factor x))
         (c (ratio (coefficient top x (sub1 n)) (leading-coefficient slope x)))
         (left (subtract top (multiply c slope)))
         (log (multiply c (elementary 'log (numerator factor)))))
    (cond ((eq left 0) log)
          ((eq n 2) (add log (multiply left (reciprocal-quadratic-integral factor x))))
          (t (let ((k (common-degree (ratio (multiply top x) factor) x)))
               (if (> k 1)
                   (by-power (ratio top factor) x k)
                   (when-let ((fractions (and (<= n 12) (real-fractions top factor x))))
                     (sum-or-nil (collect (fraction fractions)
                                   (fraction-integral fraction x))))))))))

;; The integral of 1/Q, for a quadratic Q whose derivative is w.
(defun reciprocal-quadratic-integral (q x)
  (let ((d (discriminant q x))
        (w (slope-of q x)))
    (cond ((eq d 0) (ratio -2 w))
          ((seems-negative? d) (let ((r (either-root (opposite d)))) (formula "2*arctan(w/r)/r")))
          (t (let ((r (either-root d)))
               (ratio (subtract (elementary 'log (primitive-part (subtract w r)))
                                (elementary 'log (primitive-part (add w r)))) r))))))

(defun primitive-part (u) (ratio (numerator u) (magnitude (numeric-content (numerator u)))))
