;;; Tests of signs and of three-valued conditions.

(deftest "Signs follow from the terms"
  (expect-equal '(0 1) (signs (value "x**2")))
  (expect-equal '(1) (signs (value "x**2+x+1")))
  (expect-equal '(-1 0 1) (signs (value "x+1"))))

(deftest "Bounds are substituted with a slack, even through a chain"
  (given "x > y" "y >= 2")
  (expect-equal '(1) (signs (value "x-2")))
  (expect-equal '(-1 0 1) (signs (value "x-3"))))

(deftest "A condition is true, false or left over"
  (given "x > 0")
  (expect-equal '(1 0 (> x 1)) (collect (e '((> x -1) (< x 0) (> x 1))) (decide e))))
