;;; The test for zero, where the kernels may be related, as sin(x) and cos(x) are.
;;;
;;; Numerical enclosures at sample points show that a value is not 0. To show that it is, identities
;;; are applied until each coefficient is an algebraic number, for which the question is decidable.

(require "sp1/scratchpad/library/zero/algebraic")

(defun transcendental-zero-test (p)
  (cond ((nonzero-somewhere? p 6 256) :nonzero)
        ((attempt-within 30000000 (proved-zero? p)) :zero)
        ((nonzero-somewhere? p 2 (if (numeric? p) 16384 1024)) :nonzero)
        (t :unknown)))

;; Whether U is clear of 0 at one of so many sample points, with up to so many BITS.
(defun nonzero-somewhere? (u count bits)
  (any (point (sample-points (independent-unknowns u) (interval 1 count)))
    (enclosure-such-that #'clear-of-origin? u point 64 bits)))

;;; Proofs

(defun proved-zero? (u)
  (or (zero-by-coefficients? u)
      (let ((plain (with-identities (by-euler (with-equal-kernels-merged u)))))
        (or (zero-by-coefficients? plain)
            (zero-by-coefficients? (with-factorials-aligned plain))
            (zero-by-coefficients? (trig-normal plain))
            (zero-by-coefficients? (with-roots-split plain))
            (and (numeric? plain) (zero-by-inverse? (numerator plain)))))))

;; As a polynomial in its other kernels, U has algebraic numbers for coefficients, and each is 0.
(defun zero-by-coefficients? (u)
  (if-let (kernel (find (kernel (kernels (numerator u))) (not (algebraic-number? kernel))))
    (all ((_ . part) (coefficients (numerator u) kernel)) (zero-by-coefficients? part))
    (algebraic-zero? (numerator u))))

;; U with one kernel for any two whose parts are equal in disguise, and 0 for a part that is 0.
(defun with-equal-kernels-merged (u)
  (let ((seen nil))
    (map-kernels (lambda (kernel)
                   (or (find (other seen) (equal-in-disguise? kernel other))
                       (progn (push kernel seen) (with-zero-argument kernel))))
                 u)))

(defun equal-in-disguise? (a b)
  (and (function-kernel? a)
       (headed? b (car a))
       (eq (length a) (length b))
       (all ((x . y) (zip (cdr a) (cdr b)))
         (or (equal x y) (and (scalars? (list x y)) (eq (zero-test (subtract x y)) :zero))))))

(defun function-kernel? (kernel) (or (form? kernel) (headed? kernel '**)))

(defun with-zero-argument (kernel)
  (if (and (function-kernel? kernel)
           (not (rationalp (second kernel)))
           (not (structure? (second kernel)))
           (eq (zero-test (second kernel)) :zero))
      (simplified (replace-nth 1 0 kernel))
      kernel))

;; A small number P is 0 if e**P is 1, or if e**(i*P) is. That removes logarithms, or arctangents.
(defun zero-by-inverse? (p)
  (and (when-let ((z (enclosure p nil 64))) (less? (enclosure-size z) 1))
       (any (table (list (function-column :exponential) +imaginary-exponentials+))
         (when-let ((factors (collect (term (terms p)) (exponential-by-table term table)))
                    (_ (all (factor factors) factor)))
           (zero-by-coefficients? (subtract (product-of factors) 1))))))

(defconstant +imaginary-exponentials+
  (parsed-table
   '((arctan "(1+sqrt(-1)*x)/sqrt(1+x**2)") (arccot "(x+sqrt(-1))/sqrt(1+x**2)")
     (arcsin "sqrt(1-x**2)+sqrt(-1)*x") (arccos "x+sqrt(-1)*sqrt(1-x**2)") (pi "-1"))))

(defun exponential-by-table (term table)
  (match (leading-powers term)
    (((kernel . 1))
     (when-let ((row (assq (if (consp kernel) (car kernel) kernel) table)))
       (power (formula-value (second row) (and (consp kernel) (list (cons 'x (second kernel)))))
              (leading-number term))))))

;; U with cos(x)+i*sin(x) for each e**(i*x).
(defun by-euler (u)
  (map-kernels (lambda (kernel)
                 (or (match kernel
                       (('** base exponent) :when
                        (and (euler? base) (mentions? exponent (square-root -1)))
                        (let ((x (ratio exponent (square-root -1))))
                          (formula "cos(x)+sqrt(-1)*sin(x)"))))
                     kernel))
               u))
