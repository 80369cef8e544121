;;; The square root of a quadratic, and Chebyshev's binomials.
;;; Roots of linear forms and of their quotients yield to substitution.
;;;
;;; With s the root of a quadratic, the integrand is a + b/s for rational a and b. Derivatives of
;;; terms r*s are subtracted from b/s, as in Hermite's reduction, until b has only simple poles and
;;; a constant part. Those are the standard integrals, which give logarithms and inverse functions.

;; U is rational in x and in S, the square root of a quadratic Q. So it is a + b/s.
(defun quadratic-root-integral (u x)
  (match (remove x (dependent-kernels u x))
    ((s) :when (and (root? s)
                    (eq (denominator (third s)) 2)
                    (polynomial-in? (second s) x)
                    (eq (degree-in (second s) x) 2))
     (let* ((q (second s))
            (conjugate (polynomial-substitute (denominator u) (list (cons s (negate s)))))
            (top (with-powers-merged (rat-multiply (numerator u) conjugate)))
            (bottom (with-powers-merged (rat-multiply (denominator u) conjugate))))
       (sum-or-nil (list (antiderivative (ratio (coefficient top s 0) bottom) x)
                         (over-root-integral (ratio (multiply q (coefficient top s 1)) bottom) q s
                                             x)))))))

;; The integral of B/s.
(defun over-root-integral (b q s x)
  (bind (algebraic . left) (radical-reduction (in-lowest-terms (ratio b q) x) q 2 x)
    (bind (constant . fractions) (partial-fractions (multiply left q) x)
      (sum-or-nil (append (list (multiply (in-lowest-terms algebraic x) s)
                                (if (eq constant 0)
                                    0
                                    (multiply constant (reciprocal-root-integral q s x))))
                          (collect ((top pole _) fractions)
                            (pole-root-integral top pole q s x)))))))

;; (a . b) such that R*w is the derivative of a*w, plus b*w, where w**INDEX is P. By Hermite's
;; reduction, the poles of b are simple, and it falls as 1/x**2 or faster.
(defun radical-reduction (r p index x)
  (let* ((rate (ratio (slope-of p x) (multiply index p)))
         (slope (lambda (a) (add (derivative a x) (multiply a rate))))
         (algebraic 0)
         (step (radical-reduction-step r slope x)))
    (while step
      (setq algebraic (add algebraic step))
      (setq r (in-lowest-terms (subtract r (funcall slope step)) x))
      (setq step (radical-reduction-step r slope x)))
    (cons algebraic r)))

(defun radical-reduction-step (r slope x)
  (let ((share (lambda (a) (in-lowest-terms (ratio r (funcall slope a)) x))))
    (or (any ((pole . times) (factors-in (denominator r) x))
          (and (> times 1)
               (let* ((a (power pole (- 1 times)))
                      (c (funcall share a)))
                 (multiply a (quotient-modulo (numerator c) (denominator c) pole x)))))
        (and (not (eq r 0))
             (>= (order-at-infinity r x) -1)
             (let ((a (power x (add1 (order-at-infinity r x)))))
               (multiply a (leading-ratio (funcall share a) x)))))))

