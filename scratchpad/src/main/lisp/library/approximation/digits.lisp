;;; The elementary functions of an exact fraction, to any precision.
;;;
;;; The series work on integers that stand for multiples of 2**-BITS.

(defconstant +definitions+
  (parsed-table
   '((cos "sin(x+pi/2)") (tan "sin(x)/cos(x)") (cot "cos(x)/sin(x)") (sec "1/cos(x)")
     (csc "1/sin(x)")
     (arcsin "2*arctan(x/(1+(1-x**2)**(1/2)))") (arccos "pi/2-arcsin(x)") (arccot "pi/2-arctan(x)")
     (arcsec "arccos(1/x)") (arccsc "arcsin(1/x)")
     (sinh "(exp(x)-exp(-x))/2") (cosh "(exp(x)+exp(-x))/2") (tanh "sinh(x)/cosh(x)")
     (coth "cosh(x)/sinh(x)") (sech "1/cosh(x)") (csch "1/sinh(x)")
     (arsinh "log(x+(x**2+1)**(1/2))") (arcosh "log(x+(x**2-1)**(1/2))")
     (artanh "log((1+x)/(1-x))/2")
     (arcoth "artanh(1/x)") (arsech "arcosh(1/x)") (arcsch "arsinh(1/x)"))))

;; E to about BITS binary places, with VALUES for its variables. Refused where it is not real.
;; This is quick, but has no bound on its error: for that see enclosures.lisp.
(defun approximate-value (e values bits)
  (let ((near (lambda (part) (approximate-value part values bits))))
    (match e
      (_ :when (rationalp e) e)
      (_ :when (compoundp e)
       (ratio (near-polynomial (numerator e) near) (near-polynomial (denominator e) near)))
      (_ :when (assq e values) (cdr (assq e values)))
      ('pi (from-fixed (fixed-pi bits) bits))
      ('e (near-exp 1 bits))
      (('+ . terms) (rat-sum (collect (term terms) (funcall near term))))
      (('- u) (negate (funcall near u)))
      (('* a b) (multiply (funcall near a) (funcall near b)))
      (('/ a b) (ratio (funcall near a) (funcall near b)))
      (('** base exponent)
       (if (eq base 'e)
           (near-exp (funcall near exponent) bits)
           (near-power (funcall near base) (funcall near exponent) bits)))
      ((head . _) :when (get head 'numerical-value)
       (match (funcall (get head 'numerical-value) e values bits)
         ((re . im) :when (less? (magnitude im) (power 2 (- (quotient bits 2)))) re)
         (_ (refuse e " IS NOT REAL"))))
      ((name u) :when (get name 'elementary) (near-function name (funcall near u) bits))
      (_ (refuse e " HAS NO NUMERICAL VALUE")))))

;; NEAR approximates each power, so that a high one is not multiplied out exactly.
(defun near-polynomial (p near)
  (rat-sum (collect (term (terms p))
             (rat-product (cons (leading-number term)
                                (collect ((base . exponent) (merged-powers term))
                                  (funcall near
                                           (if (eq exponent 1) base (list '** base exponent)))))))))

(defun near-function (name x precision)
  (let ((bits (+ precision (* 3 (abs (binary-size x))))))
    (match name
      ('absval (magnitude x))
      ('exp (near-exp x precision))
      ('log (near-log x (+ bits (* 3 (abs (binary-size (subtract x 1)))))))
      ('sin (near-sin x bits))
      ('arctan (near-arctan x bits))
      (_ (approximate-value (second (assq name +definitions+)) (list (cons 'x x)) bits)))))

;; About the logarithm of |X| to base 2.
(defun binary-size (x) (- (integer-length (abs (numerator x))) (integer-length (denominator x))))

(defun to-fixed (x bits) (quotient (leftshift (numerator x) bits) (denominator x)))
(defun from-fixed (n bits) (ratio n (leftshift 1 bits)))

(defun near-power (base exponent bits)
  (cond ((and (fixp exponent) (< (abs exponent) 64)) (power base exponent))
        ((eq base 0) (power 0 exponent))
        ((and (not (negative? base))
              (< (denominator exponent) 16)
              (< (abs (numerator exponent)) 64))
         (let ((places (+ bits (max 0 (- (binary-size base))))))
           (power (from-fixed (integer-root (to-fixed base (* places (denominator exponent)))
                                            (denominator exponent)) places)
                  (numerator exponent))))
        ((not (negative? base))
         (near-exp (multiply exponent
                             (near-function 'log base (+ bits (abs (binary-size exponent))))) bits))
        ((oddp (denominator exponent))
         (multiply (power -1 (numerator exponent)) (near-power (negate base) exponent bits)))
        (t (refuse "AN EVEN ROOT OF A NEGATIVE NUMBER IS NOT REAL"))))

;; The sum of the terms from FIRST on, where (NEXT term n) is the term after the nth.
(defun fixed-series (first next weight)
  (let ((term first) (total 0) (n 0))
    (while (not (zerop term))
      (setq total (+ total (quotient term (funcall weight n))))
      (setq n (add1 n))
      (setq term (funcall next term n)))
    total))

(defun fixed-times (a b bits) (quotient (* a b) (leftshift 1 bits)))

;; exp(x) is exp(x/2**k) squared k times.
(defun near-exp (x precision)
  (when (> (binary-size x) 17) (refuse "THAT EXPONENTIAL IS OUT OF RANGE"))
  (let* ((halvings (max 0 (+ (binary-size x) 4)))
         (bits (+ precision halvings (* 3 (max 0 (min 20000 (- (binary-size x)))))))
         (small (to-fixed (magnitude x) (- bits halvings)))
         (value (fixed-series (leftshift 1 bits)
                              (lambda (term n) (quotient (fixed-times term small bits) n))
                              (lambda (_) 1))))
    (each (_ (interval 1 halvings)) (setq value (fixed-times value value bits)))
    (power (from-fixed value bits) (if (negative? x) -1 1))))

;; x + s*x**3/3 + x**5/5 + ..., which is artanh for SIGN 1 and arctan for -1.
(defun fixed-odd-series (x sign bits)
  (let ((square (* sign (fixed-times x x bits))))
    (fixed-series x (lambda (term _) (fixed-times term square bits)) (lambda (n) (add1 (* 2 n))))))

;; log(x) is 2*artanh((x-1)/(x+1)), once a power of 2 has been taken out.
(defun near-log (x bits)
  (when (or (eq x 0) (negative? x))
    (refuse "THE LOGARITHM OF A NUMBER THAT IS NOT POSITIVE IS NOT REAL"))
  (let* ((twos (binary-size x))
         (half-log (lambda (y)
                     (fixed-odd-series (to-fixed (ratio (add y -1) (add y 1)) bits) 1 bits))))
    (from-fixed (* 2 (+ (funcall half-log (ratio x (power 2 twos))) (* twos (funcall half-log 2))))
                bits)))

;; Machin's formula.
(defun fixed-pi (bits)
  (let ((arccot (lambda (n) (fixed-odd-series (to-fixed (ratio 1 n) bits) -1 bits))))
    (- (* 16 (funcall arccot 5)) (* 4 (funcall arccot 239)))))

(defun near-sin (x bits)
  (let* ((angle (remainder (to-fixed x bits) (* 2 (fixed-pi bits))))
         (square (- (fixed-times angle angle bits))))
    (from-fixed (fixed-series angle
                              (lambda (term n)
                                (quotient (fixed-times term square bits) (* 2 n (add1 (* 2 n)))))
                              (lambda (_) 1))
                bits)))

;; arctan(x) is 2*arctan(x/(1+sqrt(1+x**2))), used twice to make the series quick.
(defun near-arctan (x bits)
  (let* ((one (leftshift 1 bits))
         (halved (lambda (y)
                   (quotient (* y one) (+ one (integer-root (+ (* one one) (* y y)) 2))))))
    (from-fixed (* 4 (fixed-odd-series (funcall halved (funcall halved (to-fixed x bits))) -1 bits))
                bits)))
