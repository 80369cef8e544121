;;; Points at which to try a value numerically, within the ranges of its variables.
;;;
;;; The points are fixed, so that replies are. Their coordinates are unremarkable fractions of both
;;; signs and several sizes. Each unknown in turn is moved within its bounds, which may depend on
;;; those before it. The denominators are even, so no exponent makes an odd root by accident.

(defconstant +sample-sizes+ '(37 171 43 229 83 393 71 531 617 13 1123 1301 59))

;; The variables of U and its kernels that have no numerical value, such as f(x). Each is taken to
;; be free of the others.
(defun independent-unknowns (u)
  (cond ((and (symbolp u) (numeric? u)) nil)
        ((or (fixp u) (compoundp u)
             (and (consp u) (or (memq (car u) '(** re im)) (get (car u) 'elementary))))
         (remove-duplicates (gather (part (subexpressions u)) (independent-unknowns part))))
        ((and (consp u) (get (car u) 'numerical-value))
         (gather (variable (free-variables u)) (independent-unknowns variable)))
        (t (list u))))

;; The lists of (unknown . number) with these NUMBERS, but for any whose ranges cannot be met.
(defun sample-points (unknowns numbers)
  (gather (n (if unknowns numbers '(1)))
    (catch :no-sample
      (list (fold (point nil) (unknown unknowns)
              (cons (cons unknown (sample-within-range unknown n point)) point))))))

;; The first four points give any two neighbouring unknowns each pair of signs.
(defun sample-size (n place)
  (let* ((k (* n (add1 place)))
         (size (ratio (+ (* 28 (nth (remainder k 13) +sample-sizes+)) (* 2 (quotient k 13)) 1)
                      2804)))
    (if (eq (remainder (quotient (sub1 n) (add1 (remainder place 2))) 2) 0) size (negate size))))

(defun sample-within-range (unknown n point)
  (let* ((size (sample-size n (length point)))
         (step (magnitude size))
         (limits (lambda (way)
                   (gather ((relator . value) (bounds unknown))
                     (when-let ((number (and (eq (direction relator) way)
                                             (attempt (approximate-value value point 40)))))
                       (list number)))))
         (low (last-item (sort (funcall limits 1) #'less?)))
         (high (first (sort (funcall limits -1) #'less?)))
         (number (cond ((and low high) (formula "(low+high*step)/(1+step)"))
                       (low (add low step))
                       (high (subtract high step))
                       (t size))))
    (cond ((and low high (less? high low)) (throw :no-sample nil))
          ((or (eq (integrality unknown) 1) (logical? unknown)) (floor-of number))
          (t number))))
