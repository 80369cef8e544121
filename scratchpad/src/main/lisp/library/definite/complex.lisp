;;; Complex integrands, split into real and imaginary parts, which have no branch cuts to cross.

(require "sp1/scratchpad/library/trigonometry/trigonometry")

;; (re . im) of U, whose variables are real; NIL if the imaginary unit is inside a function.
(defun integrand-parts (given)
  (let* ((i (square-root -1))
         (u (map-deep #'by-euler-formula given))
         (conjugate (replace-kernels (list (cons i (negate i))) (denominator u)))
         (top (multiply (numerator u) conjugate))
         (bottom (multiply (denominator u) conjugate)))
    (and (not (any (kernel (remove i (kernels u))) (complex? kernel)))
         (cons (ratio (coefficient top i 0) bottom) (ratio (coefficient top i 1) bottom)))))

(defun by-euler-formula (kernel)
  (let* ((i (square-root -1))
         (line (and (headed? kernel '**) (euler? (second kernel)) (linear-in (third kernel) i))))
    (if line
        (bind (angle . growth) line (formula "e**growth*(cos(angle)+i*sin(angle))"))
        kernel)))
