;;; Where a value is real near a point, and which branch it takes where it is not.

;; Whether the formula being expanded is known not to cross a branch cut.
(defvar *on-one-branch* nil)

;; What must not be negative if a root, a power or a function of a real argument is to be real.
(defun real-margin (kernel)
  (match kernel
    (('** base _) (and (not (known-real? kernel)) base))
    ((name u) :when (and (function-entry name :real) (not (known-real? kernel)))
     (function-entry-at name :real u))))

;; NIL if U is real near a point, and else a constant that would have to be positive for that.
;; NEAR gives a constant with the sign that a part of U has there.
(defun doubt-of-reality (u near)
  (or (any (part (subexpressions u)) (doubt-of-reality part near))
      (when-let ((margin (real-margin u)) (sign (funcall near margin)))
        (doubt-of-sign sign))))

;; The constant C, unless it is positive in general position.
(defun doubt-of-sign (c) (and (or (eq c 0) (memq -1 (signs c))) c))

;; Whether the constant C may be on a cut along the negative axis.
(defun perhaps-on-cut? (c) (and (known-real? c) (memq -1 (signs c))))

;; Whether C, though not real in general, falls on that cut at some values of integer parameters.
(defun on-cut-at-integers? (c)
  (match (and (not (known-real? c)) (attempt (complex-parts c)))
    ((real . imaginary)
     (and (memq -1 (signs real))
          (not (numeric? imaginary))
          (memq 0 (signs imaginary))
          (all (x (free-variables imaginary)) (eq (integrality x) 1))))))

;; The inverse function NAME of U in simpler ones, or NIL if there are none. Unless it is known to
;; be REAL, it needs the formula for its principal value.
(defun inverse-in-logarithms (name u real)
  (and (function-entry name :in-logarithms)
       (or (and (not real) (function-entry-at name :principal u))
           (function-entry-at name :in-logarithms u))))
