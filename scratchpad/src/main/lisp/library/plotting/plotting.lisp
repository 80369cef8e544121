;;; The form plot: a graph in the characters of the ball, as the value (:picture row...).

(require "sp1/scratchpad/library/plotting/tracing")

(defconstant +plot-height+ 21)
(defconstant +label-width+ 10)
(defconstant +curve-marks+ '("*" "O" "X" "." "#" "=" "@" "$"))

;; The latest plots, each as its picture, its environment, and the arguments of TRACED-PLOT.
(defvar *plots* nil)

(defun picture (u x from to)
  (check-variable x)
  (let* ((low (plot-number from))
         (high (plot-number to))
         (last (- (min 71 (if (eq (line-width) 0) 71 (max 30 (line-width)))) +label-width+ 1))
         (curves (curves-of u))
         (samples (collect (curve curves) (samples-of curve x low high last))))
    (unless (less? low high) (refuse "A PLOT RUNS FROM A SMALLER NUMBER TO A GREATER"))
    (bind (bottom . top)
        (round-range
         (vertical-range (apply #'append (collect ((curve . points) (zip curves samples))
                                           (values-to-show curve x points 3)))))
      (let* ((row-of (lambda (y) (scaled-place y bottom top (sub1 +plot-height+))))
             (columns (collect (column (interval 0 last))
                        (collect (points samples)
                          (let ((y (cdr (nth column points)))) (and y (funcall row-of y))))))
             (axis (scaled-place 0 low high last))
             (labels (vertical-labels bottom top))
             (margin (fold (widest +label-width+) (label labels)
                       (max widest (add1 (text-width label))))))
        (remembered-plot
         (list curves x low high)
         `(:picture
           ,@(collect ((row . label) (reverse (zip (interval 0 (sub1 +plot-height+)) labels)))
               (concat (right-aligned label (sub1 margin))
                       " "
                       (plot-row row columns (funcall row-of 0) axis)))
           ,(horizontal-labels low high last margin)
           ,@(and (cdr curves) (legend-rows curves margin))))))))

(defun curves-of (u)
  (cond ((not (vector? u)) (list u))
        ((or (open-ended? u) (> (length (elements u)) (length +curve-marks+)))
         (refuse "A PLOT HAS AT MOST " (length +curve-marks+) " CURVES"))
        (t (collect (curve (elements u)) (plain curve)))))

(defun remembered-plot (source drawn)
  (setq *plots* (cons (list drawn *environment* source) (take (min 20 (length *plots*)) *plots*)))
  drawn)

;; The tree that a display draws for a picture: a curve, or its rows if the plot is forgotten.
(defun picture-curve (drawn)
  (match (find (plot *plots*) (equal (first plot) drawn))
    ((_ environment source) (let ((*environment* environment)) (apply #'traced-plot source)))
    (_ (cons :rows (cdr drawn)))))

(defun plot-number (u)
  (or (and (not (structure? u)) (attempt (approximate-value u nil 128)))
      (refuse "THE LIMIT " u " IS NOT A NUMBER")))

;;; Drawing

;; Each of the COLUMNS has the row of each curve. Where curves meet, the first is seen.
;; An axis that lies off the paper is drawn at its edge.
(defun plot-row (row columns zero-row zero-column)
  (let ((across (if (and (>= zero-row 0) (< zero-row +plot-height+)) zero-row 0))
        (down (if (and (>= zero-column 0) (< zero-column (length columns))) zero-column 0)))
    (apply #'concat
           (collect ((column . rows) (zip (interval 0 (length columns)) columns))
             (cond ((member row rows) (nth (position row rows) +curve-marks+))
                   ((eq column down) (if (or (eq row across) (labelled? row)) "+" "|"))
                   ((eq row across)
                    (if (zerop (remainder (* 4 column) (sub1 (length columns)))) "+" "-"))
                   (t " "))))))

(defun legend-rows (curves margin)
  (collect ((curve . mark) (zip curves +curve-marks+))
    (concat (right-aligned mark (add1 margin)) "  " (linear-text (reply-tree curve)))))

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
