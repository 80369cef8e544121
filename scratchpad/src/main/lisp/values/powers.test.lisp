;;; Tests of powers whose exponent is not an integer.

(defun root-kernel (base degree) (list '** base (ratio 1 degree)))

(deftest "Whole powers leave a root"
  (expect-equal (rat-multiply 2 (root-kernel 3 2)) (square-root 12))
  (expect-equal (ratio 4 9) (power (ratio 8 27) (ratio 2 3)))
  (expect-equal 10007 (square-root (* 10007 10007))))

(deftest "Odd roots are real"
  (expect-equal -2 (power -8 (ratio 1 3)))
  (expect-equal 'x (power (power 'x 3) (ratio 1 3))))

(deftest "The root of a square keeps its sign only if that is known"
  (expect-equal '(absval x) (square-root (power 'x 2)))
  (given "x>0")
  (expect-equal 'x (square-root (power 'x 2))))

(deftest "A root is not split over factors that may be negative"
  (expect-equal (root-kernel (multiply 'x 'y) 2) (square-root (multiply 'x 'y))))

(deftest "Like powers merge"
  (expect-equal -1 (multiply (square-root -1) (square-root -1)))
  (expect-equal 'x (multiply (power 'x (ratio 1 3)) (power 'x (ratio 2 3))))
  (expect-equal 'x (ratio (power 'x (add 'n 1)) (power 'x 'n))))

(deftest "A denominator loses its roots unless that adds a pole"
  (expect-equal (subtract (square-root 2) 1) (reciprocal (add (square-root 2) 1)))
  (expect-equal 1 (numerator (reciprocal (add (square-root 'x) 1)))))

(deftest "A power of zero depends on the sign of the exponent"
  (expect-equal 0 (power 0 (ratio 1 2)))
  (expect-equal '(** 0 n) (power 0 'n))
  (expect-refusal "CAN'T DO: 0**0 IS UNDEFINED" (power 0 0))
  (expect-refusal "CAN'T DO: DIVISION BY ZERO" (power 0 -1)))

(deftest "An integer root lies between consecutive powers"
  (each (n (cons (expt 10 40) (interval 0 130)))
    (each (k '(2 3 7))
      (let ((root (integer-root n k)))
        (expect (and (<= (expt root k) n) (< n (expt (add1 root) k))))))))

(deftest "An absolute value gives up its numeric factor"
  (expect-equal (multiply 2 '(absval x)) (absolute-value (multiply -2 'x))))
