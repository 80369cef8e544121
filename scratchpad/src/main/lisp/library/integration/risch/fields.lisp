;;; Differential fields. A tower is a list of monomials, the outermost first and the variable of
;;; integration last. An element of its field is a rational function of their variables.

(require "sp1/scratchpad/library/tools/univariate")

;; The VARIABLE stands for the function KIND of ARGUMENT, and has the derivative RATE. The kinds
;; are EXP, TAN, LOG, ARCTAN and IDENTITY. MEANING is the same function in the user's terms.
(defrecord monomial variable kind argument rate meaning)

(defun ground-tower (x) (list (make-monomial x 'identity x 1 x)))
(defun top-variable (tower) (monomial-variable (first tower)))
(defun top-kind (tower) (monomial-kind (first tower)))
(defun top-rate (tower) (monomial-rate (first tower)))
(defun tower-variables (tower) (collect (monomial tower) (monomial-variable monomial)))

(defun tower-derivative (u tower)
  (let* ((rates (collect (monomial tower)
                  (cons (monomial-variable monomial) (monomial-rate monomial))))
         (slope (lambda (p)
                  (sum-of (collect ((v . rate) rates)
                            (multiply (polynomial-derivative p v) rate))))))
    (ratio (subtract (funcall slope (numerator u)) (multiply u (funcall slope (denominator u))))
           (denominator u))))

(defun logarithmic-derivative (u tower) (ratio (tower-derivative u tower) u))
(defun tower-constant? (u tower) (not (mentions-any? u (tower-variables tower))))

;; The derivative of the argument of the outermost exponential or tangent.
(defun inner-rate (tower) (tower-derivative (monomial-argument (first tower)) tower))

;; The one irreducible polynomial that divides its own derivative, or NIL if there is none.
(defun special-polynomial (tower)
  (let ((v (top-variable tower)))
    (match (top-kind tower)
      ('exp v)
      ('tan (add (power v 2) 1)))))

(defun special-factor? (p tower) (equal (monic p (top-variable tower)) (special-polynomial tower)))

;; The polynomial of lower degree than P that has the values of U at the roots of P.
(defun value-modulo (u p v) (quotient-modulo (numerator u) (denominator u) p v))

;;; Verdicts

;; Whether every step so far is one that would have found an integral if there were one.
(defvar *conclusive* nil)

(defun lose-proof () (setq *conclusive* nil))
(defun no-elementary-integral () (throw :not-elementary nil))

;;; Elements with the square root of -1, which a tangent brings in

(defun gaussian? (u) (member (square-root -1) (kernels u)))

(defun gaussian-conjugate (u)
  (let ((i (square-root -1))) (polynomial-at u i (negate i))))

(defun over-real-denominator (u)
  (if (gaussian? (denominator u))
      (let ((other (gaussian-conjugate (denominator u))))
        (ratio (multiply (numerator u) other) (multiply (denominator u) other)))
      u))

;; (real part . imaginary part)
(defun gaussian-parts (u)
  (let ((plain (over-real-denominator u))
        (i (square-root -1)))
    (cons (coefficient plain i 0) (coefficient plain i 1))))

;;; Linear relations

;; The coefficients of the polynomial P, as one in all the VARIABLES.
(defun coefficients-in-all (p variables)
  (fold (parts (list p)) (v variables)
    (gather (part parts) (collect ((_ . c) (coefficients part v)) c))))

;; The rational numbers by which the ELEMENTS combine to U, in a list after T; or NIL.
(defun rational-combination (u elements)
  (let* ((unknowns (collect (_ elements) (fresh-variable)))
         (zero (numerator (subtract u (weighted-sum unknowns elements))))
         (others (keep (kernel (kernels zero)) (not (memq kernel unknowns))))
         (pairs (linear-solution (coefficients-in-all zero others) unknowns)))
    (and (not (eq pairs :inconsistent))
         (cons t (collect (c unknowns) (with-zeros unknowns (replace-kernels pairs c)))))))

(defun weighted-sum (weights elements)
  (sum-of (collect ((c . u) (zip weights elements)) (multiply c u))))

(defun with-zeros (unknowns u) (replace-kernels (collect (c unknowns) (cons c 0)) u))
