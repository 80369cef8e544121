;;; The form plot: a graph in the characters of the ball, as the value (:picture row...).

(defvar *plot-height* 21)
(defvar *label-width* 10)

(defun picture (u x from to)
  (check-variable x)
  (let* ((low (plot-number from))
         (high (plot-number to))
         (last (- (min 71 (if (eq (line-width) 0) 71 (max 30 (line-width)))) *label-width* 1))
         (values (collect (n (interval 0 last))
                   (plot-value u x (add low (multiply (ratio n last) (subtract high low)))))))
    (unless (less? low high) (refuse "A PLOT RUNS FROM A SMALLER NUMBER TO A GREATER"))
    (bind (bottom . top) (vertical-range (or (remove nil values)
                                             (refuse u " HAS NO REAL VALUE THERE")))
      (let* ((row-of (lambda (y) (scaled-place y bottom top (sub1 *plot-height*))))
             (points (collect (y values) (and y (funcall row-of y))))
             (axis (scaled-place 0 low high last)))
        `(:picture
          ,@(collect (row (reverse (interval 0 (sub1 *plot-height*))))
              (concat (right-aligned (if (zerop (remainder row 5))
                                         (number-label (add bottom
                                                            (multiply (ratio row
                                                                             (sub1 *plot-height*))
                                                                      (subtract top bottom))))
                                         "")
                                     (sub1 *label-width*))
                      " "
                      (plot-row row points (funcall row-of 0) axis)))
          ,(horizontal-labels low high last))))))

(defun plot-number (u)
  (or (and (not (structure? u)) (attempt (nearly u nil 48)))
      (refuse "THE LIMIT " u " IS NOT A NUMBER")))

;; NIL where U has no real value. A rule of the user's may need the number itself.
(defun plot-value (u x point)
  (when (structure? u) (refuse "PLOT NEEDS A SCALAR, NOT " u))
  (or (attempt (nearly u (list (cons x point)) 48))
      (let ((*exact* nil)) (attempt (nearly (opened (value-at u x point)) nil 48)))))

;; (bottom . top). The few huge values beside a pole are left off the paper.
(defun vertical-range (values)
  (let* ((sorted (sort values #'less?))
         (tenth (quotient (length sorted) 10))
         (low (nth tenth sorted))
         (high (nth tenth (reverse sorted)))
         (reach (multiply 3 (subtract high low)))
         (kept (keep (y sorted)
                 (or (eq reach 0) (and (less? (subtract low reach) y) (less? y (add high reach))))))
         (bottom (first kept))
         (top (last-item kept)))
    (if (less? (subtract top bottom) (ratio (magnitude top) 1000000000))
        (cons (subtract bottom 1) (add top 1))
        (if (equal top bottom) (cons -1 1) (cons bottom top)))))

;; Where VALUE falls on a scale from 0 at LOW to LAST at HIGH.
(defun scaled-place (value low high last)
  (floor-of (add (ratio (multiply last (subtract value low)) (subtract high low)) (ratio 1 2))))

;; An axis that lies off the paper is drawn at its edge.
(defun plot-row (row points zero-row zero-column)
  (let ((across (if (and (>= zero-row 0) (< zero-row *plot-height*)) zero-row 0))
        (down (if (and (>= zero-column 0) (< zero-column (length points))) zero-column 0)))
    (apply #'concat
           (collect ((column . point) (zip (interval 0 (length points)) points))
             (cond ((eq point row) "*")
                   ((eq column down) (if (or (eq row across) (zerop (remainder row 5))) "+" "|"))
                   ((eq row across)
                    (if (zerop (remainder (* 4 column) (sub1 (length points)))) "+" "-"))
                   (t " "))))))

(defun horizontal-labels (low high last)
  (let ((middle (number-label (ratio (add low high) 2)))
        (first (number-label low)))
    (concat (right-aligned first (add1 *label-width*))
            (right-aligned middle (quotient last 2))
            (right-aligned (number-label high) (- last (quotient last 2))))))

(defun number-label (u)
  (cond ((less? (magnitude u) (ratio 1 1000000000000)) "0")
        ((and (fixp u) (< (abs u) 10000000)) (concat u))
        (t (match (third (approximation u 3))
             (('- ('* digits (_ _ exponent))) (concat "-" (linear-text digits) "E" exponent))
             (('* digits (_ _ exponent)) (concat (linear-text digits) "E" exponent))
             (shown (linear-text shown))))))

(defun right-aligned (text width)
  (apply #'concat
         (append (collect (_ (interval 1 (- width (length (explode text))))) " ") (list text))))
