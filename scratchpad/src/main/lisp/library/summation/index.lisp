;;; Sums and products in closed form.

(defforms "sp1/scratchpad/library/summation/summation"
  (sum summation :integral 4 4 (2 :dummy open-index-ranges))
  (prod multiplication :integral 4 4 (2 :dummy open-index-ranges)))

(autoload "sp1/scratchpad/library/summation/summation" '(open-index-ranges closed-series))
