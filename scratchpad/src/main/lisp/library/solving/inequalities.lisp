;;; Inequalities in rational functions and absolute values, solved by a chart of signs.
;;; The critical points cut the real line into cells, which are points and open intervals.

(require "sp1/scratchpad/library/solving/candidates")

;; LOW and HIGH are the ends, each as (relator . value), or NIL where there is none.
(defrecord stretch low high)

;; The scalars whose signs the condition in hand asks about.
(defvar *charted* nil)

;; Whether U is an inequality, or joins conditions of which one is.
(defun inequality? (u)
  (match u
    ((:not inner) (logical? inner))
    (((or :and :or :vector) . parts) (any (part parts) (inequality? part)))
    (_ (and (relation? u) (not (headed? u '=))))))

(defun inequality-solution (condition unknowns)
  (when (rest unknowns) (refuse "AN INEQUALITY IS SOLVED FOR ONE UNKNOWN"))
  (let* ((*charted* nil)
         (test (sign-test condition t (first unknowns))))
    (within-solving-work
     (lambda ()
       (by-signs (lambda (scalars) (charted-solution test scalars (first unknowns)))
                 *charted* nil)))))

(defun charted-solution (test scalars x)
  (let ((points (sort (distinct-numbers (gather (u scalars) (chart-points u x)))
                      (lambda (a b) (eq (decided-sign (subtract a b)) -1)))))
    (disjunction (collect (stretch (joined-stretches (sign-chart test scalars x points)))
                   (stretch-condition stretch x)))))

;;; Tests

;; The test that the condition E, typed or evaluated, has the TRUTH: 1, 0, tests under :and or :or,
;; or (:sign signs place divisor-place...), whose places are in *CHARTED*. The sides are evaluated
;; apart, for the evaluator would settle 1/x**2>0 as true, and lose the point where it is undefined.
(defun sign-test (e truth x)
  (match e
    ((or 0 1) (if truth e (- 1 e)))
    ((:not inner) (sign-test inner (not truth) x))
    (((or :and :or :vector) . parts)
     (cons (if (eq (not (headed? e :or)) truth) :and :or)
           (collect (part parts) (sign-test part truth x))))
    ((relator left right) :when (relation? e)
     (let ((sides (collect (side (cdr e)) (canonical (rewritten (evaluate side))))))
       (cond ((scalars? sides) (relation-test e (apply #'subtract sides) truth x))
             ((and (vector? (first sides)) (scalars? (rest sides)))
              (sign-test (cons :and (collect (u (elements (first sides))) (list relator u right)))
                         truth x))
             (t (refuse "THE SIDES OF " (cons relator sides) " ARE NOT SCALARS")))))
    (_ (let ((value (evaluate-undecided e)))
         (when (equal value e) (refuse e " IS NOT AN INEQUALITY"))
         (sign-test value truth x)))))

(defun relation-test (e u truth x)
  (let ((scalars (cons u (append (keep (p (divisors-in e)) (not (free-of? p x))) (divisors-in u))))
        (start (length *charted*)))
    (setq *charted* (append *charted* scalars))
    `(:sign ,(keep (sign '(-1 0 1)) (eq (not (memq sign (relator-signs (car e)))) (not truth)))
            ,@(interval start (sub1 (length *charted*))))))

;; Whether TEST holds in a cell, where SIGN-OF gives the sign of the scalar at a place.
(defun passes? (test sign-of)
  (match test
    ((:and . parts) (all (part parts) (passes? part sign-of)))
    ((:or . parts) (any (part parts) (passes? part sign-of)))
    ((:sign wanted place . divisors)
     (and (all (divisor divisors) (memq (funcall sign-of divisor) '(-1 1)))
          (memq (funcall sign-of place) wanted)))
    (_ (eq test 1))))

;;; Critical points

;; Real numbers that include every point where U may change its sign.
(defun chart-points (u x)
  (if-let (absval (absval-within u x))
    (gather (v (cons (second absval) (absval-cases u absval))) (chart-points v x))
    (progn
      (check-polynomial u (list x))
      (unless (and (plainly-real? u) (not (eq (reality u) :unreal)))
        (refuse "AN INEQUALITY NEEDS REAL COEFFICIENTS"))
      (gather (p (list (numerator u) (denominator u)))
        (gather ((factor . _) (factors-in p x)) (factor-points factor x))))))

;; The signs that fix the degree and the number of real roots are asked for first.
(defun factor-points (p x)
  (let ((n (degree-in p x)))
    (decided-sign (leading-coefficient p x))
    (when (and (evenp n) (eq (length (coefficients p x)) 2)) (decided-sign (coefficient p x 0)))
    (if (<= n 2)
        (and (or (eq n 1) (>= (decided-sign (discriminant p x)) 0)) (polynomial-roots p x))
        (let ((*assumed-signs* :none)) (real-polynomial-roots p x)))))

;; Where the coefficients are numbers, Sturm's theorem says how many there must be.
(defun real-polynomial-roots (p x)
  (let* ((count (and (equal (parameters-in p) (list x)) (sturm-zero-count p x)))
         (roots (and (not (eq count 0))
                     (keep (root (polynomial-roots p x)) (real-root? root)))))
    (when (and count (not (eq count (length roots))))
      (refuse "IT CANNOT BE TOLD WHICH ROOTS OF " p " ARE REAL"))
    roots))

(defun real-root? (root)
  (if (numeric? root)
      (not (unreal-number? root))
      (all ((_ base exponent) (all-parts #'root? root))
        (or (oddp (denominator exponent)) (holds? '>= base 0) (>= (decided-sign base) 0)))))

(defun sturm-zero-count (p x)
  (let ((chain (sturm-polynomials p (slope-of p x) x)))
    (- (sign-changes-at-infinity chain x -1) (sign-changes-at-infinity chain x 1))))

(defun sturm-polynomials (a b x)
  (cons a (and (not (eq b 0)) (sturm-polynomials b (opposite (modulo a b x)) x))))

(defun sign-changes-at-infinity (chain x side)
  (let ((ends (collect (p chain)
                (* (decided-sign (leading-coefficient p x)) (expt side (degree-in p x))))))
    (length (keep ((a . b) (zip ends (rest ends))) (not (eq a b))))))

;;; The chart

;; For each cell from left to right, its stretch if the TEST holds there, and else NIL.
(defun sign-chart (test scalars x points)
  (gather ((low . high) (zip (cons nil points) (append points '(nil))))
    (let* ((sign-inside (lambda (place) (sign-in-cell (nth place scalars) x low high)))
           (sign-at-end (lambda (place)
                          (if (satisfied-at? (numerator (nth place scalars)) (list (cons x high)))
                              0
                              (funcall sign-inside place)))))
      (cons (and (passes? test sign-inside)
                 (make-stretch (and low (cons '> low)) (and high (cons '< high))))
            (and high
                 (list (and (passes? test sign-at-end)
                            (make-stretch (cons '>= high) (cons '<= high)))))))))

;; Beyond the last point the leading coefficients decide, and they raise no new question.
(defun sign-in-cell (u x low high)
  (decided-sign
   (if (or high (absval-within u x))
       (put-back u (list (cons x (point-between low high))))
       (ratio (leading-coefficient (with-true-degree (numerator u) x) x)
              (leading-coefficient (with-true-degree (denominator u) x) x)))))

;; A fraction is chosen where one is found, since its signs are quickly known.
(defun point-between (low high)
  (let* ((exact (cond ((and low high) (ratio (add low high) 2))
                      (low (add low 1))
                      (high (subtract high 1))
                      (t 0)))
         (near (and (numeric? exact) (not (rationalp exact)) (car (complex-value exact nil 32)))))
    (if (and near
             (or (null low) (known-positive? (subtract near low)))
             (or (null high) (known-negative? (subtract near high))))
        near
        exact)))

(defun joined-stretches (cells)
  (match cells
    (nil nil)
    ((nil . others) (joined-stretches others))
    ((a b . others) :when b
     (joined-stretches (cons (make-stretch (stretch-low a) (stretch-high b)) others)))
    ((a . others) (cons a (joined-stretches others)))))

(defun stretch-condition (stretch x)
  (bind (low high) stretch
    (if (and low high (equal (cdr low) (cdr high)))
        (list '= x (cdr low))
        (conjunction (collect ((relator . value) (remove nil stretch)) (list relator x value))))))
