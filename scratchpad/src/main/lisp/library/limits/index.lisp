;;; Real limits.

(define-help "sp1/scratchpad/library/limits/help.txt")

(defforms "sp1/scratchpad/library/limits/limits"
  (limit limit-form :algebra :arguments 3 :up-to 4 :dummy 2))

(autoload "sp1/scratchpad/library/limits/limits" '(limit real-limit))
