;;; Graphs in the characters of the ball.

(define-help "sp1/scratchpad/library/plotting/help.txt")

(defforms "sp1/scratchpad/library/plotting/plotting" (plot picture :algebra :arguments 4 :dummy 2))

(autoload "sp1/scratchpad/library/plotting/plotting" '(picture-notation picture-curve))

(define-operators '((:picture . identity)))
(fill-table 'notation '((:picture . picture-notation)))
(fill-table 'drawing '((:picture . picture-curve)))
