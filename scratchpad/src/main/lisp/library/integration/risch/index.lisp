;;; Risch's algorithm, and the integration of every rational function.

(define-help "sp1/scratchpad/library/integration/risch/help.txt")

(defforms "sp1/scratchpad/library/integration/risch/root-sums"
  (rootsum root-sum :calculus :arguments 3 :variable 2))
(define-binders '((rootsum :inside :dummy :inside)))

(autoload "sp1/scratchpad/library/integration/risch/root-sums"
          '(root-sum-derivative root-sum-number with-root-sums-closed))
(autoload "sp1/scratchpad/library/integration/risch/risch"
          '(complete-rational-integral risch-integral proved-not-elementary?))

(fill-table 'derivative '((rootsum . root-sum-derivative) (open-rootsum . root-sum-derivative)))
(fill-table 'numerical-value '((rootsum . root-sum-number)))
