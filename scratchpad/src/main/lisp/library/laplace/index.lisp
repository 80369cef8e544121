;;; Laplace transforms.

(define-help "sp1/scratchpad/library/laplace/help.txt")

(defforms "sp1/scratchpad/library/laplace/laplace"
  (laplace laplace-transform :equations :arguments 3 :dummy 2 :ranges time-ranges))

(defforms "sp1/scratchpad/library/laplace/inverse"
  (invlaplace inverse-laplace-transform :equations :arguments 3 :dummy 2))

(autoload "sp1/scratchpad/library/laplace/laplace" '(time-ranges))
