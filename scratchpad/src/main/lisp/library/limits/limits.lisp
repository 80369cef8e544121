;;; The form limit, and one-sided limits for the rest of the library.
;;;
;;; The behaviour of a value on one side of a point is one of these:
;;;   a value, inf or -inf   its limit
;;;   :oscillates            it has no limit, finite or not
;;;   (:unbounded factor)    it grows as a multiple of the factor, which has no known sign
;;;   (:undecided condition) all depends on the condition
;;;   NIL                    nothing was found

(require "sp1/scratchpad/library/limits/germs")

(defconstant +limit-work+ 40000000)

;; The limit of U as X comes to POINT from above (SIDE 1) or below (-1); :none if there is no
;; finite one; NIL if it cannot be found. It refuses if all depends on an unknown sign.
(defun limit (u x point side)
  (match (general-behaviour u x point side)
    (nil nil)
    ((:undecided condition) (refuse-undecided condition))
    (found (if (and (limit-value? found) (not (infinite? found))) found :none))))

;; The same, but with inf and -inf, and NIL wherever no limit is known.
(defun real-limit (u x point side)
  (match (general-behaviour u x point side)
    (:oscillates :none)
    (found (and (limit-value? found) found))))

;; The library's own callers see to the special values of their parameters.
(defun general-behaviour (u x point side) (let ((*pivots* nil)) (behaviour u x point side)))

(defun limit-value? (found)
  (match found
    (nil nil)
    (:oscillates nil)
    (((or :unbounded :undecided) _) nil)
    (_ t)))

;;; The form

