;;; Tests of the matcher.

;; The values of the dummies for U and V in the first match, as a list.
(defun first-match (pattern text)
  (match-pattern (substitute (collect (name '(u v)) (cons name (dummy-for name))) pattern)
                 (value text)
                 nil
                 (lambda (found) (collect (name '(u v)) (cdr (assq (dummy-for name) found))))))

(deftest "A bare dummy takes the terms that the other patterns leave"
  (expect-equal (list 'x (value "a+b")) (first-match '(+ v (f u)) "a+f(x)+b")))

(deftest "A repeated dummy makes the matcher backtrack"
  (expect-equal '(y (f x)) (first-match '(* (f u) (g u) v) "f(x)*f(y)*g(y)"))
  (expect-not (first-match '(* (f u) (g u) v) "f(x)*f(z)*g(y)")))
