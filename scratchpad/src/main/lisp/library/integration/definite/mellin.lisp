;;; Integrals from 0 that are Mellin transforms. With y = x**q, the integral of x**p*f(x**q) is that
;;; of y**(s-1)*f(y)/q, where s is (p+1)/q. A factor log(x) is a derivative with respect to p.

(require "sp1/scratchpad/library/integration/definite/definite")

;; The integral of y**(s-1)*f(y) is (VALUE s) for LOW < s < HIGH, where y is x**POWER.
(defrecord mellin power low high value)

;; The integral of U from 0 to HIGH, as a whole or term by term, or NIL.
(defun mellin-integral (u x high)
  (or (mellin-term u x high)
      (and (sum? u) (sum-or-nil (collect (term (summands u)) (mellin-term term x high))))))

(defun mellin-term (u x high)
  (bind (constant . varying) (split-constant u x)
    (let* ((factors (factors-to-match varying))
           (p (exponent-among x factors))
           (logs (exponent-among (list 'log x) factors))
           (f (ratio varying (formula "x**p*log(x)**logs"))))
      (when-let ((transform (and (free-of? p x) (fixp logs) (>= logs 0) (mellin-of f x high)))
                 (q (mellin-power transform))
                 (s (formula "(p+1)/q"))
                 (value (and (within-strip? s transform)
                             (derivative-of-transform (mellin-value transform) logs s))))
        (formula "constant*value/q**(logs+1)")))))

(defun exponent-among (base factors)
  (sum-of (collect ((other . exponent) factors) (if (equal other base) exponent 0))))

(defun within-strip? (s transform)
  (and (shown-positive? (subtract s (mellin-low transform)))
       (or (infinite? (mellin-high transform))
           (shown-positive? (subtract (mellin-high transform) s)))))

;; Where the sign of U is open, a notice says what to assert.
(defun shown-positive? (u)
  (and (not (complex? u))
       (or (holds? '> u 0)
           (and (memq 1 (signs u))
                (or (notice "It may help to assert that " (list '> u 0) ".")
                    (stays "THE INTEGRAL DEPENDS ON WHETHER " (list '> u 0)))))))

;; The Nth derivative of FUNCTION at S, where its formula may be 0/0.
(defun derivative-of-transform (function n s)
  (if (eq n 0)
      (funcall function s)
      (let ((v (fresh-variable)))
        (when-let ((general (funcall function v))
                   (value (and (not (find-part (lambda (part) (headed? part 'fact)) general))
                               (limit (fold (u general) (_ (interval 1 n)) (derivative u v)) v s
                                      1))))
          (and (not (eq value :none)) value)))))

;;; The transforms

(defun mellin-of (f x high)
  (if (infinite? high)
      (any (method '(exponential-mellin binomial-mellin wave-mellin planck-mellin))
        (funcall method f x))
      (beta-mellin f x high)))

;; (a . q) if U is a*x**q, with both positive.
(defun rising-power (u x)
  (bind (a . varying) (split-constant u x)
    (let ((q (exponent-among x (factors-to-match varying))))
      (and (free-of? q x) (equal varying (power x q)) (shown-positive? q) (shown-positive? a)
           (cons a q)))))

;; The exponent of a product of exponentials, or NIL if U is something else.
(defun natural-exponent (u x)
  (let ((factors (factors-to-match u)))
    (and (all ((base . _) factors) (and (free-of? base x) (known-positive? base)))
         (with-identities
           (sum-of (collect ((base . exponent) factors) (formula "exponent*log(base)")))))))

;; Euler's integral, for e**(-a*y).
(defun exponential-mellin (f x)
  (when-let ((exponent (natural-exponent f x))
             (rise (and (not (free-of? exponent x)) (rising-power (opposite exponent) x))))
    (bind (a . q) rise
      (make-mellin q 0 'inf (lambda (s) (ratio (gamma-value s) (power a s)))))))

;; (scale b c r) if F is scale*(b+c)**r, where only C depends on X and B is positive.
(defun binomial-parts (f x)
  (any ((base . _) (append (square-free-denominator f x) (factors-to-match f)))
    (when-let ((c (and (sum? base)
                       (not (free-of? base x))
                       (sum-of (keep (term (summands base)) (not (free-of? term x))))))
               (b (subtract base c))
               (r (ratio (multiply base (derivative f x)) (multiply f (derivative base x))))
               (scale (and (free-of? r x) (formula "f/base**r"))))
      (and (free-of? scale x) (shown-positive? b) (list scale b c r)))))

;; The factors of the denominator of F, with those of one multiplicity taken together.
(defun square-free-denominator (f x)
  (and (rational-in? f x) (square-free-parts (denominator f) x)))

;; (b+a*y)**r, for a negative r.
(defun binomial-mellin (f x)
  (when-let ((parts (binomial-parts f x)))
    (bind (scale b c r) parts
      (match (rising-power c x)
        ((a . q)
         (make-mellin q 0 (opposite r)
                      (lambda (s)
                        (multiply (formula "scale*b**(s+r)/a**s")
                                  (beta-value s (formula "-r-s"))))))))))

;; (b-a*y)**r, whose base is 0 at the limit HIGH.
(defun beta-mellin (f x high)
  (when-let ((parts (binomial-parts f x)))
    (bind (scale b c r) parts
      (match (and (eq (add b (with-value c x high)) 0)
                  (shown-positive? (add r 1))
                  (rising-power (opposite c) x))
        ((a . q)
         (make-mellin q 0 'inf
                      (lambda (s)
                        (multiply (formula "scale*b**(s+r)/a**s") (beta-value s (add r 1))))))))))

;; Each row has a function of an angle x, the ends of its strip, and its transform times gamma(1-s).
(defconstant +wave-transforms+
  (parsed-table '(("sin(x)" -1 1 "pi/(2*cos(pi*s/2))")
                  ("cos(x)" 0 1 "pi/(2*sin(pi*s/2))")
                  ("1-cos(x)" -2 0 "-pi/(2*sin(pi*s/2))")
                  ("sin(x)**2" -2 0 "-pi/(2**(s+2)*sin(pi*s/2))"))))

;; The integrals of Dirichlet and Fresnel are among these.
(defun wave-mellin (f x)
  (match (dependent-kernels f x)
    ((((or 'sin 'cos) angle))
     (any ((wave low high value) +wave-transforms+)
       (when-let ((scale (ratio f (formula-value wave (list (cons 'x angle)))))
                  (rise (and (free-of? scale x) (rising-power angle x))))
         (make-mellin (cdr rise) low high
                      (lambda (s)
                        (ratio (multiply scale (formula-value value (list (cons 's s))))
                               (multiply (gamma-value (subtract 1 s)) (power (car rise) s))))))))))

;; 1/(e**(a*y)-1) and 1/(e**(a*y)+1) are geometric series in e**(-a*y).
(defun planck-mellin (f x)
  (any (sign '(1 -1))
    (when-let ((exponent (natural-exponent (formula "1/f+sign") x))
               (rise (and (not (free-of? exponent x)) (rising-power exponent x))))
      (make-mellin (cdr rise) (if (eq sign 1) 1 0) 'inf
                   (lambda (s)
                     (when-let ((k (fresh-variable))
                                (zeta (and (fixp s)
                                           (closed-series
                                            (list :sum k 1 'inf (formula "sign**(k+1)/k**s"))))))
                       (ratio (multiply (gamma-value s) zeta) (power (car rise) s))))))))

;; Where A+B is whole, Euler's reflection formula leaves no factorial.
(defun beta-value (a b)
  (let ((n (add a b)))
    (if (and (fixp n) (not (fixp a)))
        (fold (value (formula "pi/sin(pi*a)")) (j (interval 1 (sub1 n)))
          (formula "value*(j-a)/j"))
        (ratio (multiply (gamma-value a) (gamma-value b)) (gamma-value n)))))
