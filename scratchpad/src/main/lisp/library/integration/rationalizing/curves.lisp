;;; Sums of simple radicals: r*w, where r is rational and a power of w is a polynomial.
;;;
;;; W stands for the integrand's own product of roots, and nothing is used of it but that power.
;;; So an answer holds on every interval, whatever sign W has there.

(require "sp1/scratchpad/library/integration/rationalizing/changes")
(require "sp1/scratchpad/library/integration/rationalizing/multiples")
(require "sp1/scratchpad/library/integration/rationalizing/torsion")

(defun by-simple-radicals (u x)
  (when-let ((radicals (remove x (dependent-kernels u x)))
             (v (and (all (kernel radicals) (simple-radical? kernel x))
                     (without-radicals-below u radicals))))
    (fold (total 0) (group (groups-of (numerator v) (remove x (dependent-kernels (numerator v) x))))
      (when-let ((part (and total (simple-radical-integral group (denominator v) x))))
        (add total part)))))

(defun simple-radical? (kernel x)
  (and (or (root? kernel) (headed? kernel 'absval)) (rational-in? (second kernel) x)))

;; (q . b), where the kernel to the power q is b.
(defun radical-equation (kernel)
  (if (root? kernel)
      (cons (root-index kernel) (second kernel))
      (cons 2 (power (second kernel) 2))))

(defun without-radicals-below (u radicals)
  (let ((v (fold (u u) (kernel radicals) (without-radical-below u kernel))))
    (and (all (kernel radicals) (eq (degree (denominator v) kernel) 0)) v)))

(defun without-radical-below (u kernel)
  (if (eq (degree (denominator u) kernel) 0)
      u
      (bind (q . base) (radical-equation kernel)
        (let* ((z (fresh-variable))
               (bottom (polynomial-at (denominator u) kernel z))
               (inverse (quotient-modulo 1 bottom (subtract (power z q) base) z)))
          (multiply (numerator u) (polynomial-at inverse z kernel))))))

;; Every term of TOP has the same product of radicals.
(defun simple-radical-integral (top bottom x)
  (let* ((powers (keep ((kernel . _) (leading-powers top))
                   (not (or (eq kernel x) (free-of? kernel x)))))
         (product (rat-product (collect ((kernel . n) powers) (rat-power kernel n))))
         (r (ratio (polynomial-quotient top product) bottom))
         (q (fold (q 1) ((kernel . _) powers)
              (let ((n (car (radical-equation kernel)))) (quotient (* q n) (gcd q n)))))
         (p (product-of (collect ((kernel . n) powers)
                          (bind (index . base) (radical-equation kernel)
                            (power base (quotient (* n q) index))))))
         (outside (whole-root p q x)))
    (curve-integral (multiply r outside)
                    (make-curve (ratio product outside) q (ratio p (power outside q))) x)))

;; The integral of R*w.
(defun curve-integral (r curve x)
  (bind (w q p) curve
    (cond ((free-of? p x) (when-let ((result (antiderivative r x))) (multiply w result)))
          ((and (eq q 2) (<= (degree-in p x) 2)) (conic-integral r w p x))
          (t (bind (algebraic . left) (radical-reduction r p q x)
               (or (and (not (eq left 0)) (by-quotient-curve r curve x))
                   (sum-or-nil
                    (list (multiply algebraic w)
                          (cond ((eq left 0) 0)
                                ((and (not (equal left r)) (by-quotient-curve left curve x)))
                                ((eq q 2) (torsion-integral (multiply left p) w p x))
                                (t (by-logarithmic-ansatz left curve x)))))))))))

(defun by-quotient-curve (r curve x)
  (or (by-radical-multiple r curve x) (and (eq (curve-index curve) 2) (by-involutions r curve x))))

;; The integral of R*W, where W is a square root of P of either sign. Only an arcsine needs to know
;; which.
(defun conic-integral (r w p x)
  (let* ((z (fresh-variable))
         (s (square-root (polynomial-at p x z))))
    (when-let ((result (antiderivative (multiply (polynomial-at r x z) s) z)))
      (with-root-as w s result z x))))

;; RESULT with G for Z, and with W for the square root S, of which it is the value or its negative.
(defun with-root-as (w s result z g)
  (let ((roots (varying-roots s z))
        (back (list (cons z g))))
    (if (and (equal roots (varying-roots result z))
             (null (cdr roots))
             (not (find-part (lambda (part) (or (headed? part 'arcsin) (headed? part 'absval)))
                             result)))
        (with-parts-replaced
         (cons (cons (first roots) (ratio w (with-parts-replaced back (ratio s (first roots)))))
               back)
         result)
        (multiply (ratio w (with-parts-replaced back s)) (with-parts-replaced back result)))))

;;; Symmetric radicands, by z = x + c/x and z = x**2

;; Goursat's method: each symmetry takes the part of the integrand that it leaves unchanged.
(defun by-involutions (r curve x)
  (bind (w _ p) curve
    (let* ((z (fresh-variable))
           (parts (gather ((image g m) (involutions p x))
                    (when-let ((radicand (as-function-of (ratio p (power m 2)) g z x))
                               (scale (ratio m (derivative g x)))
                               (h (multiply r scale))
                               (even (ratio (add h (polynomial-at h x image)) 2)))
                      (setq r (subtract r (ratio even scale)))
                      (and (not (eq even 0))
                           (list (list (as-function-of even g z x) (square-root radicand) g m)))))))
      (and (eq r 0)
           (sum-or-nil (collect ((h s g m) parts)
                         (when-let ((result (and h (antiderivative (multiply h s) z))))
                           (with-root-as (ratio w m) s result z g))))))))

;; Rows (image of x, invariant z, m) for which P/m**2 may be a function of z.
(defun involutions (p x)
  (let* ((high (degree-in p x))
         (low (degree (common-term (numerator p)) x))
         (ends (ratio (coefficient p x low) (coefficient p x high)))
         (half (quotient (- high low) 2)))
    (append (and (zerop (remainder (+ high low) 4))
                 (> half 0)
                 (or (oddp half) (not (seems-negative? ends)))
                 (let ((root (if (eq half 2) (either-root ends) (power ends (ratio 1 half)))))
                   (collect (c (list root (negate root)))
                     (list (ratio c x) (formula "x+c/x") (power x (quotient (+ high low) 4))))))
            (list (list (negate x) (power x 2) 1)))))
