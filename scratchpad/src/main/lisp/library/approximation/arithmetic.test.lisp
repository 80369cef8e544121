;;; Tests of the numerical walk. The expected values are in thousandths.

(require "sp1/scratchpad/library/approximation/enclosures")
(require "sp1/scratchpad/library/approximation/floats")

(defun near? (z re im) (< (z-distance (z-scale 1000.0 z) (cons (float re) (float im))) 1.0))

(defun by-balls (e)
  (let ((z (complex-value e nil 60))) (cons (to-float (car z)) (to-float (cdr z)))))

(deftest "Balls and floats take the same principal values"
  (each ((text re im) '(("arcosh(-2)" 1317 3142) ("arsech(-1/2)" 1317 3142) ("artanh(2)" 549 -1571)
                        ("artanh(-2)" -549 1571) ("arcoth(1/2)" 549 -1571) ("arcsin(2)" 1571 -1317)
                        ("arccos(-2)" 3142 -1317) ("arctan(2*sqrt(-1))" 1571 549)
                        ("log(-2)" 693 3142) ("(-16)**(1/4)" 1414 1414) ("(-8)**(1/3)" -2000 0)
                        ("(-8)**(2/3)" 4000 0) ("cos(1+sqrt(-1))" 834 -989)))
    (expect (near? (by-balls (value text)) re im))
    (expect (near? (value-in +floats+ (value text) nil) re im))))

(deftest "Fractions refuse to leave the real numbers"
  (expect-equal -2 (approximate-value (value "x**(1/3)") '((x . -8)) 40))
  (expect-refusal "CAN'T DO: AN EVEN ROOT OF A NEGATIVE NUMBER IS NOT REAL"
                  (approximate-value (value "arcsin(x)") '((x . 2)) 40)))
