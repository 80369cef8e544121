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

(deftest "A value is real, not real, or not known to be either"
  (given "p > 0")
  (each ((expected . texts)
         '((:real "x/y" "sqrt(p)" "x**(1/3)" "log(1+x**2)" "f(x)" "absval(log(x))" "arcsin(sin(x))")
           (:unreal "sqrt(-p)" "x+p*sqrt(-1)" "arcsin(2)" "log(-p)" "e**sqrt(-1)")
           (:unknown "sqrt(x)" "x*sqrt(-1)" "cos(sqrt(x))" "f(log(x))" "x**y")))
    (each (text texts) (expect-equal (list text expected) (list text (reality (value text)))))))
