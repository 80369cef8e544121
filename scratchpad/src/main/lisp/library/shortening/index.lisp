;;; The form simplify.

(define-help "sp1/scratchpad/library/shortening/help.txt")

(defforms "sp1/scratchpad/library/shortening/search" (simplify simplify-form :algebra :arguments 1))
