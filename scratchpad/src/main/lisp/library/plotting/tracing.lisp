;;; A plot for a display. Each curve is sampled more closely where it bends, and the beam is lifted
;;; where it has no value or leaps.

(require "sp1/scratchpad/library/plotting/sampling")

(defconstant +first-steps+ 128)

;; A step is halved so many times where the curve bends, and so many to close in on a break.
(defconstant +bend-halvings+ 4)
(defconstant +break-halvings+ 18)

;; A point's place across and its height are given in so many parts of their ranges.
(defconstant +plot-units+ 100000)

;; (:curve (:vector low high bottom top) (:vector legend run...)...), in which each limit is a
;; vector of its numerator and denominator, and a run is a vector of places and heights in turn.
(defun traced-plot (curves x low high)
  (let* ((samples (collect (u curves) (uneven-samples u x low high)))
         (shown (collect ((u . points) (zip curves samples)) (values-to-show u x points 1)))
         (rough (vertical-range (apply #'append shown)))
         (traces (collect ((u . points) (zip curves samples)) (traced u x points rough))))
    (bind (bottom . top) (range-with-peaks rough traces)
      `(:curve
        (:vector ,@(collect (limit (list low high bottom top))
                     (list :vector (numerator limit) (denominator limit))))
        ,@(collect ((u . trace) (zip curves traces))
            `(:vector
              ,(reply-tree u)
              ,@(collect (run (unbroken-runs trace))
                  (cons :vector
                        (fold (places nil) ((point . y) run)
                          `(,(scaled-place point low high +plot-units+)
                            ,(scaled-place y bottom top +plot-units+)
                            ,@places))))))))))

;; Equal steps could all meet a wave at one phase. The ends and the middle stay where they are.
(defun uneven-samples (u x low high)
  (collect (n (interval 0 +first-steps+))
    (let* ((shift (remainder (* n (- +first-steps+ n) (- +first-steps+ n n)) 11))
           (point (add low (multiply (ratio (+ (* 32 n) shift) (* 32 +first-steps+))
                                     (subtract high low)))))
      (cons point (plot-value u x point)))))

;; The ROUGH range grows to hold each of the TRACES that does not run far out of it.
(defun range-with-peaks (rough traces)
  (bind (bottom . top) rough
    (fold (range rough) (trace traces)
      (let ((own (extremes rough (remove nil (collect ((_ . y) trace) y)))))
        (if (less? (subtract (cdr own) (car own)) (multiply 2 (subtract top bottom)))
            (extremes range (list (car own) (cdr own)))
            range)))))

(defun extremes (range values)
  (fold (wider range) (y values)
    (cond ((less? y (car wider)) (cons y (cdr wider)))
          ((less? (cdr wider) y) (cons (car wider) y))
          (t wider))))

;; The SAMPLES of U with more between them. A sample with no value marks a break. Values far outside
;; the RANGE are brought in to three times its height away, where they need no closer look.
(defun traced (u x samples range)
  (let* ((span (subtract (cdr range) (car range)))
         (least (subtract (car range) (multiply 3 span)))
         (most (add (cdr range) (multiply 3 span)))
         (bounded (lambda (y)
                    (and y (cond ((less? y least) least) ((less? most y) most) (t y)))))
         (value (lambda (point) (funcall bounded (plot-value u x point))))
         (start (collect ((point . y) samples) (cons point (funcall bounded y)))))
    (cons (first start)
          (apply #'append (collect ((a . b) (zip start (cdr start)))
                            (refined value a b (ratio span 1000) 0))))))

;; The samples after A, up to B. VALUE gives the curve's value at a point.
(defun refined (value a b tolerance depth)
  (let* ((point (ratio (add (car a) (car b)) 2))
         (middle (cons point (funcall value point)))
         (half (lambda (from to other)
                 (if (or (< depth +bend-halvings+) (may-break? from to other))
                     (refined value from to tolerance (add1 depth))
                     (list to)))))
    (cond ((straight? (cdr a) (cdr middle) (cdr b) tolerance) (list middle b))
          ((eq depth +break-halvings+) (list (list point) b))
          (t (append (funcall half a middle b) (funcall half middle b a))))))

(defun straight? (a middle b tolerance)
  (if (and a middle b)
      (less? (magnitude (subtract middle (ratio (add a b) 2))) tolerance)
      (not (or a middle b))))

;; Whether the curve ends in the half step FROM..TO, or moves much more there than in the other
;; half, which reaches to the sample OTHER.
(defun may-break? (from to other)
  (bind (a b c) (list (cdr from) (cdr to) (cdr other))
    (if (and a b c)
        (less? (multiply 2 (magnitude (subtract c (if (less? (car to) (car other)) b a))))
               (magnitude (subtract b a)))
        (not (eq (null a) (null b))))))

(defun unbroken-runs (samples)
  (remove nil (fold (runs (list nil)) (sample samples)
                (if (cdr sample) (cons (cons sample (first runs)) (cdr runs)) (cons nil runs)))))
