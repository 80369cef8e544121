;;; The form solve: linear systems, and one polynomial whose factors are at most quadratic.

(require "sp1/scratchpad/library/tools/elimination")
(require "sp1/scratchpad/library/tools/univariate")

(defun solution (equations wanted)
  (let ((unknowns (remove-duplicates (if (vector? wanted) (elements wanted) (list wanted))))
        (zeros (zeros-of equations)))
    (each (x unknowns)
      (when (or (fixp x) (compoundp x) (structure? x))
        (refuse "THE UNKNOWN " x " IS NOT A VARIABLE OR A FORM")))
    (vector-from
     (collect ((x . value)
               (if (and (null (rest zeros))
                        (null (rest unknowns))
                        (> (degree-in (first zeros) (first unknowns)) 1))
                   (polynomial-solution (first zeros) (first unknowns))
                   (system-solution zeros unknowns)))
       (list '= x value)))))

;; The expressions that the equations make zero.
(defun zeros-of (u)
  (match u
    (_ :when (vector? u) (gather (element (elements u)) (zeros-of element)))
    (('= left right) (zeros-of (subtract left right)))
    (_ :when (or (structure? u) (logical? u)) (refuse u " IS NOT AN EQUATION"))
    (_ (list u))))

;; Nothing else may depend on an unknown, but a derivative may be one beside its function.
(defun check-polynomial (p unknowns)
  (each (kernel (kernels p))
    (when-let ((x (and (not (member kernel unknowns))
                       (not (headed? kernel :df))
                       (find (x unknowns) (not (free-of? kernel x))))))
      (refuse "SOLVE CANNOT GET " x " OUT OF " kernel))))

(defun polynomial-solution (u x)
  (check-polynomial (numerator u) (list x))
  (collect (root (remove-duplicates
                  (gather ((factor . _) (factors-in u x))
                    (gather (part (or (real-factors factor x)
                                      (refuse "THE FACTOR " factor
                                              " DOES NOT SPLIT INTO QUADRATICS")))
                      (keep (root (roots-of part x)) (defined-at? u (list (cons x root))))))))
    (cons x root)))

(defun defined-at? (u pairs) (attempt (not (vanishes? (simplified-with pairs (denominator u))))))

(defun system-solution (zeros unknowns)
  (let ((pairs (linear-solution (collect (u zeros) (numerator u)) unknowns)))
    (when (or (eq pairs :inconsistent)
              (any (u zeros) (eq (replace-in-polynomial pairs (denominator u)) 0)))
      (refuse "THE EQUATIONS ARE INCONSISTENT"))
    pairs))

;; Pairs (unknown . value) that make the polynomials ZEROS zero, or :inconsistent.
;; An unknown that is free gets no pair.
(defun linear-solution (zeros unknowns)
  (let ((count (length unknowns)))
    (bind (pivots . others) (eliminate (collect (p zeros) (linear-row p unknowns)) count)
      (if (all (row others) (vanishes? (last-item row)))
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
    (unless (and (all (x unknowns) (<= (degree p x) 1))
                 (all (c row) (all (kernel (kernels c)) (not (member kernel unknowns)))))
      (refuse "THE EQUATION " (list '= p 0) " IS NOT LINEAR"))
    (append row (list constant))))
