;;; The Risch differential equation Dy + f*y = g, with parameters: G is linear in unknown constants,
;;; and solving it narrows them down. A denominator and a degree are bounded, and then each
;;; coefficient of the numerator solves an equation of the same kind in the field below.

(require "sp1/scratchpad/library/integration/risch/fields")

;; The unknown constants, and the pairs (unknown . value) for those that are no longer free.
(defvar *unknown-constants* nil)
(defvar *settled-constants* nil)

;; The value of the body, which solves equations, or NIL if one of them has no solution.
(defmacro solving-equations (&rest body)
  `(let ((*unknown-constants* nil) (*settled-constants* nil)) (catch :no-solution ,@body)))

(defun unknown-constant () (first (push (fresh-variable) *unknown-constants*)))
(defun as-settled (u) (replace-kernels *settled-constants* u))
(defun particular-value (u) (with-zeros *unknown-constants* (as-settled u)))

;; Narrows the unknown constants so that U is 0.
(defun impose-zero (u tower)
  (let* ((zero (numerator (as-settled u)))
         (pairs (and (not (eq zero 0))
                     (linear-solution (coefficients-in-all zero (tower-variables tower))
                                      (keep (c *unknown-constants*) (member c (kernels zero)))))))
    (when (eq pairs :inconsistent) (throw :no-solution nil))
    (setq *settled-constants*
          (append pairs (collect ((c . value) *settled-constants*)
                          (cons c (replace-kernels pairs value)))))))

;; Some Y with Dy + f*y = g, or NIL.
(defun particular-solution (f g tower)
  (solving-equations (particular-value (general-solution f g tower))))

;; (b . c), where A is Db + c*RATE and C is a constant; or NIL.
(defun limited-integral (a rate tower)
  (solving-equations
   (let* ((c (unknown-constant))
          (b (general-solution 0 (formula "a-c*rate") tower)))
     (cons (particular-value b) (particular-value c)))))

;; Some W other than 0 with Dw + f*w = 0, or NIL.
(defun homogeneous-solution (f tower)
  (solving-equations
   (let ((w (as-settled (general-solution f 0 tower))))
     (any (c *unknown-constants*)
       (and (member c (kernels w)) (coefficient w c 1))))))

(defun general-solution (f g tower)
  (cond ((null tower) (constant-solution f g))
        ((eq (top-kind tower) 'tan) (solution-by-exponential f g tower))
        (t (let* ((f (over-real-denominator f))
                  (g (over-real-denominator (as-settled g)))
                  (h (solution-denominator f g tower)))
             (ratio (numerator-solution (subtract f (logarithmic-derivative h tower))
                                         (multiply g h) tower)
                    h)))))

(defun constant-solution (f g)
  (cond ((vanishes? f) (impose-zero g nil) (unknown-constant))
        (t (ratio g f))))

;; The tangent of u is a Moebius function of e**(2*i*u), which takes over its variable.
(defun solution-by-exponential (f g tower)
  (let* ((v (top-variable tower))
         (i (square-root -1))
         (u (monomial-argument (first tower)))
         (rate (inner-rate tower))
         (tangent (formula "i*(1-v)/(1+v)"))
         (exponential (make-monomial v 'exp (formula "2*i*u") (formula "2*i*rate*v") nil))
         (y (general-solution (polynomial-at f v tangent) (polynomial-at (as-settled g) v tangent)
                              (cons exponential (rest tower)))))
    (over-real-denominator (polynomial-at (as-settled y) v (formula "(i-v)/(i+v)")))))

(defun numerator-solution (f g tower)
  (let* ((v (top-variable tower))
         (a (denominator f))
         (b (numerator f))
         (c (multiply a g))
         (parts (long-division (numerator c) (denominator c) v))
         (left (car parts))
         (y 0))
    (impose-zero (cdr parts) tower)
    (each (n (reverse (interval 0 (solution-degree f (as-settled g) tower))))
      (let ((term (multiply (solution-coefficient a b left n tower) (power v n))))
        (setq y (add y term))
        (setq left (as-settled (subtract left (add (multiply a (tower-derivative term tower))
                                                   (multiply b term)))))))
    (impose-zero left tower)
    (as-settled y)))

;; The coefficient of degree N in a solution of a*Dy + b*y = c that has no higher term.
(defun solution-coefficient (a b c n tower)
  (let* ((v (top-variable tower))
         (top (max (degree a v) (degree b v)))
         (alpha (coefficient a v top))
         (beta (coefficient b v top))
         (gamma (coefficient c v (+ n top))))
    (if (eq alpha 0)
        (ratio gamma beta)
        (general-solution (add (ratio beta alpha)
                               (if (eq (top-kind tower) 'exp) (multiply n (inner-rate tower)) 0))
                          (ratio gamma alpha) (rest tower)))))

;;; The denominator

;; A pole of a solution is one order below one of G, or else is as high as a residue of F.
(defun solution-denominator (f g tower)
  (let* ((v (top-variable tower))
         (poles (lambda (u)
                  (keep ((p . _) (factors-in (denominator u) v)) (not (special-factor? p tower)))))
         (of-f (funcall poles f))
         (of-g (funcall poles g))
         (times-in (lambda (p factors) (or (cdr (assoc p factors)) 0))))
    (multiply (product-of
               (collect (p (remove-duplicates (collect ((p . _) (append of-f of-g)) p)))
                 (power p (max (- (funcall times-in p of-g)
                                  (if (gaussian? f) 1 (max 1 (funcall times-in p of-f))))
                               (whole-residue f p (funcall times-in p of-f) tower)))))
              (if (eq (top-kind tower) 'exp) (power v (special-order f g tower)) 1))))

;; The residue of F at P if it is a positive integer, and else 0. P is a pole of that ORDER.
;; If P splits over the Gaussian numbers, one half of it might have a residue of its own.
(defun whole-residue (f p order tower)
  (let* ((v (top-variable tower))
         (residue (and (eq order 1)
                       (value-modulo (ratio (multiply f p) (tower-derivative p tower)) p v))))
    (when (and (> order 0) (gaussian? f) (may-split? p)) (lose-proof))
    (if (fixp residue) (max residue 0) 0)))

(defun may-split? (p) (all (kernel (kernels p)) (evenp (degree p kernel))))

;; The pole at 0 of an exponential is the pole at infinity of its reciprocal.
(defun special-order (f g tower)
  (let* ((v (top-variable tower))
         (inverted (lambda (u) (polynomial-at u v (reciprocal v)))))
    (max 0 (exponential-degree (funcall inverted f) (funcall inverted g)
                               (negate (inner-rate tower)) tower))))

;;; The degree

;; That of 0 is taken as -1, which is low enough for any bound.
(defun net-degree (u v)
  (if (eq u 0) -1 (- (degree (numerator u) v) (degree (denominator u) v))))

(defun net-leader (u v)
  (ratio (leading-coefficient (numerator u) v) (leading-coefficient (denominator u) v)))

(defun solution-degree (f g tower)
  (if (eq (top-kind tower) 'exp)
      (exponential-degree f g (inner-rate tower) tower)
      (primitive-degree f g tower)))

;; The leading terms of Dy and f*y can cancel only if F tends to a limit. RATE is Dv/v.
(defun exponential-degree (f g rate tower)
  (let* ((v (top-variable tower))
         (of-f (net-degree f v))
         (of-g (net-degree g v)))
    (cond ((> of-f 0) (- of-g of-f))
          ((< of-f 0) (max of-g 0))
          (t (max of-g (or (cancelling-power (net-leader f v) rate (rest tower)) -1))))))

;; The only integer N for which a + n*RATE may be a logarithmic derivative in the tower, or NIL.
(defun cancelling-power (a rate tower)
  (let* ((rates (collect (monomial tower) (monomial-rate monomial)))
         (primes (remove-duplicates
                  (gather (u (cons a (cons rate rates)))
                    (collect ((p . _) (irreducible-factors (denominator (over-real-denominator u))))
                      p))))
         (found (rational-combination
                 (negate a)
                 (cons rate (append (collect (p primes) (logarithmic-derivative p tower))
                                    (special-rates tower))))))
    (when (and (or (gaussian? a) (gaussian? rate)) (any (p primes) (may-split? p))) (lose-proof))
    (and found (fixp (second found)) (second found))))

;; The logarithmic derivatives of the special polynomials at every level, in their two parts.
(defun special-rates (tower)
  (and tower
       (append (match (top-kind tower)
                 ('exp (list (inner-rate tower)))
                 ('tan (collect (factor (list (top-variable tower) (square-root -1)))
                         (multiply factor (inner-rate tower)))))
               (special-rates (rest tower)))))

;; If the limit of F is a logarithmic derivative, a factor of the solution takes it away.
(defun primitive-degree (f g tower)
  (let* ((v (top-variable tower))
         (of-f (net-degree f v))
         (of-g (net-degree g v)))
    (cond ((> of-f 0) (- of-g of-f))
          ((eq of-f 0)
           (if (homogeneous-solution (net-leader f v) (rest tower))
               (primitive-degree (subtract f (net-leader f v)) g tower)
               of-g))
          (t (let ((n (and (eq of-f -1)
                           (not (eq f 0))
                           (cdr (limited-integral (negate (net-leader f v)) (top-rate tower)
                                                  (rest tower))))))
               (max 0 (add1 of-g) (if (fixp n) n 0)))))))
