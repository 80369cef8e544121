;;; Real limits.
