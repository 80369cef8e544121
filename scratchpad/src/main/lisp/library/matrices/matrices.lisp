;;; Matrices: det, rank, trace, transpose and the inverse.
;;; Each form gives NIL, and so stays as it is, for a name that is not yet a matrix.
;;;
;;; Rank and inverse come from elimination. For a determinant, each row is cleared of denominators,
;;; and the entries choose the method: integers and polynomials in one unknown are worked modulo
;;; primes, and many unknowns by minors. Otherwise Bareiss's method replaces each entry by a 2 by 2
;;; determinant with the pivot, over the previous pivot. That is a minor of the matrix, so the
;;; division is exact and no gcd is needed.

(require "sp1/scratchpad/library/tools/elimination")
(require "sp1/scratchpad/library/tools/exceptions")

(defun unknown-matrix? (m) (not (or (structure? m) (rationalp m))))

(defun rows-of (m)
  (let ((rows (collect (row (and (vector? m) (elements m))) (and (vector? row) (elements row)))))
    (unless (and rows
                 (all (row rows) (and row (eq (length row) (length (first rows))) (scalars? row))))
      (refuse m " IS NOT A MATRIX"))
    (collect (row rows) (if (integers? row) row (collect (u row) (canonical u))))))

(defun square-rows (m)
  (let ((rows (rows-of m)))
    (unless (eq (length rows) (length (first rows))) (refuse "THE MATRIX IS NOT SQUARE"))
    rows))

(defun matrix-of (rows) (vector-from (collect (row rows) (vector-from row))))

(defun unit-rows (n)
  (collect (i (interval 1 n)) (collect (j (interval 1 n)) (truth-of (eq i j)))))

(defun unit-matrix (n) (matrix-of (unit-rows n)))

(defun identity-matrix (n)
  (cond ((and (fixp n) (> n 0) (<= n 1000)) (unit-matrix n))
        ((or (structure? n) (numeric? n)) (refuse "THE ORDER MUST BE AN INTEGER FROM 1 TO 1000"))
        (t (stays "THE ORDER " n " NEEDS A VALUE"))))

;; A plain vector becomes a column.
(defun transposed (m)
  (cond ((unknown-matrix? m) nil)
        ((and (vector? m) (not (nested? m))) (map-vector (lambda (u) (list :vector u)) m))
        ((headed? m :sequence)
         (map-indexed (lambda (j _) (map-vector (lambda (row) (element-at row j)) m))
                      (element-at m (first-index (second m)))))
        (t (let ((rows (rows-of m)))
             (matrix-of (collect (j (interval 0 (sub1 (length (first rows)))))
                          (collect (row rows) (nth j row))))))))

