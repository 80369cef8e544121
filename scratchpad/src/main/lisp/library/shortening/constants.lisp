;;; Recognising a simple constant. A numerical value only suggests it, and it is given once proved.

(require "sp1/scratchpad/library/trigonometry/trigonometry")

(defconstant +largest-small-denominator+ 10000)

;; The small fraction, root of one, or multiple of pi that U is proved to equal; or NIL.
(defun recognized-constant (u)
  (if (eq (zero-test u) :zero)
      0
      (when-let ((value (car (complex-value u (sample-point u) 96))))
        (find (guess (constants-near value))
          (and (not (equal guess u))
               (or (eq (zero-test (subtract u guess)) :zero) (same-angle? u guess)))))))

;; Unrelated positive fractions for the variables of U.
(defun sample-point (u)
  (let ((variables (keep (variable (free-variables u)) (not (numeric? variable)))))
    (collect ((variable . n) (zip variables (interval 1 (length variables))))
      (cons variable (ratio (+ 100003 (* 7919 n n)) 314159)))))

(defun constants-near (value)
  (if-let (fraction (small-fraction value))
    (list fraction)
    (let ((turns (small-fraction (ratio value (approximate-value 'pi nil 128))))
          (square (small-fraction (power value 2))))
      (append (and turns (constant? 'pi) (list (multiply turns 'pi)))
              (and square (list (multiply (if (negative? value) -1 1) (square-root square))))))))

;; The convergent of the continued fraction of X that is small and all but equal to X, or NIL.
(defun small-fraction (x)
  (let ((fraction (convergent x 1 0)))
    (and (less? (magnitude (subtract x fraction)) (power 2 -64)) fraction)))

;; The last convergent with a small denominator. EARLIER and LATEST are the denominators so far.
(defun convergent (x earlier latest)
  (let* ((whole (floor-of x))
         (left (subtract x whole))
         (next (+ earlier (* whole latest))))
    (if (or (eq left 0)
            (> (+ latest (* next (floor-of (reciprocal left)))) +largest-small-denominator+))
        whole
        (add whole (reciprocal (convergent (reciprocal left) latest next))))))

;; Two numbers that are nearly equal are equal if the sine of their difference is 0.
(defun same-angle? (u guess)
  (let* ((difference (subtract u guess))
         (angle (numerator difference)))
    (and (numeric? u)
         (fixp (denominator difference))
         (any (name '(arcsin arccos arctan)) (kernels-headed angle name))
         (known-positive? (formula "1-angle**2"))
         (eq (zero-test (sine-of-terms angle)) :zero))))

(defun sine-of-terms (angle)
  (let ((units (collect (kernel (kernels angle)) (cons kernel (and (consp kernel) kernel)))))
    (car (sum-of-angles (summands angle) units (first +families+)))))
