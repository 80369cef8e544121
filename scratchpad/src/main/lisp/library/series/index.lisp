;;; Power series.

(define-help "sp1/scratchpad/library/series/help.txt")

(defforms "sp1/scratchpad/library/series/taylor"
  (taylor taylor-polynomial :algebra :arguments 3 :up-to 4 :expansion 2))

(autoload "sp1/scratchpad/library/series/taylor" '(truncated-tree))
(fill-hook 'leading-part 'truncated-tree)
