;;; The form ldesolve: linear differential equations, of the first order or with constant
;;; coefficients. The arbitrary constants are the forms c<1>, c<2>, ..., which DF takes as constant.

(require "sp1/scratchpad/library/laplace/laplace")

;; Y is a variable or a form such as y(x). INITIAL is y, y', ... at 0.
(defun differential-solution (equation y x &optional initial)
  (check-variable x)
  (unless (and (not (eq y x)) (or (variable? y) (and (form? y) (member x (cdr y)))))
    (refuse "THE UNKNOWN " y " IS NOT A VARIABLE OR A FORM IN " x))
  (bind (forcing . factors) (linear-parts equation y x)
    (let* ((order (sub1 (length factors)))
           (values (and initial (if (vector? initial) (elements initial) (list initial)))))
      (when (and initial (not (eq (length values) order)))
        (refuse "AN EQUATION OF ORDER " order " NEEDS AS MANY INITIAL VALUES"))
      (bind (particular . basis)
          (cond ((all (c factors) (free-of? c x))
                 (constant-coefficient-parts factors forcing x initial))
                ((eq order 1) (first-order-parts (first factors) forcing x initial))
                (t (refuse "ABOVE THE FIRST ORDER THE COEFFICIENTS MUST BE CONSTANT")))
        (let* ((name (if (find-part (lambda (part) (headed? part 'c<*>)) equation) 'k<*> 'c<*>))
               (constants (collect (n (interval 1 order)) (list name n)))
               (general (sum-of (cons particular
                                      (collect ((c . u) (zip constants basis)) (multiply c u))))))
          (list '= y (if initial (with-initial-values general constants values x) general)))))))

;; (forcing a0 a1 ... 1), for a0*y + a1*y' + ... = forcing.
(defun linear-parts (equation y x)
  (let* ((u (if (headed? equation '=) (subtract (second equation) (third equation)) equation))
         (p (if (structure? u) (refuse equation " IS NOT ONE EQUATION") (numerator u)))
         (unknowns (keep (kernel (kernels p)) (derivative-order kernel y x)))
         (order (fold (highest 0) (kernel unknowns) (max highest (derivative-order kernel y x))))
         (factors (collect (n (interval 0 order))
                    (if-let (kernel (find (kernel unknowns) (eq (derivative-order kernel y x) n)))
                      (coefficient p kernel 1)
                      0)))
         (forcing (negate (polynomial-substitute p (collect (kernel unknowns) (cons kernel 0))))))
    (when (eq order 0)
      (refuse "THE EQUATION HAS NO DERIVATIVE OF " y ". WRITE ONE AS " (list :df y x 1)))
    (unless (and (all (kernel unknowns) (eq (degree p kernel) 1))
                 (free-of? (cons :all (cons forcing factors)) y))
      (refuse "THE EQUATION IS NOT LINEAR IN " y))
    (collect (part (cons forcing factors)) (ratio part (last-item factors)))))

(defun derivative-order (kernel y x)
  (match kernel
    (_ :when (equal kernel y) 0)
    ((:df u variable order) (and (equal u y) (eq variable x) (fixp order) order))
    ((:partial form . orders) :when (equal form y)
     (let ((order (nth (position x (cdr y)) orders))) (and (eq order (apply #'+ orders)) order)))))

;; An antiderivative; failing that an integral, which starts at 0 if there are initial values.
(defun some-integral (u x from-zero)
  (or (when-let ((integral (checked-antiderivative u x)))
        (if from-zero (real-at-zero integral x) integral))
      (if from-zero
          (let ((v (unused-name '(u v w) u))) (list :int v 0 x (value-at u x v)))
          (list :int x u))))

(defun real-at-zero (u x)
  (map-deep (lambda (kernel)
              (if (and (headed? kernel 'log)
                       (attempt (known-negative? (value-at (second kernel) x 0))))
                  (elementary 'log (negate (second kernel)))
                  kernel))
            u))

;; Each method gives (particular solution . solutions without the forcing).

;; By the integrating factor.
(defun first-order-parts (p forcing x from-zero)
  (let ((factor (with-identities (power (euler) (some-integral p x from-zero)))))
    (list (ratio (some-integral (multiply factor forcing) x from-zero) factor)
          (reciprocal factor))))

(defun constant-coefficient-parts (factors forcing x from-zero)
  (let* ((s (fresh-variable))
         (characteristic (sum-of (collect ((n . c) (zip (interval 0 (length factors)) factors))
                                   (multiply c (power s n)))))
         (basis (gather ((factor . times) (factors-in characteristic s))
                  (gather (n (interval 0 (sub1 times)))
                    (collect (u (factor-solutions factor s x)) (multiply (power x n) u))))))
    (cons (if (waves-of forcing x)
              (without-multiples (rational-inverse (ratio (transform forcing x s) characteristic) s
                                                   x) basis x)
              (duhamel-solution (rational-inverse (reciprocal characteristic) s x) forcing x
                                from-zero))
          basis)))

(defun factor-solutions (factor s x)
  (gather (part (or (real-factors factor s)
                    (refuse "THE CHARACTERISTIC POLYNOMIAL DOES NOT SPLIT INTO QUADRATICS")))
    (if (and (eq (degree-in part s) 2) (seems-negative? (discriminant part s)))
        (let ((a (ratio (coefficient part s 1) -2))
              (b (magnitude (ratio (either-root (opposite (discriminant part s))) 2))))
          (list (formula "e**(a*x)*cos(b*x)") (formula "e**(a*x)*sin(b*x)")))
        (collect (root (roots-of part s)) (formula "e**(root*x)")))))

(defun without-multiples (u basis x)
  (sum-of (keep (term (summands u)) (not (any (other basis) (free-of? (ratio term other) x))))))

;; The integral of g(x-v)*forcing(v), with g, the response to an impulse, split into products.
(defun duhamel-solution (g forcing x from-zero)
  (let* ((v (fresh-variable))
         (shifted (without-phases (value-at g x (subtract x v)) x)))
    (trigonometric-simplification
     (sum-of (collect (term (summands shifted))
               (bind (outside . inside) (split-constant term v)
                 (multiply outside
                           (some-integral (multiply (value-at inside v x) forcing) x
                                          from-zero))))))))

(defun with-initial-values (general constants values x)
  (let* ((u general)
         (zeros (collect (value values)
                  (let ((start (or (attempt (with-identities (value-at u x 0)))
                                   (refuse "THE SOLUTION IS SINGULAR AT 0"))))
                    (setq u (derivative u x))
                    (numerator (subtract start value)))))
         (pairs (linear-solution zeros constants)))
    (when (eq pairs :inconsistent) (refuse "NO SOLUTION HAS THOSE INITIAL VALUES"))
    (replace-kernels pairs general)))
