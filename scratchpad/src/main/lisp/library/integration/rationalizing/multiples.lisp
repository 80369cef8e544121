;;; The integral of r*w, where w**q is a polynomial p, in variables of the form y = w**j/d.
;;; This covers Chebyshev's binomials, the roots of two linear factors, and x/w.
;;;
;;; For any polynomial d, g = y**q is rational in x. If the integrand over the derivative of a power
;;; of y is a rational function of g, then it is rational in y. The candidates for d come from the
;;; factors of p.

(require "sp1/scratchpad/library/integration/rationalizing/changes")

;; The variable is Y, and G is y**q. The derivative of y**M/M is RATE*w.
(defrecord multiple y m g rate)

(defun multiple-of (curve j d x)
  (let* ((w (curve-w curve))
         (q (curve-index curve))
         (p (curve-radicand curve))
         (m (find (m (interval 1 q)) (eq (remainder (* j m) q) 1)))
         (k (quotient (* j m) q))
         (g (formula "p**j/d**q"))
         (slope (derivative g x)))
    (make-multiple (formula "w**j/d") m g (formula "slope*p**k/(q*g*d**m)"))))

;; The multiples whose d come from (DIVISORS radicand), for the radicand of each power of w.
(defun multiples-of (curve divisors x)
  (bind (_ q p) curve
    (gather (j (keep (j (interval 1 (sub1 q))) (eq (gcd j q) 1)))
      (let ((outside (whole-root (power p j) q x)))
        (collect (d (remove-duplicates (funcall divisors (formula "p**j/outside**q"))))
          (multiple-of curve j (multiply d outside) x))))))

;; The integral of H(y**q)*y**(m-1), where H is written in Z. If y is infinite where w is not 0,
;; then 1/y is the variable, so that the answer has no jump there.
(defun multiple-integral (h z multiple curve x)
  (let* ((poles (denominator (multiple-g multiple)))
         (side (if (and (not (free-of? poles x))
                        (free-of? (polynomial-gcd poles (numerator (curve-radicand curve))) x))
                   -1
                   1))
         (m (multiple-m multiple))
         (f (polynomial-at h z (power z (* side (curve-index curve))))))
    (when-let ((result (antiderivative (formula "side*f*z**(side*m-1)") z)))
      (value-at result z (power (multiple-y multiple) side)))))

;;; One variable for the whole integrand

(defun by-radical-multiple (r curve x)
  (any (multiple (multiples-of curve (lambda (p) (plain-divisors r p x)) x))
    (let ((g (multiple-g multiple))
          (z (fresh-variable)))
      (when-let ((h (as-function-of (ratio r (multiple-rate multiple)) g z x)))
        (multiple-integral h z multiple curve x)))))

(defun plain-divisors (r p x)
  (append (list 1 x) (distinct-factors p x) (distinct-factors (denominator r) x)
          (list (power x 2) (add x 1) (subtract x 1))))

;;; A variable for each logarithm

;; R*w as a combination of forms y**(m-1)*dy/(y**q-c), by undetermined coefficients.
(defun by-logarithmic-ansatz (r curve x)
  (when-let ((forms (logarithmic-candidates r curve x))
             (unknowns (collect (_ forms) (fresh-variable)))
             (zero (sum-of (cons (negate r)
                                 (collect ((a . (multiple . c)) (zip unknowns forms))
                                   (multiply a (logarithmic-rate multiple c)))))))
    (let ((pairs (linear-solution (collect ((_ . part) (coefficients (numerator zero) x)) part)
                                  unknowns))
          (z (fresh-variable)))
      (and (not (eq pairs :inconsistent))
           (sum-or-nil
            (collect ((unknown . (multiple . c)) (zip unknowns forms))
              (let ((a (replace-kernels (collect (a unknowns) (cons a 0))
                                        (replace-kernels pairs unknown))))
                (multiple-integral (formula "a/(z-c)") z multiple curve x))))))))

(defun logarithmic-rate (multiple c)
  (ratio (multiple-rate multiple) (subtract (multiple-g multiple) c)))

;; Pairs (multiple . c) such that y**q is c at a pole of R or at infinity, and at no other point.
(defun logarithmic-candidates (r curve x)
  (let* ((all-poles (multiply (denominator r) (curve-radicand curve)))
         (poles (keep (pole (distinct-factors (denominator r) x))
                  (not (eq (modulo (curve-radicand curve) pole x) 0))))
         (divisors (lambda (p)
                     (append (plain-divisors r p x)
                             (osculating-divisors p (curve-index curve) poles x)))))
    (gather (multiple (multiples-of curve divisors x))
      (gather (c (constant-values (multiple-g multiple) poles x))
        (and (polynomial-in? (multiply all-poles (logarithmic-rate multiple c)) x)
             (list (cons multiple c)))))))

;; The values of G at infinity and at the POLES, where they are constants other than 0.
(defun constant-values (g poles x)
  (remove-duplicates
   (keep (c (cons (and (eq (order-at-infinity g x) 0) (leading-ratio g x))
                  (collect (pole poles)
                    (and (not (eq (modulo (denominator g) pole x) 0))
                         (quotient-modulo (numerator g) (denominator g) pole x)))))
     (and c (not (eq c 0)) (free-of? c x)))))

;; The tangents to the Qth root of P at the rational poles, and its asymptote.
(defun osculating-divisors (p q poles x)
  (append (gather (pole poles)
            (and (eq (degree pole x) 1)
                 (let* ((a (first (roots-of pole x)))
                        (slope (polynomial-at (ratio (slope-of p x) p) x a)))
                   (list (formula "1+slope*(x-a)/q")))))
          (and (eq (degree-in p x) q)
               (list (add x (ratio (coefficient (monic p x) x (sub1 q)) q))))))
