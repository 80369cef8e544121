;;; Systems of linear equations.

(require "sp1/scratchpad/library/tools/elimination")
(require "sp1/scratchpad/library/tools/exceptions")

;; Nothing else may depend on an unknown, but a derivative may be one beside its function.
(defun check-polynomial (p unknowns)
  (each (kernel (kernels p))
    (when-let ((x (and (not (member kernel unknowns))
                       (not (headed? kernel :df))
                       (find (x unknowns) (not (free-of? kernel x))))))
      (refuse "SOLVE CANNOT GET " x " OUT OF " kernel))))

;; Pairs (unknown . value) that make the polynomials ZEROS zero, or :inconsistent.
;; An unknown that is free gets no pair.
(defun linear-solution (zeros unknowns)
  (let ((count (length unknowns)))
    (bind (pivots . others) (eliminate (collect (p zeros) (linear-row p unknowns)) count)
      (take-for-nonzero (pivotal-minor pivots))
      (if (all (row others)
            (or (vanishes? (last-item row)) (not (take-for-nonzero (last-item row)))))
          (collect ((column . row) pivots)
            (cons (nth column unknowns)
                  (ratio (sum-of (collect ((place . (c . x))
                                           (zip (interval 0 count)
                                                (zip row (append unknowns '(1)))))
                                   (if (assq place pivots) 0 (multiply c x))))
                         (opposite (nth column row)))))
          :inconsistent))))

;; The coefficients of the unknowns, and then the constant term.
(defun linear-row (p unknowns)
  (check-polynomial p unknowns)
  (let ((row (collect (x unknowns) (coefficient p x 1)))
        (constant (polynomial-substitute p (collect (x unknowns) (cons x 0)))))
    (unless (linear-in-all? p unknowns)
      (refuse "THE EQUATION " (list '= p 0) " IS NOT LINEAR"))
    (append row (list constant))))

(defun linear-in-all? (p unknowns)
  (all (x unknowns)
    (and (<= (degree p x) 1)
         (all (kernel (kernels (coefficient p x 1))) (not (member kernel unknowns))))))
