;;; The methods for y'=f(x,y), after SOLDIER in Moses' thesis. Each gives a first integral, a
;;; function g(x,y) that is constant along every solution, or NIL if it does not apply.

(require "sp1/scratchpad/library/differential-equations/linear-second-order")

(defun first-integral (f x y)
  (any (method '(by-separation as-bernoulli as-bernoulli-in-x as-exact by-symmetry
                 by-factor-in-one-quantity by-product-factor as-riccati as-riccati-in-x))
    (within-method-work
     (when-let ((g (funcall method f x y)))
       (and (not (shown-zero? (derivative g y)))
            (confirmed? (negate (ratio (derivative g x) (derivative g y))) f x)
            g)))))

(defun by-separation (f x y)
  (when-let ((in-y (if (free-of? f y) 1 (factor-in-y f x y)))
             (in-x (rid-of (ratio f in-y) y)))
    (subtract (formal-integral (reciprocal in-y) y) (formal-integral in-x x))))

(defun factor-in-y (f x y)
  (bind (_ . in-y) (split-constant f y)
    (if (free-of? in-y x)
        in-y
        (any (n '(0 1 2))
          (when-let ((u (defined-at in-y x n))) (and (not (shown-zero? u)) u))))))

;; f = a(x)*y + b(x)*y**n, which is linear in y**(1-n).
(defun as-bernoulli (f x y)
  (when-let ((h (subtract f (multiply y (derivative f y))))
             (n (rid-of (ratio (multiply y (derivative h y)) h) x y))
             (a (rid-of (formula "(f-h/(1-n))/y") y))
             (b (rid-of (formula "h/y**n") y))
             (factor (growth-at-rate (formula "(n-1)*a") x)))
    (subtract (formula "factor*y/y**n") (formal-integral (multiply factor b) x))))

(defun as-bernoulli-in-x (f x y) (as-bernoulli (reciprocal f) y x))

;; f = a + b*y + c*y**2. With one solution s, the equation for y-s is Bernoulli's. A solution is
;; -u'/(c*u), where u solves a linear equation of the second order.
(defun as-riccati (f x y)
  (when (and (polynomial-in? f y) (eq (degree-in f y) 2))
    (bind (a b c) (collect (n '(0 1 2)) (coefficient f y n))
      (when-let ((s (or (evident-riccati-solution f x y)
                        (when-let ((u (first (some-solutions
                                              (negate (add b (ratio (derivative c x) c)))
                                              (multiply a c) x))))
                          (negate (ratio (derivative u x) (multiply c u))))))
                 (factor (growth-at-rate (formula "b+2*c*s") x)))
        (add (formula "factor/(y-s)") (formal-integral (multiply c factor) x))))))

;; A constant multiple of a function that the equation suggests.
(defun evident-riccati-solution (f x y)
  (any (shape (append (list 1 x (reciprocal x))
                      (gather (kernel (remove x (dependent-kernels f x)))
                        (and (free-of? kernel y) (list kernel (reciprocal kernel))))))
    (let ((excess (subtract (value-at f y (multiply y shape)) (multiply y (derivative shape x)))))
      (any (k (isolated-values (car (split-constant (numerator excess) x)) y))
        (multiply k shape)))))

(defun as-riccati-in-x (f x y) (as-riccati (reciprocal f) y x))

;;; Homogeneous and isobaric equations, f(a*x+b*y+c) and f of a quotient of two such

;; These are unchanged by a flow dx = a*x+b, dy = c*y+d+k*x, whose invariant separates them.
(defun by-symmetry (f x y)
  (let ((fx (derivative f x))
        (fy (derivative f y)))
    (any ((b a d c k) (vanishing-combinations
                       (list fx (formula "f+x*fx") fy (formula "y*fy-f") (formula "x*fy-1"))
                       (list x y)))
      (when-let ((pace (and (not (and (eq a 0) (eq b 0))) (formula "a*x+b")))
                 (scale (growth-at-rate (ratio c pace) x))
                 (shift (formal-integral (formula "(d+k*x)/(pace*scale)") x))
                 (u (fresh-variable))
                 (along (value-at (formula "(pace*f-c*y-d-k*x)/scale") y
                                  (formula "scale*(u+shift)")))
                 (rate (defined-at along x (if (eq a 0) 0 (formula "(1-b)/a")))))
        (subtract (with-formal-roots
                   (value-at (formal-integral (reciprocal rate) u) u (formula "y/scale-shift")))
                  (formal-integral (reciprocal pace) x))))))

;;; Integrating factors for m*dx + n*dy = 0

;; (m n dm/dy-dn/dx).
(defun differential-form (f x y)
  (let ((m (negate (numerator f)))
        (n (denominator f)))
    (list m n (subtract (derivative m y) (derivative n x)))))

;; The function whose differential is FACTOR*(m*dx+n*dy).
(defun potential-of (factor m n x y)
  (any ((a u b v) (list (list m x n y) (list n y m x)))
    (when-let ((part (checked-antiderivative (multiply factor a) u))
               (left (rid-of (subtract (multiply factor b) (derivative part v)) u)))
      (add part (formal-integral left v)))))

(defun as-exact (f x y)
  (bind (m n curl) (differential-form f x y)
    (and (shown-zero? curl) (potential-of 1 m n x y))))

;; A row has a quantity w(x,y), and a point (x,y) at which its value is u.
(defconstant +factor-quantities+
  (parsed-table '(("x" "u" "y") ("y" "x" "u") ("x*y" "u" "1") ("x+y" "u" "0") ("x-y" "u" "0")
                  ("x**2+y**2" "sqrt(u)" "0") ("x**2-y**2" "sqrt(u)" "0"))))

(defun by-factor-in-one-quantity (f x y)
  (bind (m n curl) (differential-form f x y)
    (any (row +factor-quantities+)
      (attempt
       (let ((u (fresh-variable)))
         (bind (w at-x at-y) (collect (e row) (formula-value e (zip '(x y u) (list x y u))))
           (let* ((wx (derivative w x))
                  (wy (derivative w y))
                  (rate (formula "curl/(n*wx-m*wy)")))
             (when-let ((along (and (shown-zero? (subtract (multiply wy (derivative rate x))
                                                           (multiply wx (derivative rate y))))
                                    (rid-of (value-at (value-at rate y at-y) x at-x) x y))))
               (potential-of (if (variable? w)
                                 (growth-at-rate (value-at along u w) w)
                                 (value-at (growth-at-rate along u) u w))
                             m n x y)))))))))

;; A factor whose logarithmic derivatives are a(x) and b(y) needs curl = n*a-m*b. Dividing and
;; differentiating removes b, and then a'.
(defun by-product-factor (f x y)
  (bind (m n curl) (differential-form f x y)
    (let ((reduced (lambda (u) (derivative (multiply (derivative (ratio u m) x) (ratio m n)) y))))
      (when-let ((a (rid-of (ratio (funcall reduced curl) (funcall reduced n)) y))
                 (b (rid-of (formula "(n*a-curl)/m") x)))
        (potential-of (multiply (growth-at-rate a x) (growth-at-rate b y)) m n x y)))))
