;;; Antiderivatives that do not jump, as a solution with initial values needs.

(require "sp1/scratchpad/library/laplace/laplace")
(require "sp1/scratchpad/library/tools/univariate")

;; An antiderivative of U, or failing that an integral. With an ORIGIN, it is real there and
;; continuous for as far as U is.
(defun some-integral (u x origin)
  (let ((f (checked-antiderivative u x)))
    (unless f (stays "NO ANTIDERIVATIVE OF " u " WAS FOUND"))
    (cond ((null origin) (or f (list :int x u)))
          ((and f (not (may-jump? f u x))) (rectified (real-at f x origin) x))
          (t (let ((v (unused-name '(u v w) (list :all u x origin))))
               (list :int v origin x (value-at u x v)))))))

(defun real-at (u x point)
  (map-deep (lambda (kernel)
              (if (and (headed? kernel 'log)
                       (attempt (known-negative? (value-at (second kernel) x point))))
                  (elementary 'log (negate (second kernel)))
                  kernel))
            u))

;;; Jeffrey and Rich's rectification

(defun rectified (f x) (map-deep (lambda (kernel) (or (rectified-arctangent kernel x) kernel)) f))

;; The continuous function that is arctan(a*tan(w)+b) about w=0. NIL for any other kernel.
(defun rectified-arctangent (kernel x)
  (when-let ((inner (and (headed? kernel 'arctan) (second kernel)))
             (tangent (find (other (dependent-kernels inner x)) (headed? other 'tan)))
             (line (linear-in inner tangent))
             (sign (match (signs (car line)) (((or 1 -1)) (first (signs (car line)))))))
    (and (free-of? (list :all (car line) (cdr line)) x)
         (polynomial-in? (second tangent) x)
         (multiply sign (unwound-angle (multiply sign (car line)) (multiply sign (cdr line))
                                       (second tangent))))))

;; The argument of cos(w) + i*(a*sin(w)+b*cos(w)), for a positive A.
(defun unwound-angle (a b w)
  (let* ((m (formula "1-a**2+b**2"))
         (n (formula "2*a*b"))
         (above (formula "n*cos(2*w)-m*sin(2*w)"))
         (below (formula "(1+a)**2+b**2+m*cos(2*w)+n*sin(2*w)")))
    (with-identities (formula "w+arctan(b/(1+a))+arctan(above/below)"))))

;;; Jumps

;; Whether the antiderivative F, even when rectified, may jump at a point where U is continuous.
(defun may-jump? (f u x)
  (let ((edges (domain-edges (in-sines u) x)))
    (or (find-part (lambda (part) (winding-logarithm? part x)) f)
        (any (factor (gather (part (jumping-parts f x)) (pole-factors (in-sines part) x)))
          (and (not (member factor edges)) (may-vanish? factor x))))))

;; A logarithm jumps where a complex argument crosses the negative axis.
(defun winding-logarithm? (u x)
  (and (headed? u 'log)
       (not (free-of? u x))
       (not (linear-in (second u) x))
       (find-part (lambda (part) (and (even-root? part) (known-negative? (second part)))) u)))

;; The parts of F in which a vanishing denominator can make a finite jump: the argument of an
;; arctangent, or the whole if it can hold a sign, as absval(x)/x does.
(defun jumping-parts (f x)
  (gather (kernel (all-parts (lambda (part) (and (consp part) (not (free-of? part x)))) f))
    (match kernel
      (((or 'arctan 'arccot) inner) (and (not (rectified-arctangent kernel x)) (list inner)))
      (('absval _) (list f))
      (('** base _) (and (even-root? kernel) (may-vanish? (numerator base) x) (list f))))))

;; The factors that depend on X of all the denominators in U.
(defun pole-factors (u x)
  (gather (part (all-parts #'compoundp u)) (vanishing-factors (denominator part) x)))

;; The factors of P that depend on X, where a root stands for its radicand.
(defun vanishing-factors (p x)
  (gather ((factor . _) (and (not (free-of? p x)) (irreducible-factors p)))
    (cond ((free-of? factor x) nil)
          ((root? factor) (vanishing-factors (numerator (second factor)) x))
          (t (list factor)))))

;; Factors at whose zeros U has a pole or stops being real. A solution need not be carried past one.
(defun domain-edges (u x)
  (append (and (not (switches? u x)) (pole-factors u x))
          (gather (root (all-parts #'even-root? u))
            (gather ((factor . times) (irreducible-factors (numerator (second root))))
              (and (oddp times) (not (find-part #'family-of factor)) (list factor))))))

(defun may-vanish? (p x)
  (and (memq 0 (signs p))
       (not (and (polynomial-in? p x)
                 (eq (degree-in p x) 2)
                 (known-negative? (discriminant p x))))))
