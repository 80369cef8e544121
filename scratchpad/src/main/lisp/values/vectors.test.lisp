;;; Tests of taking vectors apart.

(deftest "The empty vector is zero"
  (expect-equal 0 (vector-from nil))
  (expect-not (elements 0)))

(deftest "Only items numbered from 1 make a plain vector"
  (expect-equal '(:vector a b) (vector-of (items-of '(:vector a b))))
  (expect-equal '(:sequence (:at 0 a)) (vector-of '((:at 0 a)))))

(deftest "A run is counted without being written out"
  (expect-equal 'n (vector-length (value "(1,2,...,n)")))
  (expect-equal 'inf (vector-length (value "(1,2,...)")))
  (expect (open-ended? (value "(1,2,...,n)")))
  (expect-equal '(1 3 5 7) (elements (value "(1,3,...,7)"))))

(deftest "A scalar has no elements"
  (expect-refusal "CAN'T DO: X IS NOT A VECTOR" (elements 'x)))

(deftest "A function is distributed over nested vectors and equations"
  (expect-equal '(:vector (:vector 2 3) (= 4 5))
                (distribute #'add1 '(:vector (:vector 1 2) (= 3 4)))))
