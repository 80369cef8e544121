;;; Tests of the kinds of value.

(deftest "NIL and keywords are not variables"
  (expect (variable? 'x))
  (expect-not (any (u '(nil :vector 1 (f x))) (variable? u))))

(deftest "Vectors and relations are structures, and forms are scalars"
  (expect (all (u '((:vector 1 2) (= x 1))) (structure? u)))
  (expect (scalars? '(1 x (f x) (:kept x x))))
  (expect (form? '(f x)))
  (expect-not (form? '(** x y))))

(deftest "A sum is told by its numerator, and a polynomial by its denominator"
  (expect (sum? (value "(x+1)/y")))
  (expect-not (sum? (value "y/(x+1)")))
  (expect-not (polynomial? (value "x/2"))))

(deftest "Parts are found at any depth, each once"
  (let ((u (value "1+f(g(x)+1,x)")))
    (expect (mentions? u '(g x)))
    (expect-not (mentions-any? u '(f y)))
    (expect-equal '(x) (all-parts #'variable? u))))