(defun matrix-trace (m)
  (cond ((unknown-matrix? m) nil)
        ((open-ended? m) (reduce-vector '+ (map-indexed (lambda (i row) (element-at row i)) m)))
        (t (let ((rows (square-rows m)))
             (sum-of (collect ((i . row) (zip (interval 0 (length rows)) rows)) (nth i row)))))))

(defun matrix-rank (m) (and (not (unknown-matrix? m)) (by-cases #'generic-rank (rows-of m))))

(defun generic-rank (rows) (length (generic-pivots rows)))

(defun generic-pivots (rows)
  (let ((pivots (car (eliminate rows (length (first rows))))))
    (assume-generic (pivotal-minor pivots))
    pivots))

;; MINOR is taken not to be 0, with a notice if a real parameter could make it so.
(defun assume-generic (minor)
  (take-for-nonzero minor)
  (when (and (memq 0 (signs minor))
             (any (x (free-variables minor)) (not (or (constant? x) (discrete? x)))))
    (guess (magnitude minor) " is not 0")))

;; A factor that is common to a row would swell every minor. So it is taken out, and divides the
;; matching column of the inverse instead.
(defun inverse-of-matrix (m)
  (let* ((rows (square-rows m))
         (contents (row-contents rows)))
    (matrix-of
     (if contents
         (collect (row (inverse-rows (collect ((row . content) (zip rows contents))
                                       (scaled-row (reciprocal content) row))))
           (collect ((u . content) (zip row contents)) (ratio u content)))
         (inverse-rows rows)))))

;; NIL for numbers, which do not repay it; and for roots and absolute values, with which the form
;; of a quotient would depend on the steps that led to it.
(defun row-contents (rows)
  (let ((entries (gather (row rows) row)))
    (and (not (numbers? entries))
         (not (any (u entries) (has-merging-kernel? u)))
         (collect (row rows)
           (let ((content (row-content row))) (if (vanishes? content) 1 content))))))

;; Elimination turns (M | I) into (D | D/M), where D is diagonal.
(defun inverse-rows (rows)
  (let* ((n (length rows))
         (pivots (car (eliminate (collect ((row . unit) (zip rows (unit-rows n))) (append row unit))
                                 n))))
    (unless (eq (length pivots) n) (refuse "THE MATRIX IS SINGULAR"))
    (collect ((column . row) pivots)
      (let ((pivot (nth column row))) (collect (u (drop n row)) (ratio u pivot))))))

;; A closed form waits for a rule's arguments, since they may make eigenvalues meet.
(defun power-of-matrix (m n)
  (cond ((and (not (fixp n)) (awaits-value? (list :all m n)))
         (refuse "THE EXPONENT " n " OF A MATRIX NEEDS A VALUE"))
        ((and (not (structure? m)) (nested? n))
         (exponential-of-matrix (multiply (elementary 'log m) n)))
        ((or (structure? n) (eq (integrality n) 0) (and (numeric? n) (not (fixp n))))
         (refuse "A MATRIX HAS ONLY INTEGER POWERS"))
        ((not (nested? m)) (refuse m " IS NOT A SQUARE MATRIX"))
        ((not (fixp n)) (symbolic-matrix-power m n))
        ((minusp n) (power-of-matrix (inverse-of-matrix m) (- n)))
        ((eq n 0) (unit-matrix (length (square-rows m))))
        ((eq n 1) m)
        (t (let* ((half (power-of-matrix m (quotient n 2)))
                  (square (multiply half half)))
             (if (oddp n) (multiply square m) square)))))

;;; Determinants. A root is an unknown like any other until the end, so each division is exact.

(defun determinant (m)
  (and (not (unknown-matrix? m))
       (let* ((rows (square-rows m))
              (scales (collect (row rows) (common-denominator row)))
              (whole (collect ((scale . row) (zip scales rows))
                       (if (eq scale 1) row (collect (u row) (rat-multiply scale u))))))
         (reduced (fold (value (polynomial-determinant whole)) (scale scales)
                    (rat-multiply value (rat-power scale -1)))))))

(defun polynomial-determinant (rows)
  (if (suits-primes? rows)
      (integer-determinant rows)
      (let ((unknowns (remove-duplicates (gather (row rows) (gather (u row) (kernels u))))))
        (cond ((and (cddr unknowns) (<= (length rows) 12)) (expansion-by-minors rows unknowns))
              ((suits-interpolation? rows unknowns) (interpolated-determinant rows unknowns))
              (t (bareiss-determinant rows 1))))))

;; It pays beyond a few rows, unless the powers are far apart or the points too many.
(defun suits-interpolation? (rows unknowns)
  (and unknowns
       (> (length rows) 7)
       (all (x unknowns)
         (all (row rows) (all (u row) (<= (degree u x) (min 100 (* 4 (term-count u)))))))
       (or (null (rest unknowns))
           (<= (fold (points 1) (x unknowns) (* points (degree-bound rows x))) 10000))))

;; More than the degree of the determinant in X.
(defun degree-bound (rows x)
  (fold (bound 1) (row rows) (+ bound (fold (most 0) (u row) (max most (degree u x))))))

;; Kronecker's substitution: Y becomes a power of X that the determinant does not reach, so each
;; exponent of X in the result has those of X and Y as its remainder and its quotient.
(defun interpolated-determinant (rows unknowns)
  (match unknowns
    ((x) (univariate-determinant rows x))
    ((x y . others)
     (let* ((stride (degree-bound rows x))
            (packed (collect (row rows)
                      (collect (u row)
                        (rat-sum (collect ((k . c) (coefficients u y))
                                   (rat-multiply c (rat-power x (* k stride))))))))
            (value (interpolated-determinant packed (cons x others))))
       (rat-sum (collect ((k . c) (coefficients value x))
                  (rat-multiply c (rat-multiply (rat-power x (remainder k stride))
                                                (rat-power y (quotient k stride))))))))))

(defun bareiss-determinant (rows previous)
  (let ((place (any ((i . row) (zip (interval 0 (length rows)) rows))
                 (and (not (eq (first row) 0)) i))))
    (cond ((null place) 0)
          ((null (rest rows)) (first (first rows)))
          (t (bind (pivot . chosen) (nth place rows)
               (rat-multiply
                (if (evenp place) 1 -1)
                (bareiss-determinant
                 (collect ((lead . row) (append (take place rows) (drop (add1 place) rows)))
                   (collect ((a . b) (zip row chosen))
                     (polynomial-quotient (rat-add (rat-multiply pivot a)
                                                   (rat-multiply (negate lead) b))
                                          previous)))
                 pivot)))))))

;; With many unknowns it is cheaper never to divide. Each minor is worked out once.
;; Equal forms are first made one object, which spares a comparison of their parts in every term.
(defun expansion-by-minors (rows unknowns)
  (let ((same (zip unknowns unknowns)))
    (minor (collect (row rows) (collect (u row) (polynomial-substitute u same)))
           (interval 0 (sub1 (length rows)))
           (make-table))))

(defun minor (rows columns known)
  (cond ((null rows) 1)
        ((table-get known columns))
        (t (let ((sign -1))
             (table-put known columns
                        (rat-sum (collect (column columns)
                                   (setq sign (- sign))
                                   (let ((entry (nth column (first rows))))
                                     (if (eq entry 0)
                                         0
                                         (rat-multiply (rat-multiply sign entry)
                                                       (minor (rest rows) (remove column columns)
                                                              known)))))))))))
