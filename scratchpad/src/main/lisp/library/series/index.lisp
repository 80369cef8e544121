;;; Power series.

(define-help "sp1/scratchpad/library/series/help.txt")

(defforms "sp1/scratchpad/library/series/series"
  (taylor taylor-polynomial :algebra 3 3 (2 :expansion)))