;; The integral of 1/s, where w is half the derivative of Q.
(defun reciprocal-root-integral (q s x)
  (let ((a (leading-coefficient q x))
        (w (ratio (slope-of q x) 2))
        (d (discriminant q x)))
    (if (seems-negative? a)
        (formula "-arcsin(2*w/sqrt(d))/sqrt(-a)")
        (let ((r (either-root a)))
          (ratio (elementary 'log (primitive-part (formula "w+r*s"))) r)))))

(defun pole-root-integral (top pole q s x)
  (cond ((eq top 0) 0)
        ((eq (degree-in pole x) 1)
         (multiply (ratio top (leading-coefficient pole x))
                   (linear-pole-integral (first (roots-of pole x)) q s x)))
        ((> (degree-in pole x) 2)
         (when-let ((fractions (real-fractions top pole x)))
           (sum-or-nil (collect ((part factor _) fractions)
                         (pole-root-integral part factor q s x)))))
        ((free-of? (ratio (slope-of pole x) (slope-of q x)) x)
         (concentric-pole-integral top pole q s x))
        ((not (seems-negative? (discriminant pole x)))
         (sum-of (collect (root (roots-of pole x))
                   (multiply (ratio (polynomial-at top x root)
                                    (polynomial-at (slope-of pole x) x root))
                             (linear-pole-integral root q s x)))))
        ((and (euler-too-long? pole) (pencil-pole-integral top pole q s x)))
        (t (euler-integral (ratio top pole) q s x))))

;; The integral of 1/((x-R)*s).
(defun linear-pole-integral (r q s x)
  (let* ((v (polynomial-at q x r))
         (w (add v (ratio (multiply (polynomial-at (slope-of q x) x r) (subtract x r)) 2))))
    (if (seems-negative? v)
        (let ((k (either-root (opposite v)))) (formula "arctan(w/(k*s))/k"))
        (let ((k (either-root v)))
          (ratio (subtract (elementary 'log (primitive-part (subtract x r)))
                           (elementary 'log (primitive-part (formula "w+k*s")))) k)))))

;; With z measured from the common axis, Q is a*z**2+c and POLE is m*z**2+n.
;; The odd part of TOP yields to y = s, and the even part to y = z/s.
(defun concentric-pole-integral (top pole q s x)
  (let* ((centre (first (roots-of (slope-of q x) x)))
         (a (leading-coefficient q x))
         (c (polynomial-at q x centre))
         (m (leading-coefficient pole x))
         (n (polynomial-at pole x centre))
         (y (fresh-variable))
         (part (lambda (factor integrand value)
                 (if (eq factor 0)
                     0
                     (multiply factor (value-at (rational-integral integrand y) y value))))))
    (add (funcall part (coefficient top x 1) (formula "1/(m*(y**2-c)+a*n)") s)
         (funcall part (polynomial-at top x centre) (formula "1/(n+(m*c-n*a)*y**2)")
                  (formula "(x-centre)/s")))))

;; With radicals in the pole, Euler's answer swells past checking once a substitution is undone,
;; or if the integrand has radicals of its own.
(defun euler-too-long? (pole)
  (or *fallback-methods*
      (and (kernels-headed pole '**)
           (or (cdr *under-way*)
               (find-part (lambda (part) (and (root? part) (numeric? part))) (car *under-way*))))))

;; POLE - k*Q is c*l**2, with l linear, for two values of k. With y = l/s each gives the integral of
;; one linear form over POLE*s, and TOP is a combination of the two. This is shorter than Euler's.
(defun pencil-pole-integral (top pole q s x)
  (let* ((k (fresh-variable))
         (singular (discriminant (formula "pole-k*q") x)))
    (when (eq (degree-in singular k) 2)
      (bind ((m . f) (n . g)) (collect (root (roots-of singular k)) (pencil-part root pole q s x))
        (ratio (add (multiply f (wronskian-of-lines top n x))
                    (multiply g (wronskian-of-lines m top x)))
               (wronskian-of-lines m n x))))))

(defun wronskian-of-lines (a b x)
  (subtract (multiply a (slope-of b x)) (multiply b (slope-of a x))))

;; (m . the integral of m/(POLE*s)).
(defun pencil-part (k pole q s x)
  (let* ((square (formula "pole-k*q"))
         (c (leading-coefficient square x))
         (l (if (free-of? square x) 1 (monic (slope-of square x) x)))
         (y (fresh-variable)))
    (cons (subtract (multiply (slope-of l x) q) (multiply l (ratio (slope-of q x) 2)))
          (value-at (reciprocal-quadratic-integral (formula "k+c*y**2") y) y (ratio l s)))))

;; The integral of B/s by Euler's substitutions, which make x and s rational in y.
(defun euler-integral (b q s x)
  (let ((y (fresh-variable))
        (a (leading-coefficient q x))
        (p (coefficient q x 1))
        (c (coefficient q x 0)))
    (bind (x-of-y s-of-y y-of-x)
          (if (seems-negative? a)
              (bind (r k) (roots-of q x)
                (let ((z (formula "(a*k-r*y**2)/(a-y**2)")))
                  (list z (formula "y*(z-r)") (formula "s/(x-r)"))))
              (let* ((r (either-root a))
                     (z (formula "(y**2-c)/(2*r*y+p)")))
                (list z (formula "y-r*z") (formula "s+r*x"))))
      (when-let ((result (antiderivative (ratio (multiply (polynomial-at b x x-of-y)
                                                          (derivative x-of-y y)) s-of-y) y)))
        (value-at result y y-of-x)))))

;; x**m*(a+b*x**n)**p with (m+1)/n+p an integer, by y**q = b+a/x**n. The other two cases of
;; Chebyshev's theorem yield to substitution.
(defun chebyshev-integral (u x)
  (let* ((factors (gather (factor (factors-to-match u)) (with-power-outside factor x)))
         (m (sum-of (gather ((base . exponent) factors) (and (eq base x) (list exponent))))))
    (match (keep ((base . p) factors) (not (or (eq base x) (free-of? (list :all base p) x))))
      (((base . p)) :when (and (rationalp p) (rationalp m) (sum? base) (polynomial-in? base x))
       (let* ((n (degree-in base x))
              (a (coefficient base x 0))
              (b (leading-coefficient base x))
              (q (denominator p))
              (whole (formula "(m+1)/n+p"))
              (y (fresh-variable))
              (z (formula "a/(y**q-b)")))
         (when-let ((result (and (fixp whole)
                                 (equal base (formula "a+b*x**n"))
                                 (antiderivative (multiply (formula "z**(whole-1)*y**(p*q)/n")
                                                           (derivative z y)) y))))
           (multiply (ratio u (formula "x**m*base**p"))
                     (value-at result y (formula "base**(1/q)/x**(n/q)")))))))))

;; (x**k*r)**p as x**(k*p) and r**p, with r inverted if x is only below the line. The two differ
;; by a factor that is constant on each interval.
(defun with-power-outside (factor x)
  (bind (base . p) factor
    (let* ((k (- (degree (common-term (numerator base)) x)
                 (degree (common-term (denominator base)) x)))
           (r (ratio base (power x k))))
      (list (cons x (multiply k p))
            (if (free-of? (numerator r) x) (cons (reciprocal r) (negate p)) (cons r p))))))
