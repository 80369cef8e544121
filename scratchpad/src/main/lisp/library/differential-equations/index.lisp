;;; Differential equations.

(define-help "sp1/scratchpad/library/differential-equations/help.txt")

(defforms "sp1/scratchpad/library/differential-equations/differential-equations"
  (ldesolve differential-solution :equations :arguments 3 :up-to 4 :unknown 2 :variable 3))

(defforms "sp1/scratchpad/library/differential-equations/dsolve"
  (dsolve general-differential-solution :equations :arguments 3 :up-to 4 :unknown 2 :variable 3))

(autoload "sp1/scratchpad/library/differential-equations/systems" '(linear-system-solution))
