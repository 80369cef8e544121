;;; The form taylor: a series about a point, with roots and logarithms where it needs them.

(require "sp1/scratchpad/library/series/series")

(defun taylor-polynomial (u x n &rest about)
  (check-variable x)
  (when (and (rationalp n) (not (and (fixp n) (<= (abs n) 1000))))
    (refuse "THE ORDER OF A SERIES IS AN INTEGER UP TO 1000, NOT " n))
  (let ((point (if about (first about) 0)))
    (when (or (structure? point) (not (free-of? point x)))
      (refuse "A SERIES IN " x " CANNOT BE TAKEN ABOUT " point))
    (if (fixp n)
        (catch :stays (distribute (lambda (part) (taylor-by-cases part x n point)) u))
        (stays "THE ORDER " n " IS NOT A NUMBER"))))

(defun taylor-by-cases (u x n point)
  (or (with-degenerate-cases (list 'taylor u x n point)
                             (lambda () (taylor-in-chart u x n (first-chart point))))
      (throw :stays nil)))

(defun first-chart (point)
  (make-chart point (and (infinite? point) (if (negative? point) -1 1)) 1 (fresh-variable)))

;; The work starts again whenever it calls for another chart.
(defun taylor-in-chart (u x n chart)
  (when (> (* (abs n) (chart-degree chart)) 5000) (refuse "THE SERIES WOULD HAVE TOO MANY TERMS"))
  (let* ((*chart* chart)
         (*corner* nil)
         (last (* n (chart-degree chart)))
         (outcome (catch :chart (list :series (series-through u x last)))))
    (match outcome
      ((:series s)
       (when (and *corner* (null (chart-side chart))) (refuse-corner))
       (series-in-powers (zip (interval (car s) last) (cdr s)) x chart))
      (other (taylor-in-chart u x n other)))))

;; What h**degree is in X.
(defun chart-step (chart x)
  (bind (point side . _) chart
    (if (infinite? point) (ratio side x) (multiply (or side 1) (subtract x point)))))

;; TERMS are pairs (power of h . coefficient). Away from 0 they keep their shape in print.
(defun series-in-powers (terms x chart)
  (let* ((step (chart-step chart x))
         (shown (gather ((k . c) terms)
                  (and (not (eq c 0))
                       (list (cons (ratio k (chart-degree chart)) (with-logarithm c step chart))))))
         (value (sum-of (collect ((exponent . c) shown)
                          (multiply c (if (infinite? (chart-point chart))
                                          (power (reciprocal step) (opposite exponent))
                                          (power step exponent)))))))
    (if (or (eq (chart-point chart) 0) (free-of? value x))
        value
        (list :kept value
              (match (collect ((exponent . c) shown) (series-term-tree c exponent x chart))
                ((only) (list '* only))
                (trees (cons '+ trees)))))))

(defun with-logarithm (c step chart)
  (if (mentions? c (chart-logarithm chart))
      (let ((size (if (chart-side chart) step (absolute-value step))))
        (map-deep (lambda (kernel)
                    (cond ((not (eq kernel (chart-logarithm chart))) kernel)
                          ((infinite? (chart-point chart))
                           (opposite (elementary 'log (reciprocal size))))
                          (t (elementary 'log size))))
                  c))
      c))

;; The tree of C times a power of the step.
(defun series-term-tree (c exponent x chart)
  (bind (point side . _) chart
    (cond ((not (infinite? point)) (power-term-tree c (step-tree x point side) exponent))
          ((fixp exponent) (power-term-tree (multiply c (power side exponent)) x (- exponent)))
          (t (power-term-tree c (multiply side x) (opposite exponent))))))

(defun power-term-tree (c base times)
  (let* ((factor (factor-trees (list (cons base (magnitude times))) #'identity))
         (parts (lambda (p sign)
                  (append (and (not (eq p 1)) (list p)) (and (equal (signs times) sign) factor))))
         (tree (quotient-tree (product-tree 1 (funcall parts (magnitude (numerator c)) '(1)))
                              (product-tree 1 (funcall parts (denominator c) '(-1))))))
    (if (negative? c) (list '- tree) tree)))

(defun step-tree (x point side)
  (cond ((eq side -1) (list '+ point (list '- x)))
        ((negative? point) (list '+ x (negate point)))
        (t (list '+ x (list '- point)))))

;;; Arithmetic that has not been multiplied out

;; Fills LEADING-PART. Whatever needs another chart or a case is left to the plain way.
(defun truncated-tree (tree x n point)
  (let* ((*chart* (first-chart point))
         (*corner* nil)
         (*pivots* nil)
         (expand (lambda () (tree-series tree x))))
    (match (attempt (catch :stays (catch :chart (list :series (with-enough-terms n expand)))))
      ((:series (low . coefficients))
       (and (not *corner*)
            (not (mentions? (cons :all coefficients) (chart-logarithm *chart*)))
            (all (pivot *pivots*) (not (or (headed? pivot :pole) (takes-steps-or-branches? pivot))))
            (sum-of (collect ((k . c) (zip (interval low n) coefficients))
                      (multiply c (power (subtract x point) k)))))))))

(defun tree-series (tree x)
  (match tree
    ((:value u) (series-of (in-sines u) x))
    (('** base exponent) (series-power (tree-series base x) exponent))
    (('/ top bottom) (tree-series `(* ,top (** ,bottom -1)) x))
    (('- u) (tree-series `(* (:value -1) ,u) x))
    ((operator first . others)
     (fold (total (tree-series first x)) (operand others)
       (funcall (if (eq operator '+) #'series-sum #'series-product) total
                (tree-series operand x))))))
