;;; The numerical value of an expression, in any arithmetic.
;;;
;;; An arithmetic is a kind of real number with its operations: fractions (digits.lisp), balls or
;;; floats. Complex numbers are pairs (re . im) of those, and are built here once, so that every
;;; arithmetic takes the same branches. A logarithm has its angle above -pi and up to pi, a power
;;; is exp(exponent*log(base)), and an odd root of a real number is real. Any other function is
;;; worked out from its formula in the table of elementary functions.

;; Each field is a function:
;;   NUMBER of a fraction, and EXACT to give the fraction back, or NIL if it is not known;
;;   SIGN gives -1, 0 or 1, or NIL if it cannot be told;
;;   POWER takes a fraction for exponent, which is whole unless the base may be positive or 0;
;;   FAIL, given a cause, does not return;
;;   LEAVE-REALS, given a cause, and CHECK-SUM, given a complex sum and its terms, may object;
;;   TABULATED gives the complex value of a kernel that has the property NUMERICAL-VALUE;
;;   ERF takes and gives a complex number.
(defrecord arithmetic sign sum product number opposite reciprocal power exp log sin arctan pi exact
  fail leave-reals check-sum tabulated erf)

(defvar *arithmetic* nil)

;; Calls the OPERATION of the arithmetic in use.
(defmacro calculate (operation &rest operands)
  `(funcall (,(intern (concat 'arithmetic- operation)) *arithmetic*) ,@operands))

(defun no-objection (&rest _) nil)

;;; The walk

;; The numbers of the brackets met so far, since a formula may repeat one many times.
(defvar *held-numbers* nil)

;; The complex value of E in an ARITHMETIC, with fractions for kernels from PAIRS.
(defun value-in (arithmetic e pairs)
  (let ((*arithmetic* arithmetic) (*held-numbers* nil)) (number-of e (known-numbers pairs))))

(defun known-numbers (pairs)
  (collect ((kernel . fraction) pairs) (cons kernel (complex-number fraction))))

;; E is a value or a typed expression. KNOWN pairs kernels with complex numbers.
(defun number-of (e known)
  (match e
    (_ :when (rationalp e) (complex-number e))
    (_ :when (compoundp e)
     (let ((values (collect (kernel (kernels e)) (cons kernel (number-of kernel known)))))
       (complex-quotient (polynomial-number (numerator e) values)
                         (polynomial-number (denominator e) values))))
    (_ :when (assoc e known) (cdr (assoc e known)))
    ((:held . terms)
     (unless (assq e *held-numbers*)
       (let ((z (number-of (cons '+ terms) known))) (push (cons e z) *held-numbers*)))
     (cdr (assq e *held-numbers*)))
    ('pi (on-real-axis (calculate pi)))
    ('e (complex-exp (complex-number 1)))
    (('+ . terms) (complex-total (collect (term terms) (number-of term known))))
    (('* . factors)
     (fold (total (complex-number 1)) (u factors) (complex-product total (number-of u known))))
    (('- u) (complex-opposite (number-of u known)))
    (('/ a b) (complex-quotient (number-of a known) (number-of b known)))
    ((:at-value x place u) (number-of u (cons (cons x (number-of place known)) known)))
    (('re u) (on-real-axis (car (number-of u known))))
    (('im u) (on-real-axis (cdr (number-of u known))))
    (('sqrt u) (fractional-power (number-of u known) (ratio 1 2)))
    (('** 'e u) :when (not (assq 'e known)) (complex-exp (number-of u known)))
    (('** base p) :when (rationalp p) (fractional-power (number-of base known) p))
    (('** base u) (complex-power (number-of base known) (number-of u known)))
    ((head . _) :when (get head 'numerical-value) (calculate tabulated e known))
    ((name u) :when (get name 'elementary) (function-number name (number-of u known)))
    (_ (calculate fail e " HAS NO NUMERICAL VALUE"))))

(defun polynomial-number (p values)
  (complex-total
   (collect (term (terms p))
     (fold (total (complex-number (leading-number term))) ((kernel . times) (leading-powers term))
       (complex-product total (fractional-power (cdr (assoc kernel values)) times))))))

(defun function-number (name z)
  (match name
    ('exp (complex-exp z))
    ('log (complex-log z))
    ('erf (calculate erf z))
    ('absval (on-real-axis (modulus z)))
    ('sin :when (on-real-axis? z) (on-real-axis (calculate sin (car z))))
    ('cos :when (on-real-axis? z) (on-real-axis (real-cosine (car z))))
    ('arctan :when (on-real-axis? z) (on-real-axis (calculate arctan (car z))))
    (_ (number-of (any (column '(:principal :in-sines :in-exponentials :in-logarithms))
                    (function-entry name column))
                  `((x . ,z) (i ,(calculate number 0) . ,(calculate number 1)))))))

