;;; The values of its parameters at which a limit or a series degenerates.
;;;
;;; The work is done for parameters in general position, and notes each pivot: a constant that it
;;; takes not to be 0. A pivot such as a-1 is 0 only on a thin set, which is excused. But n-1 is 0
;;; at an integer, and floor(a) on an interval, and there the work is done again.

(require "sp1/scratchpad/library/approximation/enclosures")
(require "sp1/scratchpad/library/tools/exceptions")
(require "sp1/scratchpad/library/trigonometry/identities")

;; The pivots so far, and (:pole u) for each fact(u) that is taken to be finite.
(defvar *pivots* nil)

(defun note-pivot (u)
  (unless (or (rationalp u) (member u *pivots*)) (push u *pivots*))
  u)

;; A negative argument of fact is not excused even if it is real, since it is seldom meant to be.
(defun note-factorial (u)
  (when (and (or (known-negative? u) (and (memq -1 (signs u)) (discrete? u)))
             (not (eq (integrality u) 0)))
    (note-pivot (list :pole u))))

;; The value of FORM, which GENERAL finds in general position, with any cases that differ from it.
(defun with-degenerate-cases (form general)
  (let* ((*pivots* nil)
         (value (funcall general)))
    (and value
         (catch :degenerate
           (fold (cases value) (zero (remove-duplicates
                                      (gather (pivot *pivots*) (hidden-zeros pivot value form))))
             (if-let (special (degenerate-value form value zero))
               (list :if zero special cases)
               cases))))))

