;;; The form dsolve. The equation becomes an expression in the variables x, y, p=y' and y''. A first
;;; integral, set equal to a constant, lowers its order by one, until y is got out or stays in a
;;; relation. A solution is a pair (left . right). START is x, y, y' at one point, or NIL.

(require "sp1/scratchpad/library/differential-equations/differential-equations")
(require "sp1/scratchpad/library/differential-equations/first-integrals")

(defun general-differential-solution (equation unknown x &optional initial)
  (check-unknown-function unknown x)
  (let* ((u (equation-difference equation))
         (order (fold (highest 0) (part (all-parts #'consp u))
                  (max highest (or (derivative-order part unknown x) 0))))
         (parts (attempt (linear-parts equation unknown x))))
    (when (eq order 0) (refuse-without-derivative unknown x))
    (vector-from
     (cond ((null parts)
            (solutions-of-order order u unknown x (one-start initial (state-of unknown order) x)))
           ((or (not (eq (length parts) 4))
                (switches? (cons :all parts) x)
                (free-of? (cons :all (rest parts)) x))
            (list (differential-solution equation unknown x initial)))
           (t (let ((constants (constants-for u 2)))
                (collect ((y . solution)
                          (linear-solutions-with
                           (listed initial) (state-of unknown 2) x constants
                           (lambda (start)
                             `((,unknown . ,(second-order-solution parts x constants start))))))
                  (list '= y solution))))))))

(defun one-start (initial state x)
  (and initial
       (or (start-from (conditions-from (listed initial) state x) state)
           (refuse "FOR BOUNDARY VALUES THE EQUATION MUST BE LINEAR"))))

(defun refuse-for-want-of-method (start)
  (refuse "NO METHOD OF DSOLVE GIVES A SOLUTION" (if start " WITH THOSE INITIAL VALUES" "")))

(defun solutions-of-order (order u unknown x start)
  (when (> order 2) (refuse "ABOVE THE SECOND ORDER THE EQUATION MUST BE LINEAR"))
  (let* ((*indefinite-variable* (and (null start) x))
         (variables (collect (_ '(0 1 2)) (fresh-variable)))
         (constants (collect (_ (interval 1 order)) (fresh-variable)))
         (names (zip (cons (first variables) constants) (cons unknown (constants-for u order))))
         (zero (numerator (map-deep (lambda (kernel)
                                      (if-let (n (derivative-order kernel unknown x))
                                        (nth n variables)
                                        kernel))
                                    u))))
    (unless (free-of? zero unknown)
      (refuse "THE EQUATION MAY HOLD " unknown " ONLY IN FUNCTIONS OF IT AND ITS DERIVATIVES"))
    (bind (y p q) variables
      (collect ((left . right)
                (or (remove-duplicates
                     (if (eq order 1)
                         (first-order-solutions zero x y p (first constants) start)
                         (second-order-solutions zero x y p q constants start)))
                    (refuse-for-want-of-method start)))
        (cons '= (collect (side (list left right))
                   (fold (side side) ((v . name) names) (value-at side v name))))))))

(defun second-order-solution (parts x constants start)
  (bind (forcing q p _) parts
    (or (when-let ((found (let ((*indefinite-variable* (and (null start) x)))
                            (second-order-parts forcing p q x)))
                   (general (combined-with (cons 1 constants) found))
                   (u (if start
                          (with-initial-values (real-at general x (first start)) constants
                                               (rest start) x (first start))
                          general)))
          (and (satisfies? u parts x) (may-start? u x start) u))
        (refuse-for-want-of-method start))))

;;; The first order

(defun first-order-solutions (zero x y p c start)
  (or (clairaut-solutions zero x y p c start)
      (on-every-branch (isolated-values zero p) start
                       (lambda (f) (slope-solutions f x y c start)))
      (solutions-by-differentiation zero x y p c start)))

;; Without initial values, a branch that fails fails the whole, so that no family is left out.
(defun on-every-branch (branches start method)
  (let ((lists (collect (branch branches) (funcall method branch))))
    (and (or start (not (memq nil lists))) (gather (found lists) found))))

;; The solutions of y'=F, and after them the constant ones that no simple value of C gives.
(defun slope-solutions (f x y c start)
  (let* ((solves? (lambda (u) (attempt (confirmed? (derivative u x) (value-at f y u) x))))
         (family (when-let ((g (first-integral f x y)))
                   (level-curves (without-logarithms g y x) x y c start solves?)))
         (levels (keep (u (if start (rest start) (constant-zeros f x y)))
                   (and (funcall solves? u)
                        (not (any (solution family) (includes-constant? solution u x y c)))))))
    (and (or family start) (append family (collect (u levels) (cons y u))))))

(defun includes-constant? (solution u x y c)
  (bind (left . right) solution
    (if (eq left y)
        (any (n '(0 1 -1)) (equal (defined-at right c n) u))
        (when-let ((level (defined-at left y u))) (free-of? level x)))))

(defun constant-zeros (f x y)
  (gather ((factor . _) (irreducible-factors (numerator f)))
    (keep (u (and (free-of? factor x) (not (free-of? factor y)) (isolated-values factor y)))
      (not (imaginary? u)))))

(defun level-curves (g x y c start solves?)
  (when-let ((level (if start (starting-value g x (list y) start) c)))
    (let ((branches (keep (u (isolated-values (subtract g level) y)) (may-start? u x start))))
      (if (and branches (all (u branches) (funcall solves? u)))
          (collect (u branches) (cons y u))
          (list (cons g level))))))

(defun may-start? (u x start)
  (or (null start) (attempt (starts-with? u (rest start) x (first start)))))

(defun starting-value (u x variables start)
  (let ((at-start (lambda (u)
                    (fold (u u) ((v . value) (zip (cons x variables) start))
                      (and u (defined-at u v value))))))
    (and (not (eq (funcall at-start (denominator u)) 0)) (funcall at-start u))))

;; A first integral that has Y only in logarithms gives way to its exponential. Any other loses
;; a factor that is free of Y and the OTHERS.
(defun without-logarithms (g y &rest others)
  (or (when-let ((logs (dependent-kernels g y))
                 (lines (and (all (log logs) (and (headed? log 'log) (linear-in g log)))
                             (collect (log logs) (car (linear-in g log)))))
                 (unit (apply #'rid-of `(,(first lines) ,y ,@others)))
                 (weights (scaled-row (reciprocal unit) lines)))
        (and (all (weight weights) (rationalp weight))
             (formal-exponential (multiply (ratio g unit) (common-denominator weights)))))
      (let ((moving (cdr (split-constant g y))))
        (if (all (v others) (free-of? (ratio g moving) v)) moving g))))

;; Those of the CANDIDATES for y that make ZERO vanish and have the VALUES.
(defun confirmed-solutions (candidates zero x y p start)
  (collect (u (keep (u candidates)
                (and (may-start? u x start)
                     (attempt (shown-zero? (value-at (value-at zero p (derivative u x)) y u))))))
    (cons y u)))

;; Clairaut's equation is a relation between p and y-x*p. Its solutions are the lines on which p is
;; constant, and their envelope.
(defun clairaut-solutions (zero x y p c start)
  (when (and (not (linear-in zero p))
             (shown-zero? (add (derivative zero x) (multiply p (derivative zero y)))))
    (let* ((with-slopes (lambda (slopes)
                          (gather (slope slopes)
                            (attempt (isolated-values (value-at zero p slope) y)))))
           (lines (funcall with-slopes
                           (if start
                               (isolated-values (starting-value zero x (list y) start) p)
                               (list c))))
           (envelope (funcall with-slopes (isolated-values (derivative zero p) p))))
      (and (or lines start) (confirmed-solutions (append lines envelope) zero x y p start)))))

;; The derivative of y=h(x,p) is an equation of the first order for p.
(defun solutions-by-differentiation (zero x y p c start)
  (when-let ((line (and (null start) (not (linear-in zero p)) (linear-in zero y)))
             (h (negate (ratio (cdr line) (car line))))
             (slopes (slope-solutions (ratio (subtract p (derivative h x)) (derivative h p))
                                      x p c nil)))
    (and (all ((left . _) slopes) (eq left p))
         (confirmed-solutions (collect ((_ . slope) slopes) (value-at h p slope)) zero x y p nil))))

;;; The second order

(defun second-order-solutions (zero x y p q constants start)
  (on-every-branch
   (isolated-values zero q) start
   (lambda (f)
     (any (method '(lacking-unknown as-liouville lacking-variable as-total-derivative
                    homogeneous-in-unknown homogeneous-in-variable in-intercept linear-in-variable))
       (when-let ((found (within-method-work (funcall method f x y p))))
         (any (g (remove-duplicates (list (without-logarithms found p x y) found)))
           (on-every-branch
            (level-slopes g f x y p (first constants) start) start
            (lambda (slope)
              (keep ((left . right) (slope-solutions slope x y (second constants)
                                                     (and start (take 2 start))))
                (or (not (eq left y)) (solves-second-order? right f x y p)))))))))))

;; The values of p at which the first integral G is C, or is what it is at the START. Each is put
;; back into y''=F.
(defun level-slopes (g f x y p c start)
  (when-let ((level (if start (starting-value g x (list y p) start) c)))
    (keep (slope (isolated-values (subtract g level) p))
      (and (or (null start)
               (when-let ((there (starting-value slope x (list y) start)))
                 (confirmed? there (third start) x)))
           (confirmed? (add (derivative slope x) (multiply slope (derivative slope y)))
                       (value-at f p slope) x)))))

;; A constant at which the slope vanishes need not solve the equation that the slope came from.
(defun solves-second-order? (u f x y p)
  (bind (_ slope bend) (successive-derivatives u 3 x)
    (attempt (confirmed? bend (value-at (value-at f p slope) y u) x))))

;; Each of these gives a first integral g(x,y,p) of y''=F, or NIL.
(defun lacking-unknown (f x y p) (and (free-of? f y) (first-integral f x p)))
(defun lacking-variable (f x y p) (and (free-of? f x) (first-integral (ratio f p) y p)))

;; f = a(x)*p + b(y)*p**2.
(defun as-liouville (f x y p)
  (when-let ((line (linear-in (ratio f p) p))
             (a (rid-of (cdr line) y))
             (b (rid-of (car line) x)))
    (ratio p (multiply (growth-at-rate a x) (growth-at-rate b y)))))

(defun as-total-derivative (f x y p)
  (any (factor (list 1 (reciprocal y) (reciprocal x) y x))
    (when-let ((top (formal-integral (multiply factor (denominator f)) p))
               (left (negate (sum-of (list (multiply factor (numerator f)) (derivative top x)
                                           (multiply p (derivative top y))))))
               (n (rid-of (derivative left p) p))
               (m (rid-of (formula "left-n*p") p))
               (rest (and (shown-zero? (subtract (derivative m y) (derivative n x)))
                          (potential-of 1 m n x y))))
      (add top rest))))

;; The equation is of the first order in y'/y.
(defun homogeneous-in-unknown (f x y p)
  (when-let ((rate (rid-of (ratio (value-at f p (multiply p y)) y) y))
             (g (first-integral (formula "rate-p**2") x p)))
    (value-at g p (ratio p y))))

;; It is of the first order in x*y', as a function of y.
(defun homogeneous-in-variable (f x y p)
  (when-let ((rate (rid-of (multiply (value-at f p (ratio p x)) (power x 2)) x))
             (g (first-integral (formula "1+rate/p") y p)))
    (value-at g p (multiply p x))))

;; It is of the first order in x*y'-y.
(defun in-intercept (f x y p)
  (when-let ((rate (rid-of (multiply x (value-at f p (formula "(p+y)/x"))) y))
             (g (first-integral rate x p)))
    (value-at g p (formula "x*p-y"))))

;; It is linear in x as a function of y, whose slope is 1/p. The first integral is one of the
;; constants of that solution, by Cramer's rule.
(defun linear-in-variable (f x y p)
  (when-let ((bend (negate (multiply (value-at f p (reciprocal p)) (power p 3))))
             (a (rid-of (derivative bend p) x p))
             (b (rid-of (derivative bend x) x p))
             (forcing (rid-of (formula "bend-a*p-b*x") x p))
             (found (second-order-parts forcing (negate a) (negate b) y)))
    (bind (particular u v) found
      (ratio (add (wronskian-of (subtract x particular) v y) (formula "-v/p"))
             (wronskian-of u v y)))))
