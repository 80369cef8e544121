;;; Tests of the input pass.

(defun stored (head) (rule-value (first (rules-of (form-key head)))))

(deftest "What is free of the parameters is worked out, and the rest is residual"
  (given "a=2" "f(x)=(a+1)*x")
  (expect-equal (list :waiting (list '* 3 (dummy-for 'x)) 0) (stored 'f)))

(deftest "A quotient is not cancelled before its argument is known"
  (given "f(x)=x/x")
  (expect-refusal "CAN'T DO: 0/0 IS UNDEFINED" (evaluate '(f 0))))

(deftest "A parameter captures its name in the values of other names"
  (given "u=x**2" "f(x)=u")
  (expect-equal 9 (evaluate '(f 3))))
