;;; Tests of refusals.

(deftest "A refusal writes values as they would be typed"
  (expect-refusal "CAN'T DO: F(X) IS ODD" (refuse '(f x) " IS ODD")))

(deftest "A bare refusal keeps its cause apart"
  (expect-equal '("CAN'T DO" "X IS ODD") (catch :refusal (refuse-barely 'x " IS ODD"))))
