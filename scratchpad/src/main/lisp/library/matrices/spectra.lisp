;;; Null spaces, eigenvalues, eigenvectors, and functions of a matrix.
;;;
;;; By Cauchy's formula f(A) is the sum of the residues of f(s)/(s-A). If p is the characteristic
;;; polynomial, then 1/(s-A) is the sum of A**k*q<k>/p, where q<k> is the quotient of p by s**(k+1).
;;; So only scalar residues are needed, and a defective matrix is no special case. For e**(s*t) they
;;; are an inverse Laplace transform, and for s**n an inverse Z-transform.

(require "sp1/scratchpad/library/matrices/matrices")
(require "sp1/scratchpad/library/laplace/inverse")
(require "sp1/scratchpad/library/recurrences/transforms")

(defun null-space (m)
  (and (not (unknown-matrix? m))
       (by-cases (lambda (rows) (matrix-of (null-basis rows))) (rows-of m))))

;; A vector for each column without a pivot, which has 1 there and 0 in the other such columns.
(defun null-basis (rows)
  (let ((pivots (generic-pivots rows))
        (columns (interval 0 (sub1 (length (first rows))))))
    (collect (free (keep (column columns) (not (assq column pivots))))
      (collect (column columns)
        (match (assq column pivots)
          ((_ . row) (opposite (ratio (nth free row) (nth column row))))
          (nil (truth-of (eq column free))))))))

;; A - s, for a scalar S.
(defun less-scalar (rows s)
  (collect ((row . unit) (zip rows (unit-rows (length rows))))
    (collect ((u . one) (zip row unit)) (subtract u (multiply one s)))))

;; Monic, and with cos(x)**2+sin(x)**2 as 1, so that a rotation is recognised.
(defun eigenpolynomial (rows s)
  (let ((p (monic (determinant (matrix-of (less-scalar rows s))) s)))
    (if (and (kernels-headed p 'sin) (kernels-headed p 'cos)) (trigonometric-simplification p) p)))

;; With repeats, and rising if they are all rational.
(defun spectrum (rows)
  (let* ((s (fresh-variable))
         (roots (gather ((factor . times) (factors-in (eigenpolynomial rows s) s))
                  (gather (root (or (attempt (within-solving-work
                                              (lambda () (polynomial-roots factor s))))
                                    (refuse "NO FORMULA WAS FOUND FOR THE EIGENVALUES")))
                    (collect (_ (interval 1 times)) root)))))
    (if (numbers? roots) (sort roots #'less?) roots)))

(defun matrix-eigenvalues (m)
  (and (not (unknown-matrix? m)) (vector-from (spectrum (square-rows m)))))

(defun matrix-eigenvectors (m)
  (and (not (unknown-matrix? m))
       (by-cases (lambda (rows)
                   (matrix-of (within-solving-work
                               (lambda ()
                                 (gather (root (remove-duplicates (spectrum rows)))
                                   (null-basis (less-scalar rows root)))))))
                 (square-rows m))))

;;; Functions of a matrix

;; f(A)*B, where (RESIDUES u s) is the sum of the residues of f(s)*u. B is a matrix or a vector.
(defun matrix-function (rows b residues)
  (let* ((s (fresh-variable))
         (p (eigenpolynomial rows s))
         (a (matrix-of rows)))
    (fold (value 0) (k (reverse (interval 1 (length rows))))
      (add (if (eq value 0) 0 (multiply a value))
           (multiply (funcall residues (ratio (car (long-division p (power s k) s)) p) s) b)))))

;; e**(A*TIME)*B
(defun exponential-times (rows time b)
  (matrix-function rows b (lambda (u s) (exponential-residues u s time))))

(defun exponential-residues (u s time)
  (or (attempt (rational-inverse u s time))
      (refuse "THE CHARACTERISTIC POLYNOMIAL DOES NOT SPLIT INTO QUADRATICS")))

;; The factor that the entries share is the time, which keeps it out of the eigenvalues.
(defun exponential-of-matrix (m)
  (let* ((rows (square-rows m))
         (entries (gather (row rows) row))
         (common (fold (common 0) (u entries) (polynomial-gcd common (numerator u))))
         (time (if (eq common 0) 1 (ratio common (common-denominator entries)))))
    (exponential-times (collect (row rows) (scaled-row (reciprocal time) row)) time
                       (unit-matrix (length rows)))))

(defun symbolic-matrix-power (m n)
  (let ((rows (square-rows m)))
    (when (vanishes? (determinant m))
      (when (holds? '< n 0) (refuse "THE MATRIX IS SINGULAR"))
      (guess-at-least n 0))
    (matrix-function rows (unit-matrix (length rows)) (lambda (u s) (inverse-z-transform u s n)))))
