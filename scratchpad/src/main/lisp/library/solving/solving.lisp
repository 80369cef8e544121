;;; The form solve, which chooses a method and has each solution checked.

(require "sp1/scratchpad/library/solving/linear")
(require "sp1/scratchpad/library/solving/checking")
(require "sp1/scratchpad/library/solving/polynomials")
(require "sp1/scratchpad/library/solving/candidates")
(require "sp1/scratchpad/library/solving/systems")
(require "sp1/scratchpad/library/solving/inequalities")
(require "sp1/scratchpad/library/shortening/linearity")

;; The steps allowed to each attempt, and the degrees whose formulas it keeps in brackets.
(defconstant +solving-attempts+ '((3000000) (30000000 4) (600000000 3 4)))

(defun solution (problem wanted)
  (let* ((unknowns (remove-duplicates (if (vector? wanted) (elements wanted) (list wanted))))
         (typed (and (headed? (form-as-typed) 'solve) (second (form-as-typed))))
         (divisors (keep (divisor (divisors-in typed))
                     (any (x unknowns) (not (free-of? divisor x))))))
    (each (x unknowns)
      (when (or (fixp x) (compoundp x) (structure? x))
        (refuse "THE UNKNOWN " x " IS NOT A VARIABLE OR A FORM")))
    (cond ((inequality? typed) (inequality-solution typed unknowns))
          ((inequality? problem) (inequality-solution problem unknowns))
          (t (let* ((real (needs-real-unknowns? typed unknowns))
                    (zeros (collect (u (zeros-of problem)) (with-operators-opened u unknowns)))
                    (method (lambda (rows)
                              (equations-solution (first rows) unknowns (second rows) real))))
               (or (by-signs (lambda (scalars)
                               (by-cases method (list (take (length zeros) scalars)
                                                      (drop (length zeros) scalars))))
                             (append zeros divisors) nil)
                   (refuse "THE EQUATIONS ARE INCONSISTENT")))))))

;; Whether E as typed has an absolute value, or a root that was taken as if the unknowns were real.
(defun needs-real-unknowns? (e unknowns)
  (or (any (part (operands-of e)) (needs-real-unknowns? part unknowns))
      (let ((moving? (lambda (u) (any (x unknowns) (not (free-of? u x))))))
        (match e
          (('absval inner) (funcall moving? (attempt (evaluate inner))))
          (('sqrt ('** inner 2)) (funcall moving? (attempt (evaluate inner))))
          (_ (when-let ((u (and (typed-even-root? e) (attempt (canonical (evaluate e))))))
               (and (funcall moving? u)
                    (not (find-part (lambda (part) (and (root? part) (funcall moving? part)))
                                    u)))))))))

(defun typed-even-root? (e)
  (match e
    (('sqrt _) t)
    (('** _ exponent) (when-let ((q (attempt (evaluate exponent))))
                        (and (rationalp q) (evenp (denominator q)))))))

;; The expressions that the equations make zero.
(defun zeros-of (u)
  (match u
    (_ :when (vector? u) (gather (element (elements u)) (zeros-of element)))
    (('= left right) (zeros-of (subtract left right)))
    (_ :when (or (structure? u) (logical? u)) (refuse u " IS NOT AN EQUATION"))
    (_ (list u))))

;; NIL if there is no solution. REAL says that only real ones count.
(defun equations-solution (zeros unknowns typed-divisors real)
  (unless zeros (refuse "THERE IS NO EQUATION TO SOLVE"))
  (each (x unknowns)
    (when-let ((other (any (u zeros) (look-alike u x)))) (guess other " is not " x)))
  (let ((divisors (remove-duplicates (append typed-divisors (gather (u zeros) (divisors-in u)))))
        (tops (collect (u zeros) (fold (p (numerator u)) (x unknowns) (with-true-degree p x)))))
    (when-let ((points (keep (point (solution-points tops unknowns divisors))
                         (or (not (or real (absval-within (cons :all tops) (first unknowns))))
                             (all ((_ . value) point) (real-solution? value))))))
      (solutions-from points))))

(defun real-solution? (u)
  (match (reality u)
    (:real t)
    (:unknown (and (let ((*assumed-signs* :none)) (real-root? u))
                   (or (numeric? u) (refuse "IT CANNOT BE TOLD WHETHER " u " IS REAL"))))))

;; An unknown that is free has no pair in a point.
(defun solution-points (tops unknowns divisors)
  (cond ((and (null (rest tops)) (null (rest unknowns)) (nonlinear? (first tops) (first unknowns)))
         (single-solutions (first tops) (first unknowns) divisors))
        ((moving-root tops unknowns) (radical-system-points tops unknowns divisors))
        ((all (p tops) (check-polynomial p unknowns) (linear-in-all? p unknowns))
         (let ((point (linear-solution tops unknowns)))
           (and (not (eq point :inconsistent)) (clear-of-poles? divisors point) (list point))))
        (t (within-solving-work (lambda () (system-solutions tops unknowns divisors))))))

;; A root among the kernels of TOPS that holds an unknown.
(defun moving-root (tops unknowns)
  (find (kernel (gather (p tops) (kernels p)))
    (and (root? kernel) (any (x unknowns) (not (free-of? kernel x))))))

;; The root becomes a new unknown, with its power as a new equation. That admits its other
;; branches too, so each point is put back in.
(defun radical-system-points (tops unknowns divisors)
  (let* ((root (moving-root tops unknowns))
         (w (fresh-variable))
         (renamed (lambda (u) (numerator (with-parts-replaced (list (cons root w)) u))))
         (tie (numerator (subtract (power w (denominator (third root))) (second root)))))
    (keep (point (remove-duplicates
                  (collect (point (solution-points
                                   (cons tie (collect (p tops) (funcall renamed p)))
                                   (append unknowns (list w))
                                   (collect (p divisors) (funcall renamed p))))
                    (keep ((x . _) point) (not (eq x w))))))
      (when (mentions? (cons :all (collect ((_ . value) point) value)) w)
        (refuse "THE SYSTEM HAS INFINITELY MANY SOLUTIONS"))
      (all (p tops) (satisfied-at? p point)))))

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

;; Formulas are multiplied out if that is quickly done.
(defun within-solving-work (function)
  (car (or (any ((steps . degrees) +solving-attempts+)
             (let ((*bracketed-degrees* degrees))
               (within-work steps (lambda () (list (funcall function))))))
           (refuse "THE SOLUTIONS TAKE TOO MUCH WORK TO FIND"))))

(defun single-solutions (p x divisors)
  (if (eq (zero-test p) :zero)
      '(nil)
      (collect (root (within-solving-work
                      (lambda ()
                        (if (inner-kernels p x)
                            (surviving-candidates p x divisors)
                            (checked-polynomial-roots p x divisors)))))
        (list (cons x root)))))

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
    (each (root roots) (guess-positive-bases p x root))
    (when *principal-values-taken*
      (unless roots (refuse "NO PRINCIPAL VALUE IS A SOLUTION, BUT OTHER VALUES MAY BE"))
      (notice "These are principal values; other periods or branches may give more solutions."))
    roots))

;; A negative base has no power for some values of a real exponent, and then ROOT is no solution.
(defun guess-positive-bases (p x root)
  (each ((_ base exponent) (kernels-headed p '**))
    (when-let ((u (and (not (or (free-of? base x) (rationalp exponent)))
                       (free-of? exponent x)
                       (not (eq (integrality exponent) 1))
                       (exact-value-at base (list (cons x root))))))
      (when (equal (signs u) (any-sign)) (guess u " is positive")))))
