;;; Sums and products in closed form.

(defforms "sp1/scratchpad/library/summation/summation"
  (sum summation :integral 4 4 (2 :dummy summation-ranges))
  (prod multiplication :integral 4 4 (2 :dummy summation-ranges)))

(autoload "sp1/scratchpad/library/summation/summation" '(summation-ranges closed-series))
