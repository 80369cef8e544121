;;; The values of a curve at points, and the range that they need.

(require "sp1/scratchpad/library/approximation/approximation")

;; Pairs (point . value) in so many equal STEPS from LOW to HIGH.
(defun samples-of (u x low high steps)
  (collect (n (interval 0 steps))
    (let ((point (add low (multiply (ratio n steps) (subtract high low)))))
      (cons point (plot-value u x point)))))

;; NIL where U has no real value. A rule of the user's may need the number itself.
(defun plot-value (u x point)
  (when (structure? u) (refuse "PLOT NEEDS A SCALAR, NOT " u))
  (or (attempt (steady-value u (list (cons x point))))
      (let ((*ignoring-flags* nil)) (attempt (steady-value (canonical (value-at u x point)) nil)))))

;; What shrinks when the precision is doubled is 0, and what swells is a pole, which gives NIL.
(defun steady-value (u values)
  (let ((coarse (magnitude (approximate-value u values 48)))
        (fine (approximate-value u values 96)))
    (cond ((less? (multiply 1000 (magnitude fine)) coarse) 0)
          ((less? (multiply 1000 (add coarse 1)) (magnitude fine)) nil)
          (t fine))))

;; Whether the greatest of the SAMPLES is dwarfed on a closer look, as a mere peak is not.
(defun pole? (u x samples)
  (less? (multiply 10 (height (greatest-sample samples)))
         (height (greatest-sample (fold (closer samples) (_ (interval 1 6))
                                    (samples-around-greatest u x closer))))))

(defun height (sample) (magnitude (or (cdr sample) 0)))

(defun greatest-sample (samples)
  (fold (greatest (first samples)) (sample samples)
    (if (less? (height greatest) (height sample)) sample greatest)))

(defun samples-around-greatest (u x samples)
  (let ((place (position (greatest-sample samples) samples)))
    (samples-of u x
                (car (nth (max 0 (sub1 place)) samples))
                (car (nth (min (sub1 (length samples)) (add1 place)) samples))
                8)))

;; The values of the SAMPLES of U that a plot must have room for.
(defun values-to-show (u x samples spread)
  (let ((real (remove nil (collect ((_ . y) samples) y))))
    (unless real (refuse u " HAS NO REAL VALUE THERE"))
    (if (pole? u x samples) (without-outliers real spread) real)))

;; Leaves out the few huge values beside a pole: those that lie further from the middle four fifths
;; than SPREAD times the range of these.
(defun without-outliers (values spread)
  (let* ((sorted (sort values #'less?))
         (tenth (quotient (length sorted) 10))
         (low (nth tenth sorted))
         (high (nth tenth (reverse sorted)))
         (reach (multiply spread (subtract high low))))
    (keep (y sorted)
      (or (eq reach 0) (and (less? (subtract low reach) y) (less? y (add high reach)))))))

;; (bottom . top)
(defun vertical-range (values)
  (let* ((sorted (sort values #'less?))
         (bottom (first sorted))
         (top (last-item sorted)))
    (if (less? (ratio (magnitude top) (expt 10 15)) (subtract top bottom))
        (cons bottom top)
        (cons (subtract bottom 1) (add top 1)))))

;; Where VALUE falls on a scale from 0 at LOW to LAST at HIGH.
(defun scaled-place (value low high last)
  (floor-of (add (ratio (multiply last (subtract value low)) (subtract high low)) (ratio 1 2))))
