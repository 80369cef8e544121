;;; Recognising a simple constant. A numerical value only suggests it, and it is given once proved.

(defconstant +largest-small-denominator+ 10000)

;; The small fraction, root of one, or multiple of pi that U is proved to equal; or NIL.
(defun recognized-constant (u)
  (find (guess (if-let (value (sample-value u)) (constants-near value) '(0)))
    (eq (zero-test (subtract u guess)) :zero)))

;; The real part of U at a point within the ranges of its variables, or NIL.
(defun sample-value (u)
  (any (point (sample-points (independent-unknowns u) '(1))) (car (complex-value u point 96))))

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
