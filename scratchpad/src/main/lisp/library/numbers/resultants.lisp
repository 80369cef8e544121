;;; Resultants, with a case for each leading coefficient that may vanish.

(require "sp1/scratchpad/library/tools/exceptions")
(require "sp1/scratchpad/library/tools/subresultants")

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
        (ratio (reduced (first (subresultant-chain a b x)))
               (multiply (power (denominator p) (degree b x))
                         (power (denominator q) (degree a x)))))))

(defun main-term (p x) (rat-multiply (main-coefficient p x) (rat-power x (degree p x))))

(defun without-vanishing-lead (p x)
  (if (and (not (eq p 0)) (vanishes? (main-coefficient p x)))
      (without-vanishing-lead (rat-add p (negate (main-term p x))) x)
      p))
