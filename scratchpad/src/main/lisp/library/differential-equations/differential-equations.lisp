;;; The form ldesolve: linear differential equations, of the first order or with constant
;;; coefficients. The arbitrary constants are the forms c<1>, c<2>, ..., which DF takes as constant.

(require "sp1/scratchpad/library/differential-equations/stitching")
(require "sp1/scratchpad/library/differential-equations/conditions")

;; Y is a variable or a form such as y(x).
(defun differential-solution (equation y x &optional initial)
  (if (vector? y)
      (linear-system-solution equation (elements y) x initial)
      (one-linear-solution equation y x initial)))

(defun one-linear-solution (equation y x initial)
  (check-unknown-function y x)
  (let* ((parts (linear-parts equation y x))
         (order (- (length parts) 2))
         (constants (constants-for equation order)))
    (bind ((_ . u))
        (linear-solutions-with
         (listed initial) (state-of y order) x constants
         (lambda (start)
           (list (cons y (or (and (switches? (cons :all parts) x)
                                  (switched-solution parts x constants start))
                             (solution-by-cases parts x constants start))))))
      (list '= y (as-one-value u)))))

;; After WHERE, y = a IF c ELSE b would be rules that wait for c to be decided. A shape hides the
;; IF.
(defun as-one-value (u) (if (headed? u :if) (list :kept u u) u))

(defun check-unknown-function (y x)
  (check-variable x)
  (unless (and (not (eq y x)) (or (variable? y) (and (form? y) (member x (cdr y)))))
    (refuse "THE UNKNOWN " y " IS NOT A VARIABLE OR A FORM IN " x)))

(defun constants-for (equation order)
  (let ((name (if (holds-operator? equation 'c<*>) 'k<*> 'c<*>)))
    (collect (n (interval 1 order)) (list name n))))

(defun equation-difference (equation)
  (let ((u (if (headed? equation '=) (subtract (second equation) (third equation)) equation)))
    (if (structure? u) (refuse equation " IS NOT ONE EQUATION") u)))

(defun refuse-without-derivative (y x)
  (refuse "THE EQUATION HAS NO DERIVATIVE OF " y ". WRITE ONE AS " (list :df y x 1)))

;; (forcing a0 a1 ... 1), for a0*y + a1*y' + ... = forcing.
(defun linear-parts (equation y x)
  (let* ((p (numerator (equation-difference equation)))
         (unknowns (keep (kernel (kernels p)) (derivative-order kernel y x)))
         (order (fold (highest 0) (kernel unknowns)
                  (if (vanishes? (coefficient p kernel (degree p kernel)))
                      highest
                      (max highest (derivative-order kernel y x)))))
         (factors (collect (n (interval 0 order))
                    (if-let (kernel (find (kernel unknowns) (eq (derivative-order kernel y x) n)))
                      (coefficient p kernel 1)
                      0)))
         (forcing (negate (polynomial-substitute p (collect (kernel unknowns) (cons kernel 0))))))
    (when (eq order 0) (refuse-without-derivative y x))
    (unless (and (all (kernel unknowns) (eq (degree p kernel) 1))
                 (free-of? (cons :all (cons forcing factors)) y))
      (refuse "THE EQUATION IS NOT LINEAR IN " y))
    (collect (part (cons forcing factors)) (ratio part (last-item factors)))))
