;;; The form approx(e,digits). Every digit that it gives rests on a bound of the error.

(require "sp1/scratchpad/library/approximation/enclosures")

(defun approximation (u &optional wanted)
  (let ((digits (or wanted 10)))
    (unless (and (fixp digits) (> digits 0) (<= digits 5000))
      (refuse "APPROX GIVES FROM 1 TO 5000 DIGITS"))
    (distribute (lambda (given)
                  (let ((part (if (numeric? given) (with-identities given) given)))
                    (if (numeric? part) (decimal part digits) (with-decimals part digits))))
                (if (find-part #'series? u) (approximable-series u) u))))

;; Each term's numerical factor is rounded, and the rest is left.
(defun with-decimals (u digits)
  (let ((groups nil))
    (each (term (summands u))
      (let* ((symbolic (product-of-factors (keep ((base . exponent) (factors-to-match term))
                                             (not (and (numeric? base) (numeric? exponent))))))
             (known (assoc symbolic groups)))
        (setq groups (cons (cons symbolic (add (ratio term symbolic) (if known (cdr known) 0)))
                           (remove known groups)))))
    (let ((parts (collect ((symbolic . number) (reverse groups))
                   (cons symbolic
                         (if (and (eq (magnitude number) 1) (not (eq symbolic 1)))
                             number
                             (decimal number digits))))))
      (list :kept
            (sum-of (collect ((symbolic . number) parts) (multiply symbolic number)))
            (signed-sum-tree (collect ((symbolic . number) parts)
                               (decimal-term-tree number symbolic)))))))

(defun decimal-term-tree (number symbolic)
  (match (if (shaped? number) (third number) number)
    (shown :when (eq symbolic 1) shown)
    (1 symbolic)
    (-1 (list '- symbolic))
    (('- digits) `(- (* ,digits ,symbolic)))
    (digits (list '* digits symbolic))))

;; A number is taken for 0, or for real, only where that is proved or is so to all the bits.
(defun sure-real-value (u bits)
  (let ((z (or (sharp-enclosure u nil bits 1024)
               (and (not (eq (zero-test u) :zero)) (sharp-enclosure u nil bits 32768)))))
    (cond ((and z (holds-zero? (cdr z)) (real-throughout? u z)) (caar z))
          ((or z (not (enclosure u nil 1024)))
           (refuse-for-cause u)
           (refuse u (if z " IS NOT REAL" " IS UNDEFINED, OR TOO NEAR A POLE")))
          ((eq (zero-test u) :zero) 0)
          (t (refuse u " CANNOT BE TOLD FROM 0")))))

;; Z encloses U. Parts that are not real must have been cancelled exactly, and not just nearly.
(defun real-throughout? (u z)
  (or (equal (cdr z) '(0 . 0)) (mentions? u (square-root -1)) (refuse-for-cause u)))

;; The rough value is refused with the name of what is not real, or has no value.
(defun refuse-for-cause (u) (approximate-value u nil 64))

;; U rounded to so many significant DIGITS, and kept in that form.
(defun decimal (u digits)
  (let ((value (if (rationalp u) u (sure-real-value u (+ (* 4 digits) 16)))))
    (if (eq value 0)
        0
        (let* ((places (- digits (decimal-size (magnitude value))))
               (whole (floor-of (add (multiply (magnitude value) (power 10 places)) (ratio 1 2))))
               (carried (= whole (expt 10 digits)))
               (shown (if carried
                          (decimal-tree (quotient whole 10) (sub1 places))
                          (decimal-tree whole places)))
               (size (ratio whole (power 10 places))))
          (if (negative? value)
              (list :kept (negate size) (list '- shown))
              (list :kept size shown))))))

;; The n for which 10**(n-1) <= X < 10**n.
(defun decimal-size (x)
  (let ((n (sub1 (quotient (* (binary-size x) 30103) 100000))))
    (while (less? x (power 10 (sub1 n))) (setq n (sub1 n)))
    (while (not (less? x (power 10 n))) (setq n (add1 n)))
    n))

;; WHOLE/10**PLACES, with a power of ten apart where zeros would mislead or be many.
(defun decimal-tree (whole places)
  (let* ((size (decimal-size whole))
         (exponent (- size places 1)))
    (if (and (>= places 0) (> exponent -7))
        (decimal-numeral whole places)
        (list '* (decimal-numeral whole (sub1 size)) (list '** 10 exponent)))))

(defun decimal-numeral (whole places)
  (if (eq places 0)
      whole
      (let ((unit (expt 10 places)))
        (list :decimal (quotient whole unit) (remainder whole unit) places))))
