;;; Every real root in one period of an equation, from those in one period of each of its parts.

(require "sp1/scratchpad/library/solving/polynomials")

(defconstant +most-turns+ 60)

;; The greatest number of which all the NUMBERS are whole multiples.
(defun common-measure (numbers)
  (fold (measure 0) (n numbers)
    (ratio (gcd (* (numerator measure) (denominator n)) (* (numerator n) (denominator measure)))
           (* (denominator measure) (denominator n)))))

;; The greatest value of which all the VALUES are whole multiples, or NIL. Not all of them are 0.
(defun common-unit (values)
  (when-let ((base (find (u values) (not (eq u 0))))
             (multiples (collect (u values) (ratio u base))))
    (and (numbers? multiples) (multiply (magnitude base) (common-measure multiples)))))

;; The terms of an ANGLE that depend on X.
(defun moving-part (angle x) (sum-of (keep (term (summands angle)) (not (free-of? term x)))))

(defun circular? (u) (and (consp u) (memq (car u) '(sin cos tan cot sec csc))))

;; A period of P, if X is only in circular functions of commensurable angles. Otherwise NIL.
(defun period-in (p x)
  (common-period
   (collect (kernel (dependent-kernels p x))
     (when-let ((line (and (circular? kernel) (rational-in? (second kernel) x)
                           (linear-in (second kernel) x))))
       (ratio (multiply (if (memq (car kernel) '(tan cot)) 1 2) 'pi) (magnitude (car line)))))))

(defun common-period (periods)
  (when-let ((frequency (and periods
                             (not (memq nil periods))
                             (common-unit (collect (period periods) (ratio 1 period))))))
    (ratio 1 frequency)))

;; The roots of a product, from a pair (period . roots) for each factor.
(defun over-common-period (factors)
  (let* ((periodic (keep ((period . _) factors) period))
         (whole (common-period (collect ((period . _) periodic) period))))
    (fold (found (gather ((_ . roots) factors) roots))
          (root (gather ((period . roots) (and whole periodic))
                  (repeated-roots roots period whole)))
      (if (any (other found) (fixp (ratio (subtract root other) whole)))
          found
          (append found (list root))))))

(defun repeated-roots (roots period whole)
  (when (> (ratio whole period) +most-turns+) (refuse-turns))
  (gather (k (interval 1 (sub1 (ratio whole period))))
    (collect (root roots) (add root (multiply k period)))))

;; Each of the ANGLES is to be 0 but for a multiple of pi. One that is itself periodic in X may
;; reach several multiples within a period, and so is shifted by each.
(defun with-reachable-turns (angles x)
  (gather (u angles)
    (cons u (and (find-part (lambda (part) (and (circular? part) (not (free-of? part x)))) u)
                 (not (unreal-number? (subtract u (moving-part u x))))
                 (gather (side '(1 -1)) (turns-towards side u +most-turns+))))))

(defun turns-towards (side u left)
  (let* ((next (add u (multiply side 'pi)))
         (possible (signs next)))
    (cond ((equal possible (list side)) nil)
          ((zerop left) (refuse-turns))
          (t (append (and (memq 0 possible) (list next)) (turns-towards side next (sub1 left)))))))

(defun refuse-turns () (refuse "ONE PERIOD MAY HOLD TOO MANY SOLUTIONS TO LIST"))
