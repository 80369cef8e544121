;;; Risch's algorithm, and the integration of every rational function.

(define-help "sp1/scratchpad/library/risch/help.txt")

(defforms "sp1/scratchpad/library/risch/root-sums" (rootsum root-sum :calculus 3 3 2))
(define-binders '((rootsum :inside :dummy :inside)))

(autoload "sp1/scratchpad/library/risch/root-sums"
          '(root-sum-derivative root-sum-number with-root-sums-closed))
(autoload "sp1/scratchpad/library/risch/risch"
          '(complete-rational-integral risch-integral proved-not-elementary?))

(fill-table 'derivative '((rootsum . root-sum-derivative) (open-rootsum . root-sum-derivative)))
(fill-table 'numerical-value '((rootsum . root-sum-number)))

(define-later-integration 'complete-rational-integral 10)
(define-later-integration 'risch-integral 20)
