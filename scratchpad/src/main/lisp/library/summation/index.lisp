;;; Sums and products in closed form.

(defforms "sp1/scratchpad/library/summation/summation"
  (sum summation :integral :arguments 4 :dummy 2 :ranges open-index-ranges)
  (prod multiplication :integral :arguments 4 :dummy 2 :ranges open-index-ranges))

(autoload "sp1/scratchpad/library/summation/summation"
          '(open-index-ranges closed-series with-series-closed))

(defforms "sp1/scratchpad/library/summation/harmonic"
  (harmonic harmonic-value :algebra :arguments 1 :up-to 2))

(autoload "sp1/scratchpad/library/summation/harmonic"
          '(harmonic-sum harmonic-derivative harmonic-number))

(fill-table 'derivative '((harmonic . harmonic-derivative)))
