;;; Tests of division, multiples, remainders and extremes by what defines them.

(defun sample-polynomials ()
  (collect (text '("3" "x" "2*x-1" "a*x**2+b" "(x-1)**2*(x+a)" "x**5/3-sqrt(2)*x" "x**2-1"))
    (value text)))

(defun form-of (name &rest arguments) (evaluate (cons name arguments)))

(deftest "The quotient and a remainder of lower degree give back the dividend"
  (each (p (sample-polynomials))
    (each (q (sample-polynomials))
      (let ((left (form-of 'remainder p q 'x)))
        (expect (same-value? p (add left (multiply q (form-of 'quotient p q 'x)))))
        (expect (holds? '< (form-of 'degree left 'x) (form-of 'degree q 'x)))))))

(deftest "The lcm times the gcd is the product"
  (each (p (take 5 (sample-polynomials)))
    (each (q (take 5 (sample-polynomials)))
      (expect-equal (multiply p q) (multiply (form-of 'lcm p q) (form-of 'gcd p q))))))

(deftest "A modulus lies between 0 and the divisor, and differs by a multiple of it"
  (each (a (cdr (value "(-7,0,6,22/7,-pi,sqrt(200))")))
    (each (m (cdr (value "(3,-3,-1/2,pi)")))
      (let ((left (form-of 'mod a m)))
        (expect (fixp (ratio (subtract a left) m)))
        (expect-equal 0 (form-of 'floor (ratio left m)))))))

(deftest "Extremes keep only the arguments that may win"
  (expect-value "max(x+1,y)" (value "max(x,y-1,x+1,y)"))
  (expect-value "3" (value "min((22/7,pi),3,inf)")))

(deftest "A rule of the user's comes first, and its form is not spelled out"
  (given "mod(a,b)=a+b, a>0")
  (expect-value "10" (value "mod(7,3)"))
  (expect-not (stands-for-cases? (value "mod(x,3)"))))
