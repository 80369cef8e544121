;;; Exact arithmetic on values of every kind. No flag has a say here.

(defun add (a b)
  (if (or (structure? a) (structure? b))
      (operate '+ (plain a) (plain b))
      (reduced (rat-add a b))))

(defun multiply (a b)
  (if (or (structure? a) (structure? b))
      (operate '* (plain a) (plain b))
      (reduced (rat-multiply a b))))

(defun opposite (u) (if (structure? u) (multiply -1 u) (negate u)))
(defun subtract (a b) (add a (opposite b)))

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
  (if (any (u values) (structure? u))
      (fold (total (first values)) (u (rest values)) (multiply total u))
      (reduced (rat-product values))))

(defun same-value? (a b)
  (or (equal a b)
      (and (not (structure? (plain a)))
           (not (structure? (plain b)))
           (eq (opened (subtract a b)) 0))))

;; Toward zero.
(defun integer-quotient (a b)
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

;;; Operands that are not scalars

;; An inequality stands for its truth value, and so does an equation on a parameter or an open
;; index, as in (i=j)*x.
(defun two-sided? (u) (and (headed? u '=) (not (awaits-value? u))))

(defun operate (operator a b)
  (cond ((or (vector? a) (vector? b)) (operate-on-arrays operator a b))
        ((or (two-sided? a) (two-sided? b)) (operate-on-equations operator a b))
        ((any (u (list a b)) (and (structure? u) (not (relation? u))))
         (refuse "ARITHMETIC NEEDS NUMBERS, VECTORS OR EQUATIONS"))
        ((eq operator '+) (reduced (rat-add a b)))
        ((eq operator '*) (reduced (rat-multiply a b)))
        ((eq operator '**) (if (fixp b) (rat-power a b) (list '** a b)))
        ((eq b 0) (ratio a b))
        (t (reduced (rat-multiply a (rat-power b -1))))))

(defun arithmetic (operator a b)
  (match operator
    ('+ (add a b))
    ('* (multiply a b))
    ('/ (ratio a b))
    ('** (power a b))))

;; Side by side, with a scalar standing on both sides.
(defun operate-on-equations (operator a b)
  (let ((side (lambda (u n) (if (two-sided? u) (nth n u) u))))
    (compare '= (arithmetic operator (funcall side a 1) (funcall side b 1))
             (arithmetic operator (funcall side a 2) (funcall side b 2)))))

;; Applies FUNCTION to a scalar, to each element of a vector, or to each side of an equation.
(defun distribute (function u)
  (cond ((vector? u) (map-vector (lambda (element) (distribute function element)) u))
        ((headed? u '=) (list '= (distribute function (second u)) (distribute function (third u))))
        ((structure? (plain u)) (refuse u " IS NOT AN EXPRESSION, AN EQUATION OR A VECTOR"))
        (t (funcall function (plain u)))))
