;;; The subresultant remainder sequence of Collins and Brown.
;;;
;;; It is Euclid's algorithm without fractions. Each pseudo-remainder has a factor that is known in
;;; advance, and dividing it out leaves a minor of Sylvester's matrix, so the coefficients stay of
;;; moderate size. Every kernel is an unknown here, so that each division is exact.

;; The resultant of the polynomials A and B in X, followed by their remainders in rising degree.
(defun subresultant-chain (a b x)
  (if (< (degree a x) (degree b x))
      (chain-after (list b) a 1 1 (exchange-sign a b x) x)
      (chain-after (list a) b 1 1 1 x)))

(defun exchange-sign (a b x) (if (oddp (* (degree a x) (degree b x))) -1 1))
(defun main-coefficient (p x) (cdar (coefficients p x)))

;; B is the next remainder after the CHAIN. G and H are the divisors that Collins names so.
(defun chain-after (chain b g h sign x)
  (if (eq b 0)
      (cons 0 chain)
      (let* ((a (first chain))
             (gap (- (degree a x) (degree b x)))
             (lead (main-coefficient b x))
             (next-h (rat-multiply (rat-power lead gap) (rat-power h (- 1 gap)))))
        (if (eq (degree b x) 0)
            (cons (rat-multiply sign next-h) chain)
            (chain-after (cons b chain)
                         (polynomial-quotient (scaled-remainder a b x)
                                              (rat-multiply g (rat-power h gap)))
                         lead next-h (* sign (exchange-sign a b x)) x)))))

;; The pseudo-remainder: A is first multiplied by enough powers of the leading coefficient of B.
(defun scaled-remainder (a b x)
  (let ((n (degree b x))
        (lead (main-coefficient b x)))
    (fold (left a) (k (reverse (interval n (degree a x))))
      (rat-add (rat-multiply lead left)
               (rat-product (list -1 (coefficient left x k) (rat-power x (- k n)) b))))))
