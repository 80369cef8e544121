;;; Matrices.

(define-help "sp1/scratchpad/library/matrices/help.txt")

(defforms "sp1/scratchpad/library/matrices/matrices"
  (det determinant :algebra :arguments 1)
  (rank matrix-rank :algebra :arguments 1)
  (trace matrix-trace :algebra :arguments 1)
  (transpose transposed :algebra :arguments 1))

(autoload "sp1/scratchpad/library/matrices/matrices" '(inverse-of-matrix power-of-matrix))

(fill-hook 'matrix-inverse 'inverse-of-matrix)
(fill-hook 'matrix-power 'power-of-matrix)
