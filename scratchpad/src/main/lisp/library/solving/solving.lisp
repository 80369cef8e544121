;;; The form solve, which chooses a method and has each solution checked.

(require "sp1/scratchpad/library/solving/linear")
(require "sp1/scratchpad/library/solving/checking")
(require "sp1/scratchpad/library/solving/polynomials")
(require "sp1/scratchpad/library/solving/candidates")
(require "sp1/scratchpad/library/solving/systems")
(require "sp1/scratchpad/library/solving/inequalities")

(defconstant +solving-steps+ 600000000)

(defun solution (problem wanted)
  (let* ((unknowns (remove-duplicates (if (vector? wanted) (elements wanted) (list wanted))))
         (typed (and (headed? (form-as-typed) 'solve) (second (form-as-typed))))
         (divisors (keep (divisor (divisors-in typed))
                     (any (x unknowns) (not (free-of? divisor x))))))
    (each (x unknowns)
      (when (or (fixp x) (compoundp x) (structure? x))
        (refuse "THE UNKNOWN " x " IS NOT A VARIABLE OR A FORM")))
    (cond ((inequality? typed) (inequality-solution (with-sides-evaluated typed) unknowns divisors))
          ((inequality? problem) (inequality-solution problem unknowns divisors))
          (t (equations-solution (zeros-of problem) unknowns divisors)))))

;; The evaluator would settle 1/x**2>0 as true, and lose the point where it is undefined.
(defun with-sides-evaluated (relation)
  (cons (car relation) (collect (side (cdr relation)) (canonical (rewritten (evaluate side))))))

;; The expressions that the equations make zero.
(defun zeros-of (u)
  (match u
    (_ :when (vector? u) (gather (element (elements u)) (zeros-of element)))
    (('= left right) (zeros-of (subtract left right)))
    (_ :when (or (structure? u) (logical? u)) (refuse u " IS NOT AN EQUATION"))
    (_ (list u))))

(defun equations-solution (zeros unknowns typed-divisors)
  (unless zeros (refuse "THERE IS NO EQUATION TO SOLVE"))
  (let ((divisors (remove-duplicates (append typed-divisors (gather (u zeros) (divisors-in u)))))
        (tops (collect (u zeros) (fold (p (numerator u)) (x unknowns) (with-true-degree p x)))))
    (cond
     ((and (null (rest tops)) (null (rest unknowns)) (nonlinear? (first tops) (first unknowns)))
      (equations-from (single-solutions (first tops) (first unknowns) divisors)))
     ((all (p tops) (check-polynomial p unknowns) (linear-in-all? p unknowns))
      (equations-from (defined-linear-solution tops unknowns divisors)))
     (t (solutions-from (or (within-solving-work
                             (lambda () (system-solutions tops unknowns divisors)))
                            (refuse-inconsistent)))))))

(defun nonlinear? (p x) (or (> (degree p x) 1) (inner-kernels p x)))

;; The kernels that have X inside them. A derivative may stand beside its function.
(defun inner-kernels (p x)
  (keep (kernel (dependent-kernels p x)) (not (or (equal kernel x) (headed? kernel :df)))))

(defun equations-from (pairs) (vector-from (collect ((x . value) pairs) (list '= x value))))

;; Several solutions in several unknowns are a vector of vectors.
(defun solutions-from (points)
  (if (and (rest points) (rest (first points)))
      (vector-from (collect (point points) (equations-from point)))
      (equations-from (gather (point points) point))))

(defun refuse-inconsistent () (refuse "THE EQUATIONS ARE INCONSISTENT"))

(defun within-solving-work (function)
  (car (or (within-work +solving-steps+ (lambda () (list (funcall function))))
           (refuse "THE SOLUTIONS TAKE TOO MUCH WORK TO FIND"))))

(defun defined-linear-solution (zeros unknowns divisors)
  (let ((pairs (linear-solution zeros unknowns)))
    (if (and (not (eq pairs :inconsistent)) (clear-of-poles? divisors pairs))
        pairs
        (refuse-inconsistent))))

;; A pair (x . root) for each root of P, or none if P is 0 for every X.
(defun single-solutions (p x divisors)
  (and (not (eq (zero-test p) :zero))
       (collect (root (or (within-solving-work
                           (lambda ()
                             (if (inner-kernels p x)
                                 (surviving-candidates p x divisors)
                                 (checked-polynomial-roots p x divisors))))
                          (refuse-inconsistent)))
         (cons x root))))

(defun checked-polynomial-roots (p x divisors)
  (keep (root (polynomial-roots p x))
    (confirm-solution (list p) (list (cons x root)))
    (clear-of-poles? divisors (list (cons x root)))))

;; An equation with an absolute value is solved in real numbers.
(defun surviving-candidates (p x divisors)
  (let* ((*principal-values-taken* nil)
         (roots (distinct-numbers
                 (keep (root (remove-duplicates (solution-candidates p x)))
                   (and (not (and (absval-within p x) (unreal-number? root)))
                        (clear-of-poles? divisors (list (cons x root)))
                        (satisfied-at? p (list (cons x root))))))))
    (when *principal-values-taken*
      (unless roots (refuse "NO PRINCIPAL VALUE IS A SOLUTION, BUT OTHER VALUES MAY BE"))
      (notice "These are principal values; other periods or branches may give more solutions."))
    roots))
