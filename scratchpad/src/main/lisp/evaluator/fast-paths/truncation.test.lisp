;;; Tests of the truncation of a series' argument.

(deftest "A power that is too large to multiply out has its first terms"
  (expect-equal (evaluate '(+ 1 (* 5000 a x) (* 5000 b (** x 2)) (* 12497500 (** a 2) (** x 2))))
                (evaluate '(taylor (** (+ 1 (* a x) (* b (** x 2))) 5000) x 2))))

(deftest "A high power is kept if a divisor brings it down"
  (given "f(u)=u**3-1")
  (expect-equal (evaluate '(+ 3 (* 3 x))) (evaluate '(taylor (/ (f (+ 1 x)) x) x 1))))
