;;; Tests that trigexpand and trigreduce undo each other.

(defun linear-waves ()
  (collect (text '("1" "sin(x)" "cos(3*x)" "sin(2*x-y)" "cos(x+y)" "sinh(2*x)" "cosh(x-3*y)"))
    (value text)))

(deftest "Reducing an expansion gives the linear form back"
  (each (a (linear-waves))
    (each (b (linear-waves))
      (let ((linear (evaluate `(trigreduce ,(multiply a b)))))
        (expect-equal linear (evaluate `(trigreduce (trigexpand ,linear))))
        (expect-equal linear (evaluate `(trigreduce (trigexpand ,(multiply a b)))))))))

(deftest "Parity and special values are taken"
  (expect-value "1/2-sin(x)" (value "trigreduce(sin(-x)+cos(pi/3))"))
  (expect-value "(1+tan(x))/(1-tan(x))" (value "trigexpand(tan(x+pi/4))")))
