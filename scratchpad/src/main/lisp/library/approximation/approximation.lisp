;;; The form approx(e,digits). Every digit that it gives rests on a bound of the error, which for
;;; an integral or a sum with no closed form is an estimate (estimates.lisp).

(require "sp1/scratchpad/library/approximation/enclosures")

(defun approximation (u &optional wanted)
  (let ((digits (or wanted 10)))
    (unless (and (fixp digits) (> digits 0) (<= digits 5000))
      (refuse "APPROX GIVES FROM 1 TO 5000 DIGITS"))
    (in-decimals (if (find-part #'series? u) (with-series-closed u) u) digits)))

(defun in-decimals (u digits)
  (match (plain u)
    (_ :when (vector? u) (map-vector (lambda (element) (in-decimals element digits)) u))
    (((or '= '< '> '<= '>= :and :or :not) . parts)
     (cons (car (plain u)) (collect (part parts) (in-decimals part digits))))
    (((or :in :integer) . _) u)
    (_ (distribute (lambda (scalar) (scalar-in-decimals scalar digits)) u))))

(defun scalar-in-decimals (u digits)
  (let* ((exact (if (numeric? u) (with-identities u) u))
         (part (if (find-part #'binder exact) (with-estimates exact digits) exact)))
    (when-let ((left (find-part #'series? part)))
      (notice "No closed form was found for " left ", so approx leaves it. "
              "Between limits that are numbers it has a value."))
    (let ((rounded (funcall (if (numeric? part) #'decimal #'with-decimals) part digits)))
      (if (find-part #'estimate? (plain rounded)) (with-decimals exact digits) rounded))))

;; A branch that has no value may never be taken, so it is left as it is.
(defun cases-in-decimals (kernel digits)
  (if (headed? kernel :if)
      (cons :if (collect (part (cdr kernel)) (or (attempt (in-decimals part digits)) part)))
      kernel))

;; Each term's numerical factor is rounded, and so are its cases. The rest is left.
(defun with-decimals (u digits)
  (let ((groups nil))
    (each (term (summands u))
      (let* ((symbolic (product-of-factors (keep ((base . exponent) (factors-to-match term))
                                             (not (and (numeric? base) (numeric? exponent))))))
             (known (assoc symbolic groups)))
        (setq groups (cons (cons symbolic (add (ratio term symbolic) (if known (cdr known) 0)))
                           (remove known groups)))))
    (let ((parts (collect ((symbolic . number) (reverse groups))
                   (cons (on-kernels (lambda (kernel) (cases-in-decimals kernel digits)) symbolic)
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

;; The pair (re . im) for U. It is taken for 0 only where that is proved.
(defun sure-value (u bits)
  (let ((z (or (sharp-enclosure u nil bits 1024)
               (and (not (find-part #'estimate? u))
                    (not (eq (zero-test u) :zero))
                    (sharp-enclosure u nil bits 32768)))))
    (cond ((and z (exactly-zero? (cdr z))) (cons (caar z) 0))
          (z (sure-parts (or (enclosure-such-that (lambda (w) (sharp-parts? w bits)) u nil
                                                  (+ bits 32) 1024)
                             (enclosure u nil (+ bits 1024))
                             z)
                         bits))
          ((not (enclosure u nil 1024))
           (refuse-for-cause u)
           (refuse u " IS UNDEFINED, OR TOO NEAR A POLE"))
          ((find-part #'estimate? u) (refuse "THE VALUE CANNOT BE TOLD FROM 0"))
          ((eq (zero-test u) :zero) (cons 0 0))
          (t (refuse u " CANNOT BE TOLD FROM 0")))))

(defun estimate? (u) (headed? u :estimate))

(defun sharp-ball? (ball bits)
  (not (less? (magnitude (car ball)) (multiply (cdr ball) (two-to bits)))))

(defun sharp-parts? (z bits) (and (sharp-ball? (car z) bits) (sharp-ball? (cdr z) bits)))

;; A part of the enclosure Z that is 0 to all its bits is left out.
(defun sure-parts (z bits)
  (let ((sure (lambda (ball)
                (cond ((holds-zero? ball) 0)
                      ((sharp-ball? ball (- bits 12)) (car ball))
                      (t (refuse "ONE PART OF THE COMPLEX NUMBER IS TOO SMALL FOR ITS DIGITS"))))))
    (cons (funcall sure (car z)) (funcall sure (cdr z)))))

;; The rough value is refused with the name of what has no value.
(defun refuse-for-cause (u) (approximate-value u nil 64))

;; U rounded to so many significant DIGITS in each part, and kept in that form.
(defun decimal (u digits)
  (if (rationalp u)
      (real-decimal u digits)
      (complex-decimal (sure-value u (+ (* 4 digits) 16)) digits)))

(defun complex-decimal (z digits)
  (bind (re im) (collect (part (list (car z) (cdr z))) (decimal part digits))
    (if (eq im 0)
        re
        (let ((i (square-root -1)))
          (list :kept (add (plain re) (multiply (plain im) i))
                (sum-tree (append (and (not (eq re 0)) (list (third re)))
                                  (list (decimal-term-tree im i)))))))))

(defun real-decimal (value digits)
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
            (list :kept size shown)))))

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
