;;; Ball arithmetic: real numbers with a bound on their error.
;;;
;;; A ball is (middle . radius), and the number lies within it. Each operation works on the middles,
;;; and takes for radius the most that the result can change across the operands, plus its own
;;; rounding. Where a ball is too wide for an operation, as a divisor that holds 0 is, :imprecise
;;; is thrown, and the caller may try again with more bits.

(require "sp1/scratchpad/library/approximation/digits")

;; A series loses far fewer bits than this to its rounding.
(defconstant +guard-bits+ 32)

(defun exact-ball (number) (cons number 0))
(defun exactly-zero? (ball) (equal ball '(0 . 0)))
(defun holds-zero? (ball) (not (less? (cdr ball) (magnitude (car ball)))))
(defun upper-size (ball) (rat-add (magnitude (car ball)) (cdr ball)))
(defun lower-size (ball) (rat-add (magnitude (car ball)) (negate (cdr ball))))
(defun imprecise (&rest _) (throw :imprecise nil))
(defun two-to (n) (rat-power 2 n))

(defun ball-sign (ball)
  (and (or (eq (cdr ball) 0) (not (holds-zero? ball))) (fraction-sign (car ball))))

;; The ball with short numbers that holds this one.
(defun rounded-ball (middle radius)
  (if (< (+ (integer-length (numerator middle)) (integer-length (denominator middle))) *precision*)
      (cons middle (rounded-up radius))
      (let ((unit (two-to (- (binary-size middle) *precision*))))
        (cons (rat-multiply (floor-of (ratio middle unit)) unit)
              (rounded-up (rat-add radius unit))))))

(defun rounded-up (radius)
  (if (eq radius 0)
      0
      (let ((unit (two-to (- (binary-size radius) 8))))
        (rat-multiply (add1 (floor-of (ratio radius unit))) unit))))

(defun ball-sum (a b) (rounded-ball (rat-add (car a) (car b)) (rat-add (cdr a) (cdr b))))
(defun ball-opposite (a) (cons (negate (car a)) (cdr a)))

(defun ball-product (a b)
  (rounded-ball (rat-multiply (car a) (car b))
                (rat-add (rat-multiply (upper-size a) (cdr b))
                         (rat-multiply (magnitude (car b)) (cdr a)))))

(defun ball-reciprocal (a)
  (when (holds-zero? a) (imprecise))
  (rounded-ball (reciprocal (car a))
                (ratio (cdr a) (rat-multiply (magnitude (car a)) (lower-size a)))))

;; A function's VALUE at the middle of a ball, as a series gave it to within SCALE times the
;; precision. SPREAD bounds how much the function changes across the ball.
(defun series-ball (value scale spread)
  (rounded-ball value (rat-add spread (rat-multiply scale (two-to (- *precision*))))))

(defun working-bits () (+ *precision* +guard-bits+))

(defun ball-pi () (series-ball (from-fixed (fixed-pi (working-bits)) (working-bits)) 1 0))

(defun ball-exp (a)
  (unless (and (less? (cdr a) 1) (<= (binary-size (car a)) 17)) (imprecise))
  (if (exactly-zero? a)
      (exact-ball 1)
      (let ((value (near-exp (car a) (working-bits))))
        (series-ball value value (rat-product (list 2 value (cdr a)))))))

;; The logarithm of the absolute value.
(defun ball-log (a)
  (when (holds-zero? a) (imprecise))
  (series-ball (near-log (magnitude (car a)) (working-bits)) 1 (ratio (cdr a) (lower-size a))))

(defun ball-sin (a)
  (if (exactly-zero? a)
      a
      (series-ball (near-sin (car a) (+ (working-bits) (max 0 (binary-size (car a))))) 1 (cdr a))))

(defun ball-arctan (a)
  (if (exactly-zero? a) a (series-ball (near-arctan (car a) (working-bits)) 1 (cdr a))))

(defun ball-power (a p)
  (car (whole-power (on-real-axis (ball-root a (denominator p))) (numerator p))))

;; The relative spread of a root is no more than that of the ball.
(defun ball-root (a n)
  (cond ((or (eq n 1) (exactly-zero? a)) a)
        ((holds-zero? a) (cons 0 (two-to (add1 (quotient (add1 (binary-size (upper-size a))) n)))))
        ((< n 16)
         (let ((value (near-power (car a) (ratio 1 n) (working-bits))))
           (series-ball value value (ratio (rat-product (list 2 value (cdr a))) (lower-size a)))))
        (t (ball-exp (ball-product (ball-log a) (exact-ball (ratio 1 n)))))))

;; A function in the table NUMERICAL-VALUE is trusted for half the bits that it is asked for.
(defun tabulated-ball (kernel known)
  (match (funcall (get (car kernel) 'numerical-value) kernel
                  (collect ((name . z) known) (cons name (caar z)))
                  (* 2 *precision*))
    ((re . im)
     (let ((size (rat-sum (list 1 (magnitude re) (magnitude im)))))
       (cons (series-ball re size 0) (series-ball im size 0))))
    (_ (imprecise))))

;; The kernel (:estimate re im error) states its own error.
(defun kernel-ball (kernel known)
  (match kernel
    ((:estimate re im error) (cons (cons re error) (cons im (if (eq im 0) 0 error))))
    (_ (tabulated-ball kernel known))))

;; The slope of erf at x+i*y is less than 2*exp(y**2).
(defun ball-erf (z)
  (bind (x . y) z
    (let* ((slope (upper-size (ball-exp (exact-ball (rat-power (upper-size y) 2)))))
           (spread (rat-product (list 2 slope (rat-add (cdr x) (cdr y)))))
           (value (near-erf (car x) (car y) (working-bits))))
      (cons (if (exactly-zero? x) x (series-ball (car value) slope spread))
            (if (exactly-zero? y) y (series-ball (cdr value) slope spread))))))

(defconstant +balls+
  (make-arithmetic #'ball-sign #'ball-sum #'ball-product #'exact-ball #'ball-opposite
                   #'ball-reciprocal #'ball-power #'ball-exp #'ball-log #'ball-sin #'ball-arctan
                   #'ball-pi (lambda (a) (and (eq (cdr a) 0) (car a)))
                   #'imprecise #'no-objection #'no-objection #'kernel-ball #'ball-erf))
