;;; Whether an algebraic number is 0, by the bound of Burnikel, Funke, Mehlhorn, Schirra and
;;; Schmitt.
;;;
;;; The number is a quotient of algebraic integers, whose conjugates are at most U and L in size.
;;; If its degree is at most D and it is not 0, it is at least 1/(U**(D-1)*L).

(require "sp1/scratchpad/library/approximation/enclosures")

(defconstant +most-separating-bits+ 60000)

;; Radicals of any depth, and the circular functions of rational multiples of pi.
(defun algebraic-number? (u)
  (match u
    (_ :when (or (fixp u) (compoundp u)) (all (kernel (kernels u)) (algebraic-number? kernel)))
    (('** base exponent) (and (rationalp exponent) (algebraic-number? base)))
    (_ (turn-fraction u))))

;; The Q of sin(Q*pi) and the like.
(defun turn-fraction (kernel)
  (match kernel
    (((or 'sin 'cos 'tan 'cot 'sec 'csc) angle)
     (let ((q (ratio angle 'pi))) (and (rationalp q) q)))))

(defun algebraic-zero? (u)
  (or (eq u 0)
      (bind (upper . lower) (conjugate-bits u)
        (let ((bits (+ (* (sub1 (field-degree u)) upper) lower)))
          (and (<= bits +most-separating-bits+)
               (enclosure-such-that (lambda (z) (less? (enclosure-size z) (two-to (- bits))))
                                    u nil (+ bits upper 64) (* 4 (+ bits upper 64))))))))

;; The circular functions all lie in one cyclotomic field, and each root multiplies the degree.
(defun field-degree (u)
  (let ((order (fold (order 1) (kernel (all-parts #'turn-fraction u))
                 (let ((q (* 4 (denominator (turn-fraction kernel)))))
                   (quotient (* order q) (gcd order q))))))
    (fold (bound (length (keep (k (interval 1 order)) (eq (gcd k order) 1))))
          (root (all-parts (lambda (part) (headed? part '**)) u))
      (* bound (denominator (third root))))))

;; The logarithms of U and L to base 2, rounded up.
(defun conjugate-bits (u)
  (match u
    (_ :when (fixp u) (cons (integer-length (abs u)) 0))
    (_ :when (compoundp u)
     (bind ((a . b) (c . d))
         (list (polynomial-bits (numerator u)) (polynomial-bits (denominator u)))
       (cons (+ a d) (+ b c))))
    (('** base exponent)
     (bind (upper . lower) (conjugate-bits base)
       (let* ((n (denominator exponent))
              (root (add1 (quotient (+ upper (* (sub1 n) lower)) n)))
              (times (abs (numerator exponent))))
         (if (negative? exponent)
             (cons (* times lower) (* times root))
             (cons (* times root) (* times lower))))))
    (_ '(1 . 1))))

;; Over a common denominator, each kernel has the larger of its bounds to the power of its degree.
(defun polynomial-bits (p)
  (fold (bits (cons (integer-length
                     (apply #'+ (collect (term (terms p)) (abs (leading-number term))))) 0))
        (kernel (kernels p))
    (bind (upper . lower) (conjugate-bits kernel)
      (cons (+ (car bits) (* (degree p kernel) (max upper lower)))
            (+ (cdr bits) (* (degree p kernel) lower))))))
