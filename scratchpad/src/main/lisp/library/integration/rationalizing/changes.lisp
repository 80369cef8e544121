;;; What the changes of variable have in common.

(require "sp1/scratchpad/library/integration/strategy")

;; The roots in U, at any depth, that depend on X.
(defun varying-roots (u x) (all-parts (lambda (part) (and (root? part) (not (free-of? part x)))) u))

(defun root-index (root) (denominator (third root)))

;; U, which is rational in X, as a function of Y alone where the polynomial ZERO is 0; or NIL.
(defun free-modulo (u zero x)
  (let ((h (ratio (modulo (numerator u) zero x) (modulo (denominator u) zero x))))
    (and (free-of? h x) h)))

;; The rational function U of X as one of Y, which stands for the rational function G; or NIL.
(defun as-function-of (u g y x)
  (and (zerop (remainder (rational-degree u x) (rational-degree g x)))
       (free-modulo u (subtract (numerator g) (multiply y (denominator g))) x)))

(defun rational-degree (u x) (max (degree (numerator u) x) (degree (denominator u) x)))

(defun distinct-factors (p x) (collect ((factor . _) (factors-in p x)) factor))

(defun has-plain-root? (u) (and (not (eq u 0)) (null (kernels-headed (either-root u) '**))))

;;; Simple radicals

;; W to the power INDEX is the polynomial RADICAND.
(defrecord curve w index radicand)

;; The rational function whose Qth power, taken out of P, leaves a polynomial with no Qth power.
(defun whole-root (p q x)
  (product-of (append (collect ((factor . n) (factors-in (numerator p) x))
                        (power factor (quotient n q)))
                      (collect ((factor . n) (factors-in (denominator p) x))
                        (power factor (floor-of (ratio (- n) q)))))))
