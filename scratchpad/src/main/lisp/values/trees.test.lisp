;;; Tests of the trees in which scalars print.

(defun printed-tree (text) (scalar-tree (value text) #'identity))

(deftest "A sum starts with a positive term if it has one"
  (expect-equal '(+ 1 (- x)) (printed-tree "-x+1"))
  (expect-equal '(+ (** x 2) (* 2 x) 1) (printed-tree "(x+1)**2")))

(deftest "A negative power goes below the line"
  (expect-equal '(/ y (** x 2)) (printed-tree "y*x**(-2)")))

(deftest "Factors go: numbers, A to H, X to Z, other variables, forms"
  (expect-equal '(* 2 a x n (f x)) (printed-tree "f(x)*n*x*a*2")))

(deftest "The flag ORDER puts its kernels first"
  (let ((*order* '(y))) (expect-equal '(+ y x) (printed-tree "x+y"))))

(deftest "Roots of numbers are joined"
  (expect-equal (list '** 6 (ratio 1 2)) (printed-tree "2**(1/2)*3**(1/2)")))
