;;; The arithmetic of fractions, with the elementary functions to any precision.
;;;
;;; Each function brings its argument near 0 by an identity, and then sums a Taylor series in fixed
;;; point: on integers that stand for multiples of 2**-BITS. This arithmetic is quick, but it is
;;; only real, and has no bound on its error: for that see balls.lisp.

(require "sp1/scratchpad/library/approximation/arithmetic")

;; How many bits each result keeps.
(defvar *precision* 64)

;; E to about BITS binary places, with VALUES for its variables. Refused where it is not real.
(defun approximate-value (e values bits)
  (let ((*precision* bits)) (car (value-in +fractions+ e values))))

;; A very large or very small X needs more places.
(defun places-for (x) (+ *precision* (* 3 (abs (binary-size x)))))

(defun tabulated-fraction (kernel known)
  (match (funcall (get (car kernel) 'numerical-value) kernel
                  (collect ((name . z) known) (cons name (car z))) *precision*)
    ((re . im) :when (less? (magnitude im) (power 2 (- (quotient *precision* 2)))) (cons re 0))
    (_ (refuse kernel " IS NOT REAL"))))

(defun fraction-sign (x) (cond ((eq x 0) 0) ((negative? x) -1) (t 1)))
(defun fraction-log (x) (near-log x (+ (places-for x) (* 3 (abs (binary-size (subtract x 1)))))))

;; About the logarithm of |X| to base 2.
(defun binary-size (x) (- (integer-length (abs (numerator x))) (integer-length (denominator x))))

(defun to-fixed (x bits) (quotient (leftshift (numerator x) bits) (denominator x)))
(defun from-fixed (n bits) (ratio n (leftshift 1 bits)))

(defun near-power (base exponent bits)
  (cond ((and (fixp exponent) (< (abs exponent) 64)) (power base exponent))
        ((eq base 0) (power 0 exponent))
        ((and (< (denominator exponent) 16) (< (abs (numerator exponent)) 64))
         (let ((places (+ bits (max 0 (- (binary-size base))))))
           (power (from-fixed (integer-root (to-fixed base (* places (denominator exponent)))
                                            (denominator exponent)) places)
                  (numerator exponent))))
        ((negative? base) (multiply (power -1 exponent) (near-power (negate base) exponent bits)))
        (t (let ((*precision* (+ bits (abs (binary-size exponent)))))
             (near-exp (multiply exponent (fraction-log base)) bits)))))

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

;; The pair (re . im) for erf(x+i*y). Its terms grow to about exp(x**2+y**2) before they cancel.
(defun near-erf (x y precision)
  (let ((growth (add1 (floor-of (add (power x 2) (power y 2))))))
    (cond ((less? precision (subtract (power x 2) (power y 2))) (cons (fraction-sign x) 0))
          ((> growth 40000) (refuse "THAT ERROR FUNCTION IS OUT OF RANGE"))
          (t (let* ((bits (+ precision 16 (* 3 growth)))
                    (p (to-fixed (subtract (power y 2) (power x 2)) bits))
                    (q (to-fixed (rat-product (list -2 x y)) bits))
                    (term (cons (to-fixed x bits) (to-fixed y bits)))
                    (half-root (integer-root (leftshift (fixed-pi bits) (- bits 2)) 2))
                    (re 0) (im 0) (n 0))
               (while (not (equal term '(0 . 0)))
                 (bind (a . b) term
                   (setq re (+ re (quotient a (add1 (* 2 n)))))
                   (setq im (+ im (quotient b (add1 (* 2 n)))))
                   (setq n (add1 n))
                   (setq term (cons (quotient (- (* a p) (* b q)) (leftshift n bits))
                                    (quotient (+ (* a q) (* b p)) (leftshift n bits))))))
               (cons (ratio re half-root) (ratio im half-root)))))))

(defun estimate-middle (kernel _pairs _bits) (cons (second kernel) (third kernel)))

(defconstant +fractions+
  (make-arithmetic #'fraction-sign #'rat-add #'rat-multiply #'identity #'negate
                   (lambda (x) (ratio 1 x))
                   (lambda (x p) (near-power x p (places-for x)))
                   (lambda (x) (near-exp x *precision*))
                   #'fraction-log
                   (lambda (x) (near-sin x (places-for x)))
                   (lambda (x) (near-arctan x (places-for x)))
                   (lambda () (from-fixed (fixed-pi *precision*) *precision*))
                   #'identity #'refuse #'refuse #'no-objection #'tabulated-fraction
                   (lambda (z) (near-erf (car z) (cdr z) (places-for (car z))))))
