;;; The methods for a0*y + a1*y' + ... = forcing, where FACTORS is (a0 a1 ... 1). Each gives
;;; (particular solution . solutions without the forcing). ORIGIN is the point at which values will
;;; be given, or NIL.

(require "sp1/scratchpad/library/laplace/inverse")
(require "sp1/scratchpad/library/differential-equations/continuity")

(defun solution-parts (forcing factors x origin)
  (cond ((all (c factors) (free-of? c x)) (constant-coefficient-parts factors forcing x origin))
        ((null (cddr factors)) (first-order-parts (first factors) forcing x origin))
        (t (refuse "ABOVE THE FIRST ORDER THE COEFFICIENTS MUST BE CONSTANT"))))

;; By the integrating factor.
(defun first-order-parts (p forcing x origin)
  (let* ((growth (power (euler) (some-integral p x origin)))
         (factor (taking-as-real (with-identities growth))))
    (list (ratio (some-integral (multiply factor forcing) x origin) factor)
          (reciprocal factor))))

(defun constant-coefficient-parts (factors forcing x origin)
  (let* ((s (fresh-variable))
         (characteristic (characteristic-polynomial factors s))
         (basis (gather ((factor . times) (factors-in characteristic s))
                  (gather (n (interval 0 (sub1 times)))
                    (collect (u (factor-solutions factor s x)) (multiply (power x n) u))))))
    (cons (if (waves-of forcing x)
              (without-multiples
               (rational-inverse (ratio (smooth-transform forcing x s) characteristic) s
                                 x) basis x)
              (duhamel-solution (rational-inverse (reciprocal characteristic) s x) forcing x
                                origin))
          basis)))

(defun characteristic-polynomial (factors s)
  (sum-of (collect ((n . c) (zip (interval 0 (length factors)) factors)) (multiply c (power s n)))))

(defun factor-solutions (factor s x)
  (gather (part (or (real-factors factor s)
                    (refuse "THE CHARACTERISTIC POLYNOMIAL DOES NOT SPLIT INTO QUADRATICS")))
    (if (and (eq (degree-in part s) 2) (seems-negative? (discriminant part s)))
        (let ((a (ratio (coefficient part s 1) -2))
              (b (magnitude (ratio (either-root (opposite (discriminant part s))) 2))))
          (list (formula "e**(a*x)*cos(b*x)") (formula "e**(a*x)*sin(b*x)")))
        (collect (root (roots-of part s)) (formula "e**(root*x)")))))

(defun without-multiples (u basis x)
  (sum-of (keep (term (summands u)) (not (any (other basis) (free-of? (ratio term other) x))))))

;; The integral of g(x-v)*forcing(v), with g, the response to an impulse, split into products.
(defun duhamel-solution (g forcing x origin)
  (let* ((v (fresh-variable))
         (shifted (without-phases (value-at g x (subtract x v)) x)))
    (trigonometric-simplification
     (sum-of (collect (term (summands shifted))
               (bind (outside . inside) (split-constant term v)
                 (multiply outside
                           (some-integral (multiply (value-at inside v x) forcing) x
                                          origin))))))))
