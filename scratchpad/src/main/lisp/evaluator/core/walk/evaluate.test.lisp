;;; Tests of substitution and simplification.

(deftest "A name is replaced, and its replacement is evaluated in turn"
  (given "a='b+1'" "b=2")
  (expect-equal 3 (evaluate 'a))
  (expect-equal 'c (evaluate 'c)))

(deftest "Simplification alone applies no rule"
  (given "a=2")
  (expect-equal 'a (simplified '(+ a b (- b)))))

(deftest "A quote puts evaluation off by one step"
  (given "a=2")
  (expect-equal 'a (evaluate '(:quote a))))

(deftest "An undecided IF keeps both branches, and a decided one evaluates only its own"
  (expect-equal '(:if (> x 0) 1 2) (evaluate '(:if (> x 0) 1 2)))
  (expect-equal 1 (evaluate '(:if (> 1 0) 1 (/ 1 0)))))

(deftest "A language's own operator comes before that of the table"
  (let ((*language* (make-language '((+ . second))))) (expect-equal 4 (evaluate '(+ 4 5)))))
