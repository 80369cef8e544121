;;; Pseudo-elliptic integrals: b/w, where w**2 is a polynomial p and b has simple poles.
;;;
;;; The poles whose residues are rational multiples of one another make a divisor. If a multiple
;;; of it is the divisor of a function (A-B*w)/(A+B*w), the logarithm of that has the same residues.
;;; Newton's method gives w near the poles, and its continued fraction gives A and B.

(require "sp1/scratchpad/library/integration/rationalizing/changes")

;; The orders that Mazur's theorem allows a rational point of an elliptic curve, and some doubles.
;; Coefficients that are not rational swell so fast that only the first few are tried.
(defconstant +torsion-orders+ '(1 2 3 4 5 6 7 8 9 10 12 14 16))
(defconstant +symbolic-torsion-orders+ '(1 2 3 4 6))
(defconstant +greatest-divisor-degree+ 36)
(defconstant +greatest-symbolic-degree+ 8)
(defconstant +torsion-work+ 5000000)

;; At the roots of FACTOR the residue is VALUE/w, whose square is the constant SQUARE.
(defrecord place factor value square)

;; What holds for all values of the parameters holds for one, which is much quicker to refute.
(defun torsion-integral (b w p x)
  (let* ((parameters (keep (v (remove x (free-variables (list :all b p)))) (not (numeric? v))))
         (values (zip parameters (collect (n (interval 1 (length parameters))) (+ 1 n (* n n))))))
    (and (or (null values)
             (torsion-logarithms (with-parts-replaced values b) (fresh-variable)
                                 (with-parts-replaced values p) x))
         (torsion-logarithms b w p x))))

;; A pole at infinity is first brought to 0, by x = a + 1/z.
(defun torsion-logarithms (b w p x)
  (let* ((h (quotient (add1 (degree-in p x)) 2))
         (excess (- (order-at-infinity b x) (sub1 h)))
         (s (fresh-variable)))
    (cond ((< excess 0)
           (when-let ((result (divisor-logarithms b s p x))) (value-at result s w)))
          ((and (eq excess 0) (evenp (degree-in p x)))
           (when-let ((a (find (a '(0 1 -1 2 -2 3))
                           (not (vanishes? (polynomial-at (multiply p (denominator b)) x a)))))
                      (z (fresh-variable))
                      (moved (lambda (u n)
                               (multiply (polynomial-at u x (formula "a+1/z")) (power z n))))
                      (result (divisor-logarithms (negate (funcall moved b (- h 2))) s
                                                  (funcall moved p (* 2 h)) z)))
             (value-at (with-parts-replaced
                        (list (cons z (formula "1/(x-a)")) (cons s (formula "s/(x-a)**h"))) result)
                       s w))))))

;; NIL unless the logarithms account for the whole of B/S.
(defun divisor-logarithms (b s p x)
  (let ((places (gather ((factor . _) (factors-in (denominator b) x)) (places-at b factor p x)))
        (total 0))
    (while (and total places (all (place places) place))
      (let ((class (keep (place places) (residue-ratio place (first places)))))
        (setq places (keep (place places) (not (member place class))))
        (match (within-work +torsion-work+ (lambda () (divisor-logarithm class s p x)))
          (nil (setq total nil))
          ((log . slope) (setq total (add total log)) (setq b (subtract b slope))))))
    (and total (eq b 0) total)))

;; The places whose residues add up to those of B/w at FACTOR. One that cannot be found is NIL.
(defun places-at (b factor p x)
  (let* ((value (quotient-modulo (numerator b) (slope-of (denominator b) x) factor x))
         (place (lambda (value)
                  (let ((square (quotient-modulo (power value 2) p factor x)))
                    (and (free-of? square x) (make-place factor value square)))))
         (whole (and (not (eq (modulo p factor x) 0)) (funcall place value))))
    (if-let (parts (and (not whole)
                        (eq (degree factor x) 2)
                        (residue-parts value (modulo p factor x) factor x)))
      (collect (part parts) (funcall place part))
      (list whole))))

;; VALUE as a sum of two whose squares are constant multiples of P, modulo a quadratic. If the
;; norm of P is n**2, then P+n and P-n have such squares.
(defun residue-parts (value p quadratic x)
  (let* ((conjugate (subtract (negate x) (coefficient (monic quadratic x) x 1)))
         (norm (modulo (multiply p (polynomial-at p x conjugate)) quadratic x)))
    (when (has-plain-root? norm)
      (bind (a b) (if (free-of? p x)
                      (list 1 (slope-of quadratic x))
                      (list (add p (either-root norm)) (subtract p (either-root norm))))
        (let ((part (multiply a (ratio (wronskian-of-lines value b x) (wronskian-of-lines a b x)))))
          (list part (subtract value part)))))))

;; The size of the residue at A over that at B, if it is rational.
(defun residue-ratio (a b)
  (let ((square (ratio (place-square a) (place-square b))))
    (and (rationalp square)
         (not (negative? square))
         (let ((root (square-root square))) (and (rationalp root) root)))))

;; (logarithm . S times its derivative) for the least multiple of the divisor that has one.
(defun divisor-logarithm (places s p x)
  (let* ((ratios (collect (place places) (residue-ratio place (first places))))
         (unit (apply #'greatest-common-divisor ratios))
         (weights (zip places (collect (k ratios) (ratio k unit))))
         (square (multiply (place-square (first places)) (power unit 2)))
         (radicand (multiply square p))
         (size (sum-of (collect ((place . k) weights) (* k (degree (place-factor place) x)))))
         (inverse (first-inverse-root weights x)))
    (any (n (torsion-orders (list radicand inverse) size x))
      (let ((modulus (product-of (collect ((place . k) weights)
                                   (power (place-factor place) (* n k))))))
        (setq inverse (lifted-inverse-root inverse radicand modulus x))
        (when-let ((pair (norm-solution (modulo (multiply inverse radicand) modulus x) radicand
                                        modulus x)))
          (torsion-logarithm (car pair) (cdr pair) square n s p x))))))

(defun torsion-orders (polynomials size x)
  (let ((symbolic (any (p polynomials) (remove x (kernels p)))))
    (keep (n (if symbolic +symbolic-torsion-orders+ +torsion-orders+))
      (<= (* n size) (if symbolic +greatest-symbolic-degree+ +greatest-divisor-degree+)))))

;; The polynomial that is weight/value at each place, by the Chinese remainder theorem.
(defun first-inverse-root (weights x)
  (let ((whole (product-of (collect ((place . _) weights) (place-factor place)))))
    (sum-of (collect ((place . k) weights)
              (let ((others (ratio whole (place-factor place))))
                (multiply others (quotient-modulo k (multiply (place-value place) others)
                                                  (place-factor place) x)))))))

;; Newton's iteration, until V**2*RADICAND is 1 modulo MODULUS.
(defun lifted-inverse-root (v radicand modulus x)
  (let ((miss (modulo (formula "1-radicand*v**2") modulus x)))
    (if (eq miss 0)
        v
        (lifted-inverse-root (modulo (formula "v+v*miss/2") modulus x) radicand modulus x))))

;; (a . b) such that a**2-b**2*RADICAND is MODULUS times a factor of RADICAND, from among the
;; convergents of ROOT/MODULUS.
(defun norm-solution (root radicand modulus x)
  (let* ((most (degree-in modulus x))
         (exhausted? (lambda (a b) (or (eq a 0) (> (* 2 (degree-in b x)) most))))
         (solves? (lambda (a b)
                    (and (<= (* 2 (degree-in a x)) (+ most (degree-in radicand x)))
                         (let ((norm (formula "a**2-b**2*radicand")))
                           (eq (modulo radicand (car (long-division norm modulus x)) x) 0))))))
    (bind (a . b) (extended-euclid modulus root x (lambda (a b)
                                                    (or (funcall exhausted? a b)
                                                        (funcall solves? a b))))
      (and (not (funcall exhausted? a b)) (cons a b)))))

(defun torsion-logarithm (a b square n s p x)
  (let* ((r (either-root (if (seems-negative? square) (negate square) square)))
         (g (ratio b a))
         (top (numerator g))
         (bottom (denominator g))
         (dg (derivative g x))
         (dp (slope-of p x)))
    (cons (cond ((not (seems-negative? square))
                 (formula "r*log((r*top*s-bottom)/(r*top*s+bottom))/n"))
                ((< (degree top x) (degree bottom x)) (formula "-2*r*arctan(1/(r*g*s))/n"))
                (t (formula "2*r*arctan(r*g*s)/n")))
          (formula "-square*(2*dg*p+g*dp)/(n*(1-square*g**2*p))"))))
