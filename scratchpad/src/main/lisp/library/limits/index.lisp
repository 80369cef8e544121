;;; Real limits.

(autoload "sp1/scratchpad/library/limits/limits" '(limit real-limit))
