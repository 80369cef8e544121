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

(defun null-basis (rows) (basis-from-pivots (generic-pivots rows) (length (first rows))))

;; A vector for each column without a pivot, which has 1 there and 0 in the other such columns.
(defun basis-from-pivots (pivots width)
  (let ((columns (interval 0 (sub1 width))))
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

;; Pairs (root . factor), for the factors of the characteristic polynomial in S. They come with
;; repeats, and rising if the roots are all rational.
(defun roots-with-factors (rows s)
  (let ((pairs (gather ((factor . times) (factors-in (eigenpolynomial rows s) s))
                 (gather (root (or (attempt (within-solving-work
                                             (lambda () (polynomial-roots factor s))))
                                   (refuse "NO FORMULA WAS FOUND FOR THE EIGENVALUES")))
                   (collect (_ (interval 1 times)) (cons root factor))))))
    (if (all ((root . _) pairs) (rationalp root))
        (sort pairs (lambda (a b) (less? (car a) (car b))))
        pairs)))

(defun spectrum (rows) (collect ((root . _) (roots-with-factors rows (fresh-variable))) root))

(defun matrix-eigenvalues (m)
  (and (not (unknown-matrix? m)) (vector-from (spectrum (square-rows m)))))

(defun matrix-eigenvectors (m)
  (and (not (unknown-matrix? m))
       (by-cases (lambda (rows) (matrix-of (within-solving-work (lambda () (eigenbasis rows)))))
                 (square-rows m))))

;; The roots of a factor of degree 3 or more are too unwieldy to eliminate with. Their vectors are
;; found once, as polynomials in S modulo the factor, and then each root is put in.
(defun eigenbasis (rows)
  (let* ((s (fresh-variable))
         (pairs (remove-duplicates (roots-with-factors rows s)))
         (bases (collect (p (remove-duplicates (collect ((_ . p) pairs) p)))
                  (cons p (and (> (degree-in p s) 2)
                               (attempt (null-basis-modulo (less-scalar rows s) p s)))))))
    (gather ((root . p) pairs)
      (or (collect (row (cdr (assoc p bases)))
            (collect (u row) (on-kernels (lambda (kernel) (if (equal kernel s) root kernel)) u)))
          (null-basis (less-scalar rows root))))))

;; Gauss-Jordan elimination on a square matrix of polynomials in S, modulo P. It is refused if a
;; pivot has no inverse, as can happen where P splits over the radicals in its coefficients.
(defun null-basis-modulo (rows p s)
  (let ((others (collect (row rows) (collect (u row) (modulo u p s))))
        (pivots nil))
    (each (column (interval 0 (sub1 (length rows))))
      (when-let ((chosen (find (row others) (not (eq (nth column row) 0)))))
        (let* ((inverse (quotient-modulo 1 (nth column chosen) p s))
               (unit (collect (u chosen) (modulo (multiply inverse u) p s)))
               (clear (lambda (row)
                        (collect ((a . b) (zip row unit))
                          (modulo (subtract a (multiply (nth column row) b)) p s)))))
          (assume-generic (denominator inverse))
          (setq others (collect (row (without-first chosen others)) (funcall clear row)))
          (setq pivots (cons (cons column unit)
                             (collect ((other . row) pivots) (cons other (funcall clear row))))))))
    (basis-from-pivots pivots (length rows))))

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
         (time (row-content (gather (row rows) row))))
    (exponential-times (collect (row rows) (scaled-row (reciprocal time) row)) time
                       (unit-matrix (length rows)))))

;; The eigenvalue 0 counts only in the first few powers. An entry that it changes has them as cases.
(defun symbolic-matrix-power (m n)
  (let* ((rows (square-rows m))
         (singular (vanishes? (determinant m))))
    (when singular
      (when (holds? '< n 0) (refuse "THE MATRIX IS SINGULAR"))
      (guess-at-least n 0))
    (fold (value (part-of-power rows n nil))
          (k (and singular (reverse (interval 0 (sub1 (length rows))))))
      (with-entry-cases (settle '= n k) (part-of-power rows k t) (power-of-matrix m k) value))))

;; The part of the Nth power that comes from the eigenvalue 0 if TRANSIENT, or else from the others.
(defun part-of-power (rows n transient)
  (matrix-function rows (unit-matrix (length rows))
                   (lambda (u s)
                     (sum-of (collect (fraction (cdr (partial-fractions u s)))
                               (if (eq transient (vanishes? (coefficient (second fraction) s 0)))
                                   (pole-term fraction s n)
                                   0))))))

;; GENERAL, with the entry of SPECIAL under CONDITION wherever that of CHANGE is not 0.
(defun with-entry-cases (condition change special general)
  (cond ((or (eq condition 0) (eq change 0)) general)
        ((vector? general)
         (vector-from (collect ((a b . c) (zip (elements change)
                                               (zip (elements special) (elements general))))
                        (with-entry-cases condition a b c))))
        (t (list :if condition special general))))
