;;; Inverse Laplace transforms: partial fractions, convolutions and delays.

(require "sp1/scratchpad/library/laplace/laplace")
(require "sp1/scratchpad/library/tools/univariate")
(require "sp1/scratchpad/library/laplace/agreement")

(defun inverse-laplace-transform (g s time)
  (check-variable s)
  (when (or (structure? time) (not (free-of? time s)))
    (refuse "THE TRANSFORM'S VARIABLE CANNOT BE " time))
  (distribute (lambda (u)
                (or (inverse-transform u s time)
                    (stays "NO METHOD FOUND THE INVERSE TRANSFORM OF " u)
                    (list 'invlaplace u s time)))
              g))

(defun inverse-transform (u s time)
  (cond ((rational-in? u s) (confirmed-inverse u s time))
        ((has-exponential? u s) (delayed-inverse u s time))
        ((inverse-of-unknown u s time))
        ((inverse-of-powers u s time))
        (t (inverse-by-derivative u s time))))

;; Each term of U is a multiple of (s-a)**-n, which is the transform of e**(a*t)*t**(n-1)/gamma(n).
(defun inverse-of-powers (u s time)
  (or (inverse-of-power u s time)
      (let ((parts (and (sum? u) (collect (term (summands u)) (inverse-of-power term s time)))))
        (and parts (all (part parts) part) (sum-of parts)))))

(defun inverse-of-power (u s time)
  (bind (constant . varying) (split-constant u s)
    (match (factors-to-match varying)
      (((base . exponent)) :when (and (free-of? exponent s) (holds? '< exponent 0))
       (match (linear-in base s)
         ((k . c) :when (known-positive? k)
          (ratio (formula "constant*k**exponent*e**(-c*time/k)*time**(-exponent-1)")
                 (gamma-value (opposite exponent)))))))))

;; The derivative of a logarithm or an arctangent is rational, and is the transform of -t*f.
(defun inverse-by-derivative (u s time)
  (let ((slope (derivative u s)))
    (when-let ((f (and (rational-in? slope s)
                       (eq (attempt (limit u s 'inf -1)) 0)
                       (attempt (confirmed-inverse slope s time)))))
      (attempt (formula "-f/time")))))

;; The inverse of the rational function U, or NIL if its transform is found not to be U.
(defun confirmed-inverse (u s time)
  (let* ((v (fresh-variable))
         (f (rational-inverse u s v)))
    (and (not (eq (transformed-back f v u s) :different))
         (with-identities (simplified-with (list (cons v time)) f)))))

(defun transformed-back (f time u s)
  (if-cheap (lambda () (agreement (smooth-transform f time s) u s 0))))

;; U is linear in the transform of an unknown form.
(defun inverse-of-unknown (u s time)
  (when-let ((kernel (find (kernel (kernels-headed u 'laplace)) (eq (last-item kernel) s)))
             (line (linear-in u kernel))
             (known (inverse-of-product (car line) (value-at (second kernel) (third kernel) time) s
                                        time))
             (others (attempt (inverse-transform (cdr line) s time))))
    (add known others)))

;; The inverse of U times the transform of F: a multiple of F, or a convolution.
(defun inverse-of-product (u f s time)
  (if (free-of? u s)
      (multiply u f)
      (when-let ((g (and (variable? time) (attempt (inverse-transform u s time)))))
        (let ((v (unused-name '(u v w) (list :all f g time))))
          (list :int v 0 time
                (multiply (value-at f time v) (value-at g time (subtract time v))))))))

(defun rational-inverse (u s time)
  (bind (whole . fractions) (partial-fractions u s)
    (unless (vanishes? whole)
      (refuse u " IS THE TRANSFORM OF NO FUNCTION: IT DOES NOT TEND TO 0"))
    (with-identities (sum-of (collect (fraction fractions) (fraction-inverse fraction s time))))))

;; A derivative with respect to s is a factor -t, so Hermite's reduction lowers a repeated pole.
(defun fraction-inverse (fraction s time)
  (bind (top factor times) fraction
    (cond ((eq top 0) 0)
          ((> times 1)
           (bind (c . lower) (hermite-step fraction s)
             (subtract (fraction-inverse lower s time)
                       (multiply time (fraction-inverse (list c factor (sub1 times)) s time)))))
          (t (sum-of (collect ((part pole _) (or (real-fractions top factor s)
                                                 (refuse "THE FACTOR " factor
                                                         " DOES NOT SPLIT INTO QUADRATICS")))
                       (simple-inverse part pole s time)))))))

;; POLE is monic, of degree 1 or 2.
(defun simple-inverse (top pole s time)
  (if (and (eq (degree-in pole s) 2) (seems-negative? (discriminant pole s)))
      (let* ((a (ratio (coefficient pole s 1) -2))
             (b (ratio (either-root (opposite (discriminant pole s))) 2))
             (p (coefficient top s 1))
             (q (coefficient top s 0)))
        (formula "e**(a*time)*(p*cos(b*time)+(q+a*p)/b*sin(b*time))"))
      (sum-of (collect (root (roots-of pole s))
                (multiply (ratio (polynomial-at top s root)
                                 (polynomial-at (slope-of pole s) s root))
                          (formula "e**(root*time)"))))))

;;; Delays

;; The second shifting theorem: a factor e**(-a*s) holds the function back until the time a.
(defun delayed-inverse (u s time)
  (when-let ((groups (delay-groups u s)))
    (let ((parts (collect ((delay . g) groups) (inverse-after delay g s time))))
      (and (all (part parts) part) (sum-of parts)))))

(defun inverse-after (delay g s time)
  (cond ((eq delay 0) (attempt (inverse-transform g s time)))
        ((holds? '>= delay 0)
         (when-let ((f (attempt (inverse-transform g s (subtract time delay)))))
           (match (if (variable? time) (list '>= time delay) (settle '>= time delay))
             (0 0)
             (1 f)
             (condition (list :if condition f 0)))))
        (t (notice "The delay " delay " is not known to be positive."))))

;; Pairs (delay . g), where U is the sum of e**(-delay*s)*g and no g has an exponential in S.
(defun delay-groups (u s)
  (let* ((growth (exponential-factor (common-term (denominator u)) s))
         (bottom (ratio (denominator u) growth))
         (parts (collect (term (terms (numerator u)))
                  (delay-of-term (ratio term growth) s))))
    (and (rational-in? bottom s)
         (all (part parts) part)
         (collect (delay (remove-duplicates (collect ((delay . _) parts) delay)))
           (cons delay
                 (ratio (sum-of (collect ((other . g) parts) (if (equal other delay) g 0)))
                        bottom))))))

(defun delay-of-term (term s)
  (let* ((growth (exponential-factor term s))
         (g (multiply (ratio term growth) (value-at growth s 0))))
    (and (not (has-exponential? g s)) (cons (opposite (ratio (derivative growth s) growth)) g))))

(defun has-exponential? (u s)
  (any (kernel (kernels-headed u '**)) (not (free-of? (third kernel) s))))
