;;; Linear differential equations.

(define-help "sp1/scratchpad/library/differential-equations/help.txt")

(defforms "sp1/scratchpad/library/differential-equations/differential-equations"
  (ldesolve differential-solution :equations 3 4 (2 :unknown) 3))