(defun limit-form (u x point &rest side)
  (check-variable x)
  (when (or (structure? point) (holds-i? point)
            (and (infinite? point) (not (eq (magnitude point) 'inf))))
    (refuse "A LIMIT IS TAKEN AT A REAL POINT, INF OR -INF, NOT AT " point))
  (when (and side (not (memq (first side) '(1 -1))))
    (refuse "THE SIDE OF A LIMIT IS 1 OR -1, NOT " (first side)))
  (let ((sides (or side (if (infinite? point) '(1) '(-1 1)))))
    (catch :stays
      (distribute (lambda (part)
                    (or (with-degenerate-cases `(limit ,part ,x ,point ,@side)
                                               (lambda () (limit-from-sides part x point sides)))
                        (throw :stays nil)))
                  u))))

;; Nothing says that an unknown function is continuous.
(defun limit-from-sides (u x point sides)
  (if-let (form (find-part (lambda (part) (and (unknown-function? part) (not (free-of? part x))))
                           u))
    (stays form " IS NOT KNOWN TO BE CONTINUOUS")
    (match (collect (side sides) (checked-limit (behaviour u x point side) u))
      ((only) only)
      ((below above) (and below above (common-limit below above))))))

(defun common-limit (below above)
  (match (if (or (infinite? below) (infinite? above))
             (if (equal below above) :zero :nonzero)
             (zero-test (subtract below above)))
    (:zero above)
    (:nonzero (unless (or (infinite? below) (infinite? above)) (note-pivot (subtract below above)))
              (check-pivots)
              (refuse "THE LIMIT IS " below " FROM BELOW BUT " above " FROM ABOVE"))
    (:unknown (stays "IT CANNOT BE TOLD WHETHER " below " IS " above))))

(defun checked-limit (found u)
  (match found
    (:oscillates (check-pivots) (refuse u " OSCILLATES, AND HAS NO LIMIT"))
    ((:undecided condition) (refuse-undecided condition))
    ((:unbounded factor)
     (cond ((null factor) nil)
           ((or (holds-i? factor) (eq (reality factor) :unreal))
            (refuse u " GROWS WITHOUT BOUND, AND IS NOT REAL"))
           (t (refuse-undecided (sign-question (or (doubt-of-reality factor #'identity) factor))))))
    (_ found)))

(defun unknown-function? (u)
  (or (headed? u :partial) (headed? u :df) (and (form? u) (not (library-entry u)))))

;;; Continuity

(defun with-value (u x value) (map-deep (lambda (kernel) (if (eq kernel x) value kernel)) u))

;; The value of U at POINT, if every part of it is continuous there. A part that is still to be seen
;; in the value needs no pivot, since it shows where it is undefined.
(defun regular-value (u x point)
  (let* ((at (lambda (part) (with-identities (with-value part x point))))
         (parts (all-parts (lambda (part) (not (free-of? part x))) u)))
    (when-let ((_ (all (part parts) (continuous-at? part at)))
               (value (funcall at u)))
      (each (part parts)
        (unless (and (not (compoundp part)) (shows-in? (funcall at part) value))
          (note-pivot (funcall at (singular-part part)))
          (when (headed? part 'fact) (note-factorial (funcall at (second part))))))
      value)))

(defun shows-in? (part u)
  (and (not (rationalp part)) (all (kernel (kernels part)) (mentions? u kernel))))

;; What is 0 where U has a singularity of its own.
(defun singular-part (u)
  (match u
    (_ :when (compoundp u) (denominator u))
    (('** base _) (if (root? u) 1 base))
    (((or 'arctan 'arccot) inner) (if (known-real? inner) 1 (add 1 (power inner 2))))
    ((name inner) (or (function-entry-at name :singular inner) 1))
    (_ 1)))

;; AT gives the value of a part at the point.
(defun continuous-at? (u at)
  (and (not (vanishes? (funcall at (singular-part u))))
       (match u
         (_ :when (or (atom u) (compoundp u)) t)
         (('** base _) (not (may-cross-cut? base at)))
         (('fact inner)
          (let ((value (funcall at inner)))
            (not (and (eq (integrality value) 1) (known-negative? value)))))
         ((name inner) :when (get name 'elementary)
          (not (and (doubt-of-reality inner at)
                    (may-cross-cut? (or (function-entry-at name :cut inner) 1) at))))
         (_ (and (unknown-function? u) (not (headed? u :df)))))))

(defun may-cross-cut? (u at)
  (and (doubt-of-reality u at)
       (let ((c (funcall at u))) (or (perhaps-on-cut? c) (on-cut-at-integers? c)))))

;;; Behaviour

;; Terms that each have a finite limit need not be ranked against one another.
(defun behaviour (u x point side)
  (let ((found (whole-behaviour u x point side)))
    (or (and (headed? found :undecided) (sum? u) (termwise-limit u x point side)) found)))

(defun termwise-limit (u x point side)
  (fold (total 0) (term (summands u))
    (let ((found (and total (whole-behaviour term x point side))))
      (and (limit-value? found) (not (infinite? found)) (add total found)))))

(defun whole-behaviour (u x point side)
  (or (and (not (infinite? point)) (attempt (regular-value u x point)))
      (let ((*phases* nil)
            (*growths* (make-table))
            (*growth-depth* 0))
        (attempt-within +limit-work+ (catch :limit (germ-behaviour (germ-near u x point side)))))))

(defun germ-near (u x point side)
  (let ((known (make-table)))
    (table-put known x (cond ((not (infinite? point)) (add point (ratio side (level 0))))
                             ((negative? point) (negate (level 0)))
                             (t (level 0))))
    (germ-of u x known)))

(defun germ-behaviour (germ)
  (let ((factor (with-identities (leading-factor germ))))
    (match (trend germ)
      (-1 0)
      (0 (if (phases-in factor) (bounded-swing factor) factor))
      (1 (each (kernel (all-parts #'scale-kernel? germ)) (check-real-germ kernel))
         (match (and (not (doubt-of-reality factor #'identity)) (known-sign factor))
           (1 'inf)
           (-1 (negate 'inf))
           (_ (if (phases-in factor) (unbounded-swing factor) (list :unbounded factor))))))))

;; Some values that FACTOR comes back to for ever. NIL unless it has one phase, which takes all.
(defun recurring-values (factor)
  (match (phases-in factor)
    (((phase . angle))
     (and angle (collect (n (interval 0 7)) (with-identities (with-value factor phase n)))))))

(defun bounded-swing (factor)
  (when-let ((values (recurring-values factor)))
    (if (any (value (rest values))
          (eq (zero-test (note-pivot (subtract value (first values)))) :nonzero))
        :oscillates
        (and (eq (zero-test (derivative factor (caar (phases-in factor)))) :zero)
             (first values)))))

(defun unbounded-swing (factor)
  (let ((values (recurring-values factor)))
    (cond ((and (any (value values) (known-positive? value))
                (any (value values) (known-negative? value)))
           :oscillates)
          ((any (value values) (eq (zero-test value) :nonzero)) (list :unbounded nil)))))
