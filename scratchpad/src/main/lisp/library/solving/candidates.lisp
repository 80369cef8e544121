;;; Equations in radicals, absolute values and elementary functions are brought down to polynomials.
;;; The candidates that result include every root, up to periods, and may include other numbers.
;;; A method gives a list of expressions, one of which is 0 at each root; or :none; or NIL if it
;;; does not apply.

(require "sp1/scratchpad/library/solving/polynomials")
(require "sp1/scratchpad/library/solving/exponentials")
(require "sp1/scratchpad/library/solving/periods")
(require "sp1/scratchpad/library/solving/circular")
(require "sp1/scratchpad/library/solving/arcs")

(defun solution-candidates (u x)
  (let ((p (numerator u)))
    (cond ((eq (zero-test p) :zero) (refuse "THE SOLUTIONS MAY FILL A WHOLE INTERVAL"))
          ((rational-in? p x) (polynomial-roots p x))
          (t (over-common-period (collect ((factor . _) (irreducible-factors p))
                                   (cons (period-in factor x) (factor-candidates factor x))))))))

(defun factor-candidates (factor x)
  (if (rational-in? factor x)
      (polynomial-roots factor x)
      (gather (simpler (simpler-equations factor x)) (solution-candidates simpler x))))

(defun simpler-equations (p x)
  (match (any (method '(by-absval-cases by-inverse-function by-common-radicand by-conjugates
                        by-exponentials by-logarithms by-common-angle by-hyperbolic-definitions
                        by-addition-of-arcs))
           (funcall method p x))
    (nil (refuse "SOLVE CANNOT GET " x " OUT OF " (first (remove x (dependent-kernels p x)))))
    (:none nil)
    (equations equations)))

;;; Absolute values

(defun absval-within (u x)
  (find-part (lambda (part) (and (headed? part 'absval) (not (free-of? part x)))) u))

;; U with each sign for an absolute value, unless it is then undefined.
(defun absval-cases (u absval)
  (gather (sign '(1 -1))
    (attempt (list (map-deep (lambda (kernel)
                               (if (equal kernel absval) (multiply sign (second absval)) kernel))
                             u)))))

(defun by-absval-cases (p x) (when-let ((absval (absval-within p x))) (absval-cases p absval)))

;;; Radicals

;; Roots of one radicand, which holds every X, are powers of one root.
(defun by-common-radicand (p x)
  (let ((roots (dependent-kernels p x)))
    (when (all (root roots) (and (root? root) (equal (second root) (second (first roots)))))
      (let* ((step (common-measure (collect (root roots) (third root))))
             (powers (collect (root roots) (cons root (power x (ratio (third root) step))))))
        (or (collect (value (polynomial-roots (polynomial-substitute p powers) x))
              (subtract (second (first roots)) (power value (denominator step))))
            :none)))))

(defun by-conjugates (p x)
  (when-let ((root (find (kernel (dependent-kernels p x))
                     (and (root? kernel) (outermost? kernel p)))))
    (list (norm-over-root p root))))
