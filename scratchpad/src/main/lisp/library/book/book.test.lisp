;;; Tests that the layout of a textbook shows the very value.

(defun book-samples ()
  (collect (text '("x" "-3/2" "x**2-1" "2**n" "3**(-2*n)" "e**(-a*t)" "sqrt(1-x**2)" "1/sqrt(2*x)"
                   "(1-a*x)**3" "f(x)" "1/(2*x+4*a)" "x**n"))
    (value text)))

(deftest "What is printed reads back as the value"
  (each (a (book-samples))
    (each (b (book-samples))
      (each (u (list (subtract a b) (ratio a b) (ratio (add a 1) (multiply b 6))))
        (expect (same-value? u (value (linear-text (book-tree u)))))))))