;;; Complex arithmetic

(defun on-real-axis (x) (cons x (calculate number 0)))
(defun on-real-axis? (z) (eq (calculate sign (cdr z)) 0))
(defun complex-number (fraction) (on-real-axis (calculate number fraction)))
(defun complex-opposite (z) (cons (calculate opposite (car z)) (calculate opposite (cdr z))))
(defun real-difference (a b) (calculate sum a (calculate opposite b)))
(defun real-quotient (a b) (calculate product a (calculate reciprocal b)))
(defun pi-times (fraction) (calculate product (calculate pi) (calculate number fraction)))

(defun real-cosine (x)
  (if (eq (calculate sign x) 0)
      (calculate number 1)
      (calculate sin (calculate sum x (pi-times (ratio 1 2))))))

(defun complex-total (terms)
  (let ((total (fold (total (if terms (first terms) (complex-number 0))) (z (rest terms))
                 (cons (calculate sum (car total) (car z)) (calculate sum (cdr total) (cdr z))))))
    (calculate check-sum total terms)
    total))

(defun complex-product (z w)
  (bind ((a . b) . (c . d)) (cons z w)
    (if (and (on-real-axis? z) (on-real-axis? w))
        (cons (calculate product a c) b)
        (cons (real-difference (calculate product a c) (calculate product b d))
              (calculate sum (calculate product a d) (calculate product b c))))))

(defun complex-quotient (z w)
  (if (on-real-axis? w)
      (complex-product z (cons (calculate reciprocal (car w)) (cdr w)))
      (complex-quotient (complex-product z (cons (car w) (calculate opposite (cdr w))))
                        (on-real-axis (squared-modulus w)))))

(defun squared-modulus (z)
  (calculate sum (calculate product (car z) (car z)) (calculate product (cdr z) (cdr z))))

(defun modulus (z)
  (match (and (on-real-axis? z) (calculate sign (car z)))
    (nil (calculate power (squared-modulus z) (ratio 1 2)))
    (-1 (calculate opposite (car z)))
    (_ (car z))))

(defun complex-exp (z)
  (complex-product (on-real-axis (calculate exp (car z)))
                   (if (on-real-axis? z)
                       (complex-number 1)
                       (cons (real-cosine (cdr z)) (calculate sin (cdr z))))))

(defun complex-log (z)
  (unless (eq (calculate sign (car z)) 1)
    (calculate leave-reals "THE LOGARITHM OF A NUMBER THAT IS NOT POSITIVE IS NOT REAL"))
  (cons (calculate log (modulus z)) (phase-angle (car z) (cdr z))))

;; It jumps at the negative real axis, so it must be known on which side the number lies.
(defun phase-angle (re im)
  (match (list (calculate sign re) (calculate sign im))
    ((1 0) im)
    ((1 _) (calculate arctan (real-quotient im re)))
    ((-1 0) (calculate pi))
    ((_ (or 0 nil)) (calculate fail "THE ANGLE CANNOT BE TOLD"))
    ((_ side)
     (real-difference (pi-times (ratio side 2)) (calculate arctan (real-quotient re im))))))

(defun complex-power (z w)
  (if-let (p (and (on-real-axis? w) (calculate exact (car w))))
    (fractional-power z p)
    (complex-exp (complex-product w (complex-log z)))))

;; Where Z cannot be told from 0 a root has no known direction, and its size bounds both parts.
(defun fractional-power (z p)
  (let ((side (and (on-real-axis? z) (calculate sign (car z)))))
    (cond ((eq p 1) z)
          ((or (memq side '(0 1)) (and side (fixp p))) (on-real-axis (calculate power (car z) p)))
          ((fixp p) (whole-power z p))
          ((all (part (list (car z) (cdr z))) (memq (calculate sign part) '(0 nil)))
           (let ((size (calculate power (modulus z) p))) (cons size size)))
          ((and side (oddp (denominator p)))
           (complex-product (complex-number (power -1 (numerator p)))
                            (fractional-power (complex-opposite z) p)))
          (t (calculate leave-reals "AN EVEN ROOT OF A NEGATIVE NUMBER IS NOT REAL")
             (if (and side (eq (denominator p) 2))
                 (whole-power (cons (cdr z) (calculate power (modulus z) (ratio 1 2)))
                              (numerator p))
                 (complex-exp (complex-product (complex-number p) (complex-log z))))))))

(defun whole-power (z n)
  (cond ((minusp n) (complex-quotient (complex-number 1) (whole-power z (- n))))
        ((eq n 0) (complex-number 1))
        ((eq n 1) z)
        (t (let* ((half (whole-power z (quotient n 2)))
                  (square (complex-product half half)))
             (if (oddp n) (complex-product square z) square)))))
