;;; What a definite integral with parameters takes for granted. A break may lie between the limits
;;; for some values and not for others. If the antiderivative only jumps there, the jump is allowed
;;; for. Otherwise the formula holds on the proviso that the break lies outside.

(require "sp1/scratchpad/library/tools/exceptions")

;; A CONDITION on the parameters. POLE is true if it keeps out a pole that would be a danger even
;; with the limits in their usual order.
(defrecord proviso condition pole)

;; The provisos of the formula in hand; and of the whole integral, the conditions that it guesses
;; and the factors that its antiderivatives divide by, if they may be 0 on more than a thin set.
(defvar *provisos* nil)
(defvar *guesses* nil)
(defvar *divisors* nil)

;; The integral that the user asked for, or NIL. A divisor such as n-m can drop out of it, as from
;; sin((n-m)*pi)/(n-m) for integers, and so its zeros are cases.
(defun integral-between (u x low high)
  (by-cases (lambda (rows) (apply #'generic-integral (first rows))) `((,u ,x ,low ,high))))

(defun generic-integral (u x low high)
  (let ((*provisos* nil) (*guesses* nil) (*divisors* nil))
    (when-let ((value (let ((*taken-for-nonzero* nil))
                        (if (equal low high) 0 (piecewise-integral u x (list low high))))))
      (when *guesses* (guess (conjunction (reverse *guesses*))))
      (each (factor (reverse *divisors*))
        (unless (divides-by? u factor) (take-for-nonzero factor)))
      value)))

(defun note-divisors (f x)
  (let ((divisors (collect (part (all-parts #'compoundp f)) (free-factor (denominator part) x))))
    (setq *divisors* (append (exceptional-factors divisors) *divisors*))))

;; NIL.
(defun provided (condition pole)
  (unless (eq condition 1) (push (make-proviso condition pole) *provisos*))
  nil)

;; VALUE, if quadrature does not refute it as the integral of U. Beyond one pole or a branch point
;; a formula stops being real, so its provisos are only guessed. Beyond two poles it may be real
;; again, and they become its condition, as they do if it fails without them.
(defun qualified-value (value u x ends)
  (let ((conditions (remove-duplicates (collect (p (reverse *provisos*)) (proviso-condition p))))
        (poles (keep (p *provisos*) (proviso-pole p)))
        (generic (collect (factor *divisors*) (negation (list '= factor 0)))))
    (if (and conditions (not (cdr poles)) (not (refutation value u x ends generic)))
        (progn (setq *guesses* (append (reverse conditions) *guesses*)) value)
        (match (refutation value u x ends (append generic conditions))
          (nil (match (conjunction conditions)
                 (1 value)
                 (0 (stays "A BREAK OF " u " LIES BETWEEN THE LIMITS, BUT IT IS NOT KNOWN WHICH"))
                 (condition (list :if condition value))))
          ((point)
           (when point
             (notice "The formula that was found fails at " (list '= (caar point) (cdar point))
                     ". A range for each parameter may help."))
           (stays "QUADRATURE REFUTES THE FORMULA THAT WAS FOUND FOR THE INTEGRAL OF " u))))))

;;; Breaks that may or may not lie between the limits

;; The truth of: POINT is on the same side of both limits. With >= for RELATOR it may be at one.
(defun outside (relator point low high)
  (or (any ((end . other) (list (cons low high) (cons high low)))
        (cond ((holds? '< point end) (settle relator other point))
              ((holds? '> point end) (settle (reversed-relator relator) other point))))
      (if (or (infinite? low) (infinite? high))
          (settle relator (if (infinite? high) low point) (if (infinite? high) point high))
          (settle relator (multiply (subtract point low) (subtract point high)) 0))))

(defun doubtful-breaks (u x low high)
  (and (not (all (variable (remove x (free-variables (list :all u low high))))
              (or (eq variable 'inf) (numeric? variable))))
       (keep (break (possible-breaks u x low high))
         (not (or (inside? (break-point break) low high)
                  (eq (outside '>= (break-point break) low high) 1))))))

;; The sum of the jumps of F, an antiderivative of U, at the breaks that turn out to lie between
;; the limits.
(defun doubtful-jumps (f u x low high)
  (let ((breaks (append (doubtful-breaks u x low high) (doubtful-breaks f x low high))))
    (sum-of (collect (point (remove-duplicates (collect (break breaks) (break-point break))))
              (match (attempt (jump-at f x point))
                (:none (keep-out-pole (keep (break breaks) (equal (break-point break) point))
                                      x low high)
                       0)
                (jump :when (and jump (not (branch-point? u x point)))
                 (multiply jump (subtract (step-at high point) (step-at low point))))
                (_ (provided (harmless '>= point low high) nil) 0))))))

;; :NONE if F has no finite limit on one side of the POINT, and NIL if that is not known.
(defun jump-at (f x point)
  (when-let ((below (side-limit f x point -1))
             (above (side-limit f x point 1)))
    (if (memq :none (list below above)) :none (with-identities (subtract above below)))))

(defun step-at (end point)
  (let ((past (settle '> end point))) (if (fixp past) past (list :if past 1 0))))

;; Whether a root, a logarithm or the like in U may stop being real at the POINT.
(defun branch-point? (u x point)
  (any (edge (edges-of u))
    (and (not (free-of? edge x)) (eq (attempt (with-value edge x point)) 0))))

;; Values that must not be negative if U is to be real.
(defun edges-of (u)
  (gather (kernel (all-parts (lambda (part) (and (consp part) (not (known-real? part)))) u))
    (match kernel
      (((or 'log '**) inner . _) (list inner))
      ((name inner) :when (function-entry name :real)
       (list (function-entry-at name :real inner))))))

;; The same as OUTSIDE, for a POINT that is no danger unless it is real.
(defun harmless (relator point low high)
  (disjunction (append (collect (edge (edges-of point)) (settle '< edge 0))
                       (list (outside relator point low high)))))

;; Between equal limits nothing diverges, and integers do not excuse that as a thin case.
(defun refuse-divergent (x point low high)
  (when (and (any (u (free-variables (list :all low high))) (discrete? u))
             (not (eq (settle '= low high) 0)))
    (guess "the limits differ"))
  (refuse "THE INTEGRAL DIVERGES AT " (list '= x point)))

;; The BREAKS are all at one point, where the antiderivative is infinite.
(defun keep-out-pole (breaks x low high)
  (let* ((point (break-point (first breaks)))
         (condition (harmless '> point low high))
         (in-usual-order (not (or (holds? '<= point low) (holds? '>= point high)))))
    (cond ((or (eq condition 0) (crossed-once? (break-factor (first breaks)) point x low high))
           (refuse-divergent x point low high))
          ((and in-usual-order (any (break breaks) (> (break-order break) 1)))
           (refuse-undecided (outside-question point low high)))
          (t (provided condition in-usual-order)))))

;; Whether FACTOR changes sign between the limits, and has no other zero there than the POINT.
(defun crossed-once? (factor point x low high)
  (and (polynomial-in? factor x)
       (not (or (infinite? low) (infinite? high)))
       (holds? '< (multiply (with-value factor x low) (with-value factor x high)) 0)
       (all (other (remove point (found-zeros factor x low high)))
         (eq (outside '>= other low high) 1))))

(defun outside-question (zero low high)
  (list '> (cond ((holds? '< zero low) (subtract high zero))
                 ((holds? '> zero low) (subtract zero high))
                 (t (subtract low zero)))
        0))
