;;; A value seen as a polynomial in one kernel.

;; (slope . intercept) if U is of the first degree in KERNEL.
(defun linear-in (u kernel)
  (and (not (structure? u))
       (polynomial-in? u kernel)
       (eq (degree (numerator u) kernel) 1)
       (cons (coefficient u kernel 1) (coefficient u kernel 0))))

(defun polynomial-in? (u kernel)
  (and (eq (degree (denominator u) kernel) 0)
       (all (other (kernels u)) (or (equal other kernel) (free-of? other kernel)))))

;; The coefficient of KERNEL to the Nth in U, whose denominator lacks it.
(defun coefficient (u kernel n)
  (if-let (pair (assoc n (coefficients (numerator u) kernel)))
    (ratio (cdr pair) (denominator u))
    0))

(defun on-line (line k) (add (multiply (car line) k) (cdr line)))
