;;; The test for zero, which the other capabilities share.

(autoload "sp1/scratchpad/library/zero/zero" '(zero-test vanishes?))
(autoload "sp1/scratchpad/library/zero/transcendental" '(transcendental-zero-test))
(autoload "sp1/scratchpad/library/zero/factorials" '(with-factorials-aligned))
