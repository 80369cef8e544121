;;; The identities of the elementary functions.

(define-help "sp1/scratchpad/library/trigonometry/help.txt")

(defforms "sp1/scratchpad/library/trigonometry/trigonometry"
  (trigsimp trigonometric-simplification :algebra :arguments 1))

(defforms "sp1/scratchpad/library/trigonometry/expansion"
  (trigexpand trigonometric-expansion :algebra :arguments 1)
  (trigreduce trigonometric-reduction :algebra :arguments 1))

(autoload "sp1/scratchpad/library/trigonometry/trigonometry" '(trig-normal))
(autoload "sp1/scratchpad/library/trigonometry/identities" '(with-roots-split with-identities))
