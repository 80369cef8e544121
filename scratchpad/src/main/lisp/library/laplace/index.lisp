;;; Laplace transforms.

(define-help "sp1/scratchpad/library/laplace/help.txt")

(defforms "sp1/scratchpad/library/laplace/laplace"
  (laplace laplace-transform :equations 3 3 (2 :dummy time-ranges)))

(defforms "sp1/scratchpad/library/laplace/inverse"
  (invlaplace inverse-laplace-transform :equations 3 3 (2 :dummy)))

(autoload "sp1/scratchpad/library/laplace/laplace" '(time-ranges))
