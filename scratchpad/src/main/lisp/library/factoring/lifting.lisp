;;; Factoring a large polynomial by Hensel lifting, where that is straightforward.
;;;
;;; With the other kernels at 0, P is a polynomial in one kernel X. If its leading coefficient in
;;; X is a number and that image has no repeated factor, each factor of the image is lifted one
;;; total degree at a time. A factor whose image is irreducible is so too.

(require "sp1/scratchpad/library/tools/univariate")

;; Pairs (factor . 1) for a primitive P, or NIL to leave it to the general method.
(defun lifted-factors (p)
  (and (> (term-count p) 200)
       (cdr (kernels p))
       (any (x (kernels p))
         (when-let ((parts (and (fixp (leading-coefficient p x)) (graded-parts p x)))
                    (images (and (square-free? (first parts)) (irreducible-factors (first parts))))
                    (factors (lift-all parts (collect ((image . _) images) image) x)))
           (collect (factor factors)
             (cons (ratio factor (numeric-content factor)) 1))))))

;; The parts of P of total degree 0, 1, 2, ... in the kernels other than X.
(defun graded-parts (p x)
  (let* ((scale (fresh-variable))
         (parts (coefficients (polynomial-substitute p (collect (y (remove x (kernels p)))
                                                         (cons y (rat-multiply scale y))))
                              scale)))
    (collect (n (interval 0 (caar parts))) (or (cdr (assq n parts)) 0))))

(defun lift-all (parts images x)
  (if (cdr images)
      (when-let ((pair (lift-pair parts (first images) (ratio (first parts) (first images)) x))
                 (others (lift-all (cdr pair) (rest images) x)))
        (cons (rat-sum (car pair)) others))
      (list (rat-sum parts))))

;; The graded parts (g . h) of the factors whose images are G0 and H0; NIL if there are none.
;; At each degree, g0*dh + h0*dg must make up what the product so far lacks.
(defun lift-pair (parts g0 h0 x)
  (let ((inverse (quotient-modulo 1 h0 g0 x))
        (g (list g0))
        (h (list h0))
        (highest (sub1 (length parts))))
    (and (all (part (rest parts))
           (let* ((lack (rat-add part (negate (middle-products g h))))
                  (dg (times-modulo lack inverse g0 x)))
             (push dg g)
             (push (ratio (rat-add lack (negate (rat-multiply dg h0))) g0) h)
             (<= (+ (length (without-top-zeros g)) (length (without-top-zeros h)) -2) highest)))
         (cons (reverse (without-top-zeros g)) (reverse (without-top-zeros h))))))

;; What the parts so far, highest first, give to the next degree of their product.
(defun middle-products (g h)
  (rat-sum (collect ((a . b) (zip (all-but-last g) (rest (reverse h)))) (rat-multiply a b))))

(defun without-top-zeros (parts) (if (eq (first parts) 0) (without-top-zeros (rest parts)) parts))

;; P*C modulo M, where C and M are in X alone.
(defun times-modulo (p c m x)
  (let ((total 0)
        (n 0))
    (each ((degree . part) (reverse (coefficients (numerator p) x)))
      (setq c (modulo (rat-multiply c (rat-power x (- degree n))) m x))
      (setq n degree)
      (setq total (rat-add total (rat-multiply part c))))
    (ratio total (denominator p))))
