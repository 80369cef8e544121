;;; Matrices.

(define-help "sp1/scratchpad/library/matrices/help.txt")

(defforms "sp1/scratchpad/library/matrices/matrices"
  (det determinant :algebra :arguments 1)
  (rank matrix-rank :algebra :arguments 1)
  (trace matrix-trace :algebra :arguments 1)
  (transpose transposed :algebra :arguments 1)
  (identity identity-matrix :algebra :arguments 1))

(defforms "sp1/scratchpad/library/matrices/spectra"
  (nullspace null-space :algebra :arguments 1)
  (eigenvalues matrix-eigenvalues :algebra :arguments 1)
  (eigenvectors matrix-eigenvectors :algebra :arguments 1))

(autoload "sp1/scratchpad/library/matrices/spectra" '(exponential-of-matrix symbolic-matrix-power))
(autoload "sp1/scratchpad/library/matrices/matrices" '(inverse-of-matrix power-of-matrix))

(fill-hook 'matrix-inverse 'inverse-of-matrix)
(fill-hook 'matrix-power 'power-of-matrix)
