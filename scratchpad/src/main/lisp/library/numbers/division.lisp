;;; The forms degree, quotient, remainder and lcm.

(require "sp1/scratchpad/library/factoring/factoring")
(require "sp1/scratchpad/library/numbers/extremes")
(require "sp1/scratchpad/library/tools/exceptions")
(require "sp1/scratchpad/library/tools/univariate")

(defun degree-form (p x)
  (on-polynomials (lambda (p) (if (eq p 0) (negate 'inf) (degree-in (with-nonzero-lead p x) x)))
                  x p))

(defun quotient-form (p q x) (on-polynomials (lambda (p q) (car (division-of p q x))) x p q))
(defun remainder-form (p q x) (on-polynomials (lambda (p q) (cdr (division-of p q x))) x p q))

(defun division-of (p q x)
  (when (eq q 0) (refuse "DIVISION BY ZERO"))
  (long-division p (with-nonzero-lead q x) x))

(defun with-nonzero-lead (p x) (take-for-nonzero (leading-coefficient p x)) p)

;; METHOD of each scalar in U and the OTHERS, with a case for each leading coefficient that an
;; integer can make 0. It is NIL if one of them may be a polynomial in X, but is not written as one.
(defun on-polynomials (method x u &rest others)
  (when (or (fixp x) (compoundp x) (structure? x)) (refuse x " IS NOT A VARIABLE OR A FORM"))
  (catch :stays
    (distribute (lambda (part)
                  (each (p (cons part others)) (demand-polynomial p x))
                  (by-cases (lambda (rows)
                              (apply method (collect (p (first rows)) (with-true-degree p x))))
                            (list (cons part others))))
                u)))

(defun demand-polynomial (p x)
  (cond ((and (not (structure? p)) (polynomial-in? p x) (not (look-alike p x))))
        ((and (not (structure? p))
              (any (kernel (kernels p)) (may-become-polynomial? kernel x)))
         (throw :stays (stays p " IS NOT KNOWN TO BE A POLYNOMIAL IN " x)))
        (t (refuse p " IS NOT A POLYNOMIAL IN " x))))

(defun may-become-polynomial? (kernel x)
  (match kernel
    (_ :when (free-of? kernel x) (look-alike kernel x))
    (('** _ exponent) (and (not (numeric? exponent)) (free-of? exponent x)))
    ((head . _) (not (or (equal kernel x) (get head 'elementary))))))

;; It stays where a gcd does.
(defun least-common-multiple (&rest arguments)
  (when-let ((values (and (not (lone-unknown? arguments)) (listed-scalars 'lcm arguments))))
    (if (memq 0 values)
        0
        (fold (multiple (magnitude (first values))) (u (rest values))
          (when-let ((common (and multiple (greatest-common-divisor multiple u))))
            (let ((next (magnitude (multiply multiple (ratio u common)))))
              (if (eq (integrality next) 1) (absolute-value next) next)))))))
