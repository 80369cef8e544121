;;; One inequality in rational functions and absolute values, solved by a chart of signs.
;;; The critical points cut the real line into cells, which are points and open intervals.

(require "sp1/scratchpad/library/solving/candidates")

;; LOW and HIGH are the ends, each as (relator . value), or NIL where there is none.
(defrecord stretch low high)

(defun inequality? (u) (and (relation? u) (not (headed? u '=))))

(defun inequality-solution (relation unknowns divisors)
  (when (rest unknowns) (refuse "AN INEQUALITY IS SOLVED FOR ONE UNKNOWN"))
  (bind (relator left right) relation
    (unless (scalars? (list left right)) (refuse "THE SIDES OF " relation " ARE NOT SCALARS"))
    (let* ((x (first unknowns))
           (u (subtract left right))
           (poles (append divisors (divisors-in u)))
           (points (sort (distinct-numbers (gather (v (cons u poles)) (chart-points v x)))
                         (lambda (a b) (eq (decided-sign (subtract a b)) -1)))))
      (disjunction (collect (stretch (joined-stretches (sign-chart relator u x points poles)))
                     (stretch-condition stretch x))))))

(defun decided-sign (u)
  (match (signs u)
    ((sign) sign)
    (_ (if (eq (zero-test u) :zero) 0 (refuse "THE SIGN OF " u " IS NOT KNOWN")))))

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
        (gather ((factor . _) (factors-in p x)) (real-polynomial-roots factor x))))))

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

;; For each cell from left to right, its stretch if the inequality holds there, and else NIL.
(defun sign-chart (relator u x points poles)
  (gather ((low . high) (zip (cons nil points) (append points '(nil))))
    (let* ((inside (list (cons x (point-between low high))))
           (holds (and (clear-of-poles? poles inside)
                       (memq (decided-sign (put-back u inside)) (relator-signs relator)))))
      (cons (and holds (make-stretch (and low (cons '> low)) (and high (cons '< high))))
            (and high
                 (list (and (holds-at-end? relator u (list (cons x high)) poles holds)
                            (make-stretch (cons '>= high) (cons '<= high)))))))))

;; Where U is defined and not 0, it has the sign that it has beside the point.
(defun holds-at-end? (relator u point poles holds-beside)
  (and (clear-of-poles? poles point)
       (if (satisfied-at? (numerator u) point) (not (strict? relator)) holds-beside)))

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
