;;; Exact arithmetic on values of every kind. No flag has a say here.

;; The signs that U may have, as a list drawn in order from (-1 0 1). The evaluator fills this
;; hook and the next two, since the answers depend on the ranges that have been asserted.
(defhook signs (u))

;; :real or :unreal if U is so wherever it is defined, and else :unknown.
(defhook reality (u))

;; 1 if U is known to be an integer, 0 if it is known not to be, and else the question.
(defhook integrality (u))

;; A+B, A*B, A/B or A**B, where an operand is a vector or a relation.
(defhook operate (operator a b))

(defun any-sign () '(-1 0 1))
(defun known-real? (u) (eq (reality u) :real))
(defun known-positive? (u) (equal (signs u) '(1)))
(defun known-negative? (u) (equal (signs u) '(-1)))

(defun add (a b)
  (cond ((and (fixp a) (fixp b)) (+ a b))
        ((or (structure? a) (structure? b)) (operate '+ (plain a) (plain b)))
        (t (reduced (rat-add a b)))))

(defun multiply (a b)
  (cond ((and (fixp a) (fixp b)) (* a b))
        ((or (structure? a) (structure? b) (and (vector-cases? a) (vector-cases? b)))
         (operate '* (plain a) (plain b)))
        (t (reduced (rat-multiply a b)))))

(defun opposite (u) (if (structure? u) (multiply -1 u) (negate u)))
(defun subtract (a b) (if (and (fixp a) (fixp b)) (- a b) (add a (opposite b))))

(defun ratio (a b)
  (cond ((eq b 1) a)
        ((eq b 0) (refuse (if (eq (plain a) 0) "0/0 IS UNDEFINED" "DIVISION BY ZERO")))
        ((or (structure? a) (structure? b)) (operate '/ (plain a) (plain b)))
        (t (reduced (rat-multiply a (rat-power b -1))))))

(defun reciprocal (u) (ratio 1 u))

(defun sum-of (values)
  (if (any (u values) (structure? u))
      (fold (total (first values)) (u (rest values)) (add total u))
      (reduced (rat-sum values))))

(defun product-of (values)
  (if (any (u values) (and (consp u) (or (structure? u) (vector-cases? u))))
      (fold (total (first values)) (u (rest values)) (multiply total u))
      (reduced (rat-product values))))

;; The sum of the products, as far as both lists go.
(defun dot (left right)
  (or (number-dot left right) (sum-of (collect ((a . b) (zip left right)) (multiply a b)))))

;; Toward zero.
(defun integer-quotient (a b)
  (if (and (fixp a) (fixp b) (not (eq b 0))) (quotient a b) (quotient-of-ratio a b)))

(defun quotient-of-ratio (a b)
  (let ((exact (ratio a b)))
    (cond ((rationalp exact) (quotient (numerator exact) (denominator exact)))
          ((structure? exact) (refuse "// NEEDS NUMBERS"))
          ((eq (integrality exact) 1) exact)
          ((negative? (plain a)) (negate (integer-quotient (opposite a) b)))
          ((negative? (plain b)) (negate (integer-quotient a (opposite b))))
          (t (list '// (plain a) (plain b))))))

(defun floor-of (number)
  (let ((whole (quotient (numerator number) (denominator number))))
    (if (and (negative? number) (not (fixp number))) (sub1 whole) whole)))

(defun less? (a b) (negative? (subtract a b)))
(defun magnitude (u) (if (negative? u) (negate u) u))

;; The terms of U, each over its denominator.
(defun summands (u)
  (let ((scale (rat-power (denominator u) -1)))
    (collect (term (terms (numerator u))) (rat-multiply term scale))))

;; The number that leaves U with whole coprime coefficients and a positive first term.
(defun numeric-content (u)
  (let ((size (lambda (p) (abs (leading-number (common-term p))))))
    (ratio (* (if (negative? u) -1 1) (funcall size (numerator u)))
           (funcall size (denominator u)))))

;; (constant . others), whose product is U, and whose first part has all the factors free of X.
(defun split-constant (u x)
  (let* ((free (ratio (free-factor (numerator u) x) (free-factor (denominator u) x)))
         (constant (if (negative? (ratio u free)) (negate free) free)))
    (cons constant (ratio u constant))))

(defun free-factor (p x)
  (if-let (kernel (find (kernel (kernels p)) (not (free-of? kernel x))))
    (fold (common 0) ((_ . part) (coefficients p kernel))
      (polynomial-gcd common (free-factor part x)))
    p))

;;; Replacing kernels

;; The pairs (kernel . new value) for the kernels of U that FUNCTION changes.
(defun kernel-changes (function u)
  (gather (kernel (kernels u))
    (let ((value (funcall function kernel)))
      (and (not (equal value kernel)) (list (cons kernel value))))))

(defun replace-in-polynomial (changes p) (reduced (polynomial-substitute p changes)))

(defun replace-kernels (changes u)
  (if changes
      (ratio (replace-in-polynomial changes (numerator u))
             (replace-in-polynomial changes (denominator u)))
      u))

(defun map-kernels (function u)
  (if (compoundp u) (replace-kernels (kernel-changes function u) u) u))

(defun arithmetic (operator a b)
  (match operator
    ('+ (add a b))
    ('* (multiply a b))
    ('/ (ratio a b))
    ('** (power a b))))
