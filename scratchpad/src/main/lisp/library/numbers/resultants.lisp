;;; Resultants, by the subresultant remainder sequence of Collins and Brown.

(require "sp1/scratchpad/library/tools/exceptions")

(defun resultant-form (p q x)
  (check-variable x)
  (each (u (list p q))
    (unless (and (not (structure? u)) (polynomial-in? u x))
      (refuse u " IS NOT A POLYNOMIAL IN " x)))
  (by-cases (lambda (rows)
              (each (u (first rows)) (take-for-nonzero (coefficient u x (degree (numerator u) x))))
              (resultant-of (caar rows) (second (first rows)) x))
            (list (list p q))))

;; The resultant of two polynomials in the kernel X, whose coefficients may be quotients free of it.
(defun resultant-of (p q x)
  (let ((a (without-vanishing-lead (numerator p) x))
        (b (without-vanishing-lead (numerator q) x)))
    (if (or (eq a 0) (eq b 0))
        0
        (ratio (reduced (polynomial-resultant a b x))
               (multiply (power (denominator p) (degree b x))
                         (power (denominator q) (degree a x)))))))

(defun main-coefficient (p x) (cdar (coefficients p x)))
(defun main-term (p x) (rat-multiply (main-coefficient p x) (rat-power x (degree p x))))

(defun without-vanishing-lead (p x)
  (if (and (not (eq p 0)) (vanishes? (main-coefficient p x)))
      (without-vanishing-lead (rat-add p (negate (main-term p x))) x)
      p))

;; Every kernel is an unknown here, so that each division is exact.
(defun polynomial-resultant (a b x)
  (if (< (degree a x) (degree b x))
      (rat-multiply (exchange-sign a b x) (subresultant-sequence b a 1 1 x))
      (subresultant-sequence a b 1 1 x)))

(defun exchange-sign (a b x) (if (oddp (* (degree a x) (degree b x))) -1 1))

;; The last of the subresultants after A and B. G and H are the divisors that Collins names so.
(defun subresultant-sequence (a b g h x)
  (if (eq b 0)
      0
      (let* ((gap (- (degree a x) (degree b x)))
             (lead (main-coefficient b x))
             (next-h (rat-multiply (rat-power lead gap) (rat-power h (- 1 gap)))))
        (if (eq (degree b x) 0)
            next-h
            (let ((next (polynomial-quotient (scaled-remainder a b x)
                                             (rat-multiply g (rat-power h gap)))))
              (rat-multiply (exchange-sign a b x) (subresultant-sequence b next lead next-h x)))))))

;; The pseudo-remainder: A is first multiplied by enough powers of the leading coefficient of B.
(defun scaled-remainder (a b x)
  (let ((n (degree b x))
        (lead (main-coefficient b x)))
    (fold (left a) (k (reverse (interval n (degree a x))))
      (rat-add (rat-multiply lead left)
               (rat-product (list -1 (coefficient left x k) (rat-power x (- k n)) b))))))
