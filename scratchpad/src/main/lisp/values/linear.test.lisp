;;; Tests of values seen as polynomials in one kernel.

(deftest "A line gives its slope and intercept, and is rebuilt from them"
  (let ((line (linear-in (value "(a*x+b)/c") 'x)))
    (expect-equal (cons (value "a/c") (value "b/c")) line)
    (expect-value "(2*a+b)/c" (on-line line 2))))

(deftest "Nothing else is linear"
  (each (text '("a" "x**2" "x/(x+1)" "x+f(x)" "(x,x)"))
    (expect-not (linear-in (value text) 'x))))

(deftest "A missing power has the coefficient zero"
  (expect-equal 3 (coefficient (value "(x+1)**3") 'x 2))
  (expect-equal 0 (coefficient (value "x**2+1") 'x 1)))