;; That there is no limit must not be claimed for the sake of a pivot that may be 0.
(defun check-pivots ()
  (each (pivot *pivots*)
    (when (and (not (headed? pivot :pole)) (thick-zeros pivot))
      (refuse-undecided (list '= (magnitude (numerator pivot)) 0)))))

;; The thick zeros of PIVOT, but for those at which VALUE or FORM is plainly undefined.
(defun hidden-zeros (pivot value form)
  (let ((divisors (multiply (denominator (plain value)) (denominator (second form)))))
    (match pivot
      ((:pole u)
       (and (not (mentions? value (list 'fact u))) (degenerate-if u " IS A NEGATIVE INTEGER")))
      (_ (gather (factor (and (takes-steps-or-branches? pivot) (varying-factors pivot)))
           (match (and (fixp (polynomial-gcd factor divisors)) (factor-zeros factor))
             (:unknown (degenerate-if factor " IS 0"))
             (zeros zeros)))))))

;; The value of FORM at a ZERO, or NIL if the GENERAL one will do, or either is undefined there.
(defun degenerate-value (form general zero)
  (bind (relator kernel value) zero
    (with-rules (and (not (eq relator '=))
                     (list `(,kernel ,@(rules-of kernel) ,(simple-rule relator value))))
      (when-let ((expected (attempt (at-zero-of zero (plain general))))
                 (special (attempt (cons (car form) (collect (u (cdr form)) (at-zero-of zero u))))))
        (when (and (eq relator '=) (equal special form)) (degenerate-if zero))
        (let ((found (or (attempt (library-value special)) special)))
          (and (not (equal found expected))
               (not (eq (attempt (zero-test (subtract (plain found) expected))) :zero))
               found))))))

;; Leaves the form as it is.
(defun degenerate-if (&rest question)
  (throw :degenerate (apply #'stays (cons "ALL DEPENDS ON WHETHER " question))))

(defun at-zero-of (zero u)
  (match zero
    (('= x value) :when (variable? x) (simplified-with (list (cons x value)) u))
    (('= kernel value) (with-kernel-as u kernel value))
    (_ (simplified u))))

;;; Thick zeros

;; Relations (relator kernel value), of which one holds at all but a thin set of the zeros of U;
;; or :unknown.
(defun thick-zeros (u)
  (if (eq u 0) :unknown (joined-zeros (collect (p (varying-factors u)) (factor-zeros p)))))

(defun joined-zeros (lists) (if (memq :unknown lists) :unknown (gather (zeros lists) zeros)))

(defun varying-factors (u)
  (and (not (numeric? (numerator u)))
       (collect ((factor . _) (irreducible-factors (numerator u))) factor)))

;; The same for an irreducible polynomial.
(defun factor-zeros (p)
  (cond ((or (numeric? p) (not (takes-steps-or-branches? p)) (not (memq 0 (signs p)))) nil)
        ((free-kernel p) (common-zeros (coefficients p (free-kernel p))))
        ((whole-zero p) (and (not (eq (integrality (third (whole-zero p))) 0))
                             (list (whole-zero p))))
        ((not (compoundp p)) (kernel-zeros p))
        ((and (null (cdr (kernels p))) (eq (integrality (first (kernels p))) 1)) nil)
        ((kernels-headed p 'absval) (zeros-on-either-side p (first (kernels-headed p 'absval))))
        ((or (find-part #'step-or-corner? p) (zero-at-a-sample? p)) :unknown)))

;; A kernel of P that varies smoothly while all the others can be held fixed.
(defun free-kernel (p)
  (find (kernel (kernels p))
    (and (not (takes-steps-or-branches? kernel))
         (not (mentions-any? (cons :all (keep (other (remove kernel (kernels p)))
                                          (not (eq (integrality other) 1))))
                             (keep (x (free-variables kernel)) (not (constant? x))))))))

;; The zeros of any one coefficient include those that all have in common.
(defun common-zeros (parts)
  (let ((lists (remove :unknown (collect ((_ . part) parts) (thick-zeros part)))))
    (cond ((null lists) :unknown)
          ((not (memq nil lists)) (first lists)))))

;; P = 0 solved for a kernel that is an integer, or NIL.
(defun whole-zero (p)
  (any (kernel (kernels p))
    (when-let ((_ (and (moves-in-steps? kernel) (eq (integrality kernel) 1)))
               (line (linear-in p kernel)))
      (and (rationalp (car line))
           (free-of? (cdr line) kernel)
           (list '= kernel (opposite (ratio (cdr line) (car line))))))))

(defun kernel-zeros (kernel)
  (match kernel
    (('fact _) nil)
    (('log u) (thick-zeros (subtract u 1)))
    (((or '** 'absval 'sinh 'tanh 'arctan 'arcsin) u . _) (thick-zeros u))
    (((or 'sin 'tan) u) :when (not (mentions? u 'pi)) (thick-zeros u))
    (('cos u) :when (not (mentions? u 'pi)) nil)
    (_ (and (find-part #'step-or-corner? kernel) :unknown))))

(defun zeros-on-either-side (p absval)
  (joined-zeros (collect ((inner . u) (either-side p absval))
                  (if (eq u 0) (half-line inner) (thick-zeros u)))))

;; Where U is positive, as a bound on its one variable in a list; or :unknown.
(defun half-line (u)
  (match (kernels u)
    ((x) :when (and (variable? x) (linear-in u x))
     (bind (slope . intercept) (linear-in u x)
       (let ((relator (if (moves-in-steps? x) '>= '>)))
         (list (list (if (negative? slope) (reversed-relator relator) relator)
                     x
                     (opposite (ratio intercept slope)))))))
    (_ :unknown)))

;; Roots and inverse functions may cancel on one branch, as in arcsin(sin(a))-a.
(defun zero-at-a-sample? (p)
  (any (point (sample-points (independent-unknowns p) (interval 1 8)))
    (when-let ((z (enclosure p point 256))) (not (clear-of-origin? z)))))

;;; What is not analytic

(defun step-or-corner? (u) (or (moves-in-steps? u) (headed? u 'absval)))

(defun takes-steps-or-branches? (u)
  (find-part (lambda (part)
               (or (step-or-corner? part)
                   (and (not (numeric? part))
                        (match part
                          (('** base _) (not (known-positive? base)))
                          ((name _) (function-entry name :cut))))))
             u))
