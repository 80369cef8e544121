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
  (match (behaviour u x point side)
    (nil nil)
    ((:undecided condition) (refuse-undecided condition))
    (found (if (and (limit-value? found) (not (infinite? found))) found :none))))

;; The same, but with inf and -inf, and NIL wherever no limit is known.
(defun real-limit (u x point side)
  (match (behaviour u x point side)
    (:oscillates :none)
    (found (and (limit-value? found) found))))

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
      (distribute (lambda (part) (or (limit-from-sides part x point sides) (throw :stays nil)))
                  u))))

;; Nothing says that an unknown function is continuous.
(defun limit-from-sides (u x point sides)
  (and (not (find-part (lambda (part) (and (unknown-function? part) (not (free-of? part x)))) u))
       (match (collect (side sides) (checked-limit (behaviour u x point side) u))
         ((only) only)
         ((below above)
          (and below above
               (match (if (or (infinite? below) (infinite? above))
                          (if (equal below above) :zero :nonzero)
                          (zero-test (subtract below above)))
                 (:zero above)
                 (:nonzero
                  (refuse "THE LIMIT IS " below " FROM BELOW BUT " above " FROM ABOVE"))))))))

(defun checked-limit (found u)
  (match found
    (:oscillates (refuse u " OSCILLATES, AND HAS NO LIMIT"))
    ((:undecided condition) (refuse-undecided condition))
    ((:unbounded factor)
     (cond ((null factor) nil)
           ((holds-i? factor) (refuse u " GROWS WITHOUT BOUND, AND IS NOT REAL"))
           (t (refuse-undecided (sign-question factor)))))
    (_ found)))

(defun unknown-function? (u)
  (or (headed? u :partial) (headed? u :df) (and (form? u) (not (get (car u) 'library)))))

;;; Continuity

(defun with-value (u x value) (map-deep (lambda (kernel) (if (eq kernel x) value kernel)) u))

;; The value of U at POINT, if every part of it is continuous there.
(defun regular-value (u x point)
  (let ((at (lambda (part) (with-identities (with-value part x point)))))
    (and (not (find-part (lambda (part) (not (or (free-of? part x) (continuous-at? part at))))
                         (in-logarithms (in-sines u))))
         (funcall at u))))

;; AT gives the value of a part at the point.
(defun continuous-at? (u at)
  (match u
    (_ :when (compoundp u) (not (vanishes? (funcall at (denominator u)))))
    (_ :when (atom u) t)
    (((or 'log '**) inner . _)
     (let ((value (funcall at inner)))
       (and (or (root? u) (not (vanishes? value)))
            (or (not (holds-i? inner)) (holds-i? value) (known-positive? value)))))
    (((or 'sin 'cos 'sinh 'cosh 'absval 'fact) _) t)
    (((or 'arctan 'arcsin 'arccos) inner) (not (holds-i? inner)))
    (_ (and (unknown-function? u) (not (headed? u :df))))))

;;; Behaviour

(defun behaviour (u x point side)
  (or (and (not (infinite? point)) (attempt (regular-value u x point)))
      (let ((outer *environment*)
            (*phases* nil)
            (*growths* (make-table))
            (*growth-depth* 0))
        (or (within-work +limit-work+
                         (lambda ()
                           (attempt (catch :limit (germ-behaviour (germ-near u x point side))))))
            (abandon-work outer)))))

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
      (1 (match (and (not (holds-i? factor)) (known-sign factor))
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
    (if (any (value (rest values)) (eq (zero-test (subtract value (first values))) :nonzero))
        :oscillates
        (and (eq (zero-test (derivative factor (caar (phases-in factor)))) :zero)
             (first values)))))

(defun unbounded-swing (factor)
  (let ((values (recurring-values factor)))
    (cond ((and (any (value values) (known-positive? value))
                (any (value values) (known-negative? value)))
           :oscillates)
          ((any (value values) (eq (zero-test value) :nonzero)) (list :unbounded nil)))))
