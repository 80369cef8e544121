;;; The form plot: a graph in the characters of the ball, as the value (:picture row...).

(require "sp1/scratchpad/library/approximation/approximation")

(defconstant +plot-height+ 21)
(defconstant +label-width+ 10)
(defconstant +curve-steps+ 400)
(defconstant +curve-height+ 10000)

;; The latest plots, each as its picture, its environment, and the arguments of CURVE-OF.
(defvar *plots* nil)

(defun picture (u x from to)
  (check-variable x)
  (let* ((low (plot-number from))
         (high (plot-number to))
         (last (- (min 71 (if (eq (line-width) 0) 71 (max 30 (line-width)))) +label-width+ 1))
         (samples (samples-of u x low high last))
         (values (collect ((_ . y) samples) y))
         (real (remove nil values)))
    (unless (less? low high) (refuse "A PLOT RUNS FROM A SMALLER NUMBER TO A GREATER"))
    (unless real (refuse u " HAS NO REAL VALUE THERE"))
    (bind (bottom . top)
        (round-range (vertical-range (if (pole? u x samples) (without-outliers real) real)))
      (let* ((row-of (lambda (y) (scaled-place y bottom top (sub1 +plot-height+))))
             (points (collect (y values) (and y (funcall row-of y))))
             (axis (scaled-place 0 low high last))
             (labels (vertical-labels bottom top))
             (margin (fold (widest +label-width+) (label labels)
                       (max widest (add1 (text-width label))))))
        (remembered-plot
         (list u x low high bottom top)
         `(:picture
           ,@(collect ((row . label) (reverse (zip (interval 0 (sub1 +plot-height+)) labels)))
               (concat (right-aligned label (sub1 margin))
                       " "
                       (plot-row row points (funcall row-of 0) axis)))
           ,(horizontal-labels low high last margin)))))))

(defun remembered-plot (source drawn)
  (setq *plots* (cons (list drawn *environment* source) (take (min 20 (length *plots*)) *plots*)))
  drawn)

;; The tree that a display draws for a picture: a curve, or its rows if the plot is forgotten.
(defun picture-curve (drawn)
  (match (find (plot *plots*) (equal (first plot) drawn))
    ((_ environment source) (let ((*environment* environment)) (apply #'curve-of source)))
    (_ (cons :rows (cdr drawn)))))

(defun curve-of (u x low high bottom top)
  (let ((scale (lambda (from to)
                 (cons :vector (collect (mark (quarter-marks from to))
                                 (number-label mark (subtract to from)))))))
    (list :curve (funcall scale low high) (funcall scale bottom top)
          (cons :vector (collect ((_ . y) (samples-of u x low high +curve-steps+))
                          (if y (scaled-place y bottom top +curve-height+) ""))))))

(defun plot-number (u)
  (or (and (not (structure? u)) (attempt (approximate-value u nil 128)))
      (refuse "THE LIMIT " u " IS NOT A NUMBER")))

;;; Sampling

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

;; The few huge values beside a pole are left off the paper.
(defun without-outliers (values)
  (let* ((sorted (sort values #'less?))
         (tenth (quotient (length sorted) 10))
         (low (nth tenth sorted))
         (high (nth tenth (reverse sorted)))
         (reach (multiply 3 (subtract high low))))
    (keep (y sorted)
      (or (eq reach 0) (and (less? (subtract low reach) y) (less? y (add high reach)))))))

;;; Drawing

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

;; An axis that lies off the paper is drawn at its edge.
(defun plot-row (row points zero-row zero-column)
  (let ((across (if (and (>= zero-row 0) (< zero-row +plot-height+)) zero-row 0))
        (down (if (and (>= zero-column 0) (< zero-column (length points))) zero-column 0)))
    (apply #'concat
           (collect ((column . point) (zip (interval 0 (length points)) points))
             (cond ((eq point row) "*")
                   ((eq column down) (if (or (eq row across) (labelled? row)) "+" "|"))
                   ((eq row across)
                    (if (zerop (remainder (* 4 column) (sub1 (length points)))) "+" "-"))
                   (t " "))))))

;;; Scales

(defun labelled? (row) (zerop (remainder row 5)))

(defconstant +round-steps+ '(10 15 20 25 30 40 50 60 80 100 150))

;; The range (bottom . top) itself if its labels are round, and else the least such range around it.
(defun round-range (range)
  (bind (bottom . top) range
    (if (round-labels? bottom top)
        range
        (let* ((span (subtract top bottom))
               (slack (ratio span 1000))
               (unit (power 10 (- (decimal-size (ratio span 5)) 2))))
          (any (digits +round-steps+)
            (let* ((step (multiply digits unit))
                   (low (multiply step (floor-of (ratio (add bottom slack) step))))
                   (high (add low (multiply 4 step))))
              (and (less? (subtract top slack) high) (cons low high))))))))

;; Labels are round if they are exact, or if they print in equal steps between ends of two digits.
(defun round-labels? (bottom top)
  (let* ((span (subtract top bottom))
         (marks (quarter-marks bottom top))
         (shown (collect (mark marks) (plain (label-value mark span))))
         (ends (list (first shown) (last-item shown))))
    (or (all ((mark . label) (zip marks shown))
          (less? (magnitude (subtract mark label)) (ratio span 1000000)))
        (and (equal shown (apply #'quarter-marks ends))
             (all (end ends) (fixp (ratio end (power 10 (- (decimal-size span) 2)))))))))

(defun quarter-marks (bottom top)
  (collect (n (interval 0 4)) (formula "bottom+(top-bottom)*n/4")))

;; A text for each row, from the bottom up.
(defun vertical-labels (bottom top)
  (let ((span (subtract top bottom)))
    (collect (row (interval 0 (sub1 +plot-height+)))
      (if (labelled? row)
          (number-label (add bottom (multiply (ratio row (sub1 +plot-height+)) span)) span)
          ""))))

(defun horizontal-labels (low high last margin)
  (let ((label (lambda (u width)
                 (right-aligned (concat " " (number-label u (subtract high low))) width))))
    (concat (funcall label low (add1 margin))
            (funcall label (ratio (add low high) 2) (quotient last 2))
            (funcall label high (- last (quotient last 2))))))

;; U to as many digits as tell it from its neighbours on an axis of length SPAN.
(defun label-value (u span)
  (cond ((less? (magnitude u) (ratio span 1000000)) 0)
        ((and (fixp u) (< (abs u) 10000000)) u)
        (t (decimal u (+ 3 (max 0 (- (decimal-size (magnitude u)) (decimal-size span))))))))

(defun number-label (u span)
  (match (label-value u span)
    ((:kept _ ('- ('* digits (_ _ exponent)))) (concat "-" (linear-text digits) "E" exponent))
    ((:kept _ ('* digits (_ _ exponent))) (concat (linear-text digits) "E" exponent))
    ((:kept _ shown) (linear-text shown))
    (whole (concat whole))))

(defun text-width (text) (length (explode text)))

(defun right-aligned (text width)
  (apply #'concat (append (collect (_ (interval 1 (- width (text-width text)))) " ") (list text))))

(defun picture-notation (_) 'picture)
