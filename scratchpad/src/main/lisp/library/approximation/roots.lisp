;;; The form roots: numerical roots of a polynomial, or of any equation on an interval.
;;;
;;; A polynomial is split into factors with simple roots, for the iteration of Weierstrass. An
;;; interval is cut until ball arithmetic shows of each piece that the function is clear of 0 there,
;;; or is monotonic, or has one exact root that Taylor's formula isolates. So no root is missed.

(require "sp1/scratchpad/library/approximation/approximation")
(require "sp1/scratchpad/library/integration/risch/root-sums")

(defconstant +most-root-pieces+ 4000)
(defconstant +most-multiplicity+ 6)

(defun approximate-roots (equation x &optional wanted low high)
  (check-variable x)
  (let ((digits (or wanted 10))
        (sides (if (headed? equation '=) (rest equation) (list equation 0))))
    (unless (and (fixp digits) (> digits 0) (<= digits 200))
      (refuse "ROOTS GIVES FROM 1 TO 200 DIGITS"))
    (unless (scalars? (collect (side sides) (plain side)))
      (refuse "ROOTS NEEDS ONE EXPRESSION OR EQUATION"))
    (let ((u (subtract (plain (first sides)) (plain (second sides)))))
      (when-let ((other (first (remove x (independent-unknowns u)))))
        (refuse "ROOTS NEEDS A NUMBER FOR " other))
      (when (eq u 0) (refuse "EVERY NUMBER IS A ROOT OF 0"))
      (vector-from
       (collect (root (cond (low (roots-between u x (root-limit low) (root-limit high) digits))
                            ((rational-in? u x) (all-roots (numerator u) x digits))
                            (t (refuse u " IS NOT A POLYNOMIAL, SO ROOTS NEEDS AN INTERVAL"))))
         (list '= x (complex-decimal root digits)))))))

(defun root-limit (limit)
  (let ((u (plain limit)))
    (unless (and u (scalars? (list u)) (numeric? u) (known-real? u))
      (refuse "AN INTERVAL FOR ROOTS HAS TWO FINITE REAL NUMBERS FOR ITS ENDS"))
    u))

;;; Polynomials

;; The distinct roots as pairs (re . im): the real ones rising, and then the others by real part.
(defun all-roots (p x digits)
  (when (> (degree-in p x) 100) (refuse "ROOTS TAKES A DEGREE OF UP TO 100"))
  (let* ((bits (+ (* 4 digits) 24))
         (roots (gather ((factor . _) (factors-in p x))
                  (gather ((part . _) (if (has-radicals? factor)
                                          (square-free-parts factor x)
                                          (list (cons factor 1))))
                    (separated-roots (monic part x) x bits)))))
    (append (sort (keep (z roots) (eq (cdr z) 0)) (lambda (a b) (less? (car a) (car b))))
            (sort (keep (z roots) (not (eq (cdr z) 0)))
                  (lambda (a b)
                    (if (plane-close? (cons (car a) (cdr b)) b bits)
                        (less? (cdr b) (cdr a))
                        (less? (car a) (car b))))))))

;; A root that is nearly real is real only if no other is near it. Twice the BITS are found, so that
;; a part that is not negligible has all its own.
(defun separated-roots (p x bits)
  (if (and (eq (degree-in p x) 1) (rationalp (coefficient p x 0)))
      (list (cons (negate (coefficient p x 0)) 0))
      (let ((roots (numerical-roots p x nil (* 2 bits))))
        (cond ((and roots
                    (not (any (z roots)
                           (any (w (without-first z roots)) (plane-close? z w (quotient bits 2))))))
               (collect (z roots)
                 (if (plane-close? (cons 0 (cdr z)) z bits) (cons 0 (cdr z)) z)))
              ((and roots (< bits 1000)) (separated-roots p x (* 2 bits)))
              (t (refuse "THE ROOTS OF " p " COULD NOT BE TOLD APART"))))))

;;; Intervals

(defun roots-between (u x low high digits)
  (unless (holds? '< low high) (refuse "AN INTERVAL FOR ROOTS NEEDS ITS LOWER END FIRST"))
  (keep ((re . im) (if (rational-in? u x)
                       (all-roots (numerator u) x digits)
                       (collect (root (isolated-roots u x low high (+ (* 4 digits) 24)))
                         (cons root 0))))
    (and (eq im 0) (holds? '<= low re) (holds? '<= re high))))

;; Poles are put in the denominator, and the zeros of the numerator are sought from the left.
(defun isolated-roots (u x low high bits)
  (let* ((whole (in-sines u))
         (slopes (let ((f (numerator whole)))
                   (cons f (collect (_ (interval 1 +most-multiplicity+))
                             (setq f (derivative f x))))))
         (pieces (list (cons (outer-bound low -1) (outer-bound high 1))))
         (count 0)
         (roots nil))
    (while pieces
      (bind ((a . b) . others) pieces
        (setq count (add1 count))
        (when (or (> count +most-root-pieces+) (< (binary-size (subtract b a)) -100))
          (refuse "THE ROOTS CANNOT BE COUNTED NEAR " (list '= x (third (decimal b 6)))))
        (setq pieces others)
        (match (piece-verdict slopes x a b (list low high) bits)
          (:none nil)
          ((:exact root) (when (attempt (with-identities (value-at u x root))) (push root roots)))
          ((:between left right)
           (unless (sign-across (denominator whole) x left right)
             (refuse "A ROOT CANNOT BE TOLD FROM A POLE NEAR "
                     (list '= x (third (decimal left 6)))))
           (push left roots))
          (_ (let ((cut (cut-between a b))) (setq pieces `((,a . ,cut) (,cut . ,b) ,@others)))))))
    (reverse roots)))

(defun outer-bound (u side)
  (if (rationalp u) u (add (car (complex-value u nil 128)) (multiply side (two-to -64)))))

;; Off the middle, so as not to fall on a simple number.
(defun cut-between (a b) (formula "(33*a+31*b)/64"))

(defun enclosure-across (u x a b)
  (let ((radius (formula "(b-a)/2")))
    (enclosure `(:at-value ,x (:estimate ,(add a radius) 0 ,radius) ,u) nil
               (+ 64 (* 2 (max 0 (- (binary-size radius))))))))

;; The sign, 1 or -1, of a U that is shown to be real and not 0 from A to B; otherwise NIL.
(defun sign-across (u x a b) (real-sign (enclosure-across u x a b)))

(defun sign-at-point (u x a)
  (real-sign (enclosure-such-that #'clear-of-origin? u (list (cons x a)) 96 1600)))

(defun real-sign (z) (and z (exactly-zero? (cdr z)) (clear-of-origin? z) (ball-sign (car z))))

;; :none, (:exact root) or (:between left right); or NIL if the piece must be cut. SLOPES are the
;; function and its derivatives.
(defun piece-verdict (slopes x a b ends bits)
  (let* ((f (first slopes))
         (z (enclosure-across f x a b)))
    (cond ((null z) nil)
          ((clear-of-origin? z) :none)
          ((any (point (append (simple-points a b) ends))
             (and (holds? '<= a point) (holds? '<= point b) (only-root? point slopes x a b)
                  (list :exact point))))
          (t (when-let ((_ (sign-across (second slopes) x a b))
                        (left (sign-at-point f x a))
                        (right (sign-at-point f x b)))
               (if (eq left right) :none (narrowed-root f x a b left bits)))))))

(defun simple-points (a b)
  (collect (unit (list (ratio 1 60) (ratio 'pi 12)))
    (multiply unit (floor-of (car (complex-value (formula "(a+b)/(2*unit)+1/2") nil 64))))))

;; Whether the first few SLOPES vanish at the POINT, and the next is nowhere 0 from A to B.
(defun only-root? (point slopes x a b)
  (and (cdr slopes)
       (when-let ((z (enclosure `(:at-value ,x ,point ,(first slopes)) nil 64)))
         (not (clear-of-origin? z)))
       (when-let ((value (attempt (with-identities (value-at (first slopes) x point)))))
         (eq (zero-test value) :zero))
       (or (sign-across (second slopes) x a b) (only-root? point (rest slopes) x a b))))

;; Bisection, where F has the sign LEFT at A.
(defun narrowed-root (f x a b left bits)
  (if (less? (multiply (subtract b a) (two-to bits)) (magnitude a))
      (list :between a b)
      (let* ((middle (formula "(a+b)/2"))
             (sign (sign-at-point f x middle)))
        (cond ((eq sign left) (narrowed-root f x middle b left bits))
              (sign (narrowed-root f x a middle left bits))
              ((eq (zero-test (value-at f x middle)) :zero) (list :exact middle))))))
