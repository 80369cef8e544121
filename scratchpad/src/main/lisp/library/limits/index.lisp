;;; Real limits.

(define-help "sp1/scratchpad/library/limits/help.txt")

(defforms "sp1/scratchpad/library/limits/limits"
  (limit limit-form :algebra 3 4 (2 :dummy)))

(autoload "sp1/scratchpad/library/limits/limits" '(limit real-limit))
