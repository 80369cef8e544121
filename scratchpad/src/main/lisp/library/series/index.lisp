;;; Power series.

(define-help "sp1/scratchpad/library/series/help.txt")

(defforms "sp1/scratchpad/library/series/taylor"
  (taylor taylor-polynomial :algebra 3 4 (2 :expansion)))
