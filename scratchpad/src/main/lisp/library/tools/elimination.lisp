;;; Fraction-free elimination, on rows that are lists of scalars.
;;;
;;; Bareiss's step takes pivot*row - lead*(pivot row), and divides by the previous pivot. By
;;; Sylvester's identity the entries are then minors of the matrix, so they stay polynomials of
;;; moderate size. A pivot must pass the zero test, since an entry may be 0 without looking it.

(defun common-denominator (row)
  (fold (common 1) (u row)
    (if (fixp u)
        common
        (rat-multiply common
                      (polynomial-quotient (denominator u)
                                           (polynomial-gcd common (denominator u)))))))

;; The greatest factor that is common to the entries, or 1 if they are all 0.
(defun row-content (row)
  (let ((common (fold (common 0) (u row) (polynomial-gcd common (numerator u)))))
    (if (eq common 0) 1 (ratio common (common-denominator row)))))

(defun scaled-row (factor row) (collect (u row) (multiply factor u)))

;; (pivot*a - lead*b)/previous, where the division is exact.
(defun cross-step (pivot a lead b previous)
  (let ((u (subtract (multiply pivot a) (multiply lead b))))
    (or (and (polynomial? u) (polynomial? previous) (polynomial-quotient u previous))
        (ratio u previous))))

;; Working modulo primes pays only on integers, and only beyond a few rows and columns.
(defun suits-primes? (rows)
  (and (> (length rows) 7) (> (length (first rows)) 7) (all (row rows) (all (u row) (fixp u)))))

;; Gauss-Jordan elimination on the first WIDTH columns. Gives (pivots . others): pairs
;; (column . row), each row zero in the other pivots' columns, and rows that span what is left.
(defun eliminate (rows width)
  (let ((whole (collect (row rows) (scaled-row (common-denominator row) row))))
    (if (suits-primes? whole)
        (let ((pairs (integer-echelon-form whole)))
          (cons (gather (pair pairs) (and (< (car pair) width) (list pair)))
                (gather ((column . row) pairs) (and (<= width column) (list row)))))
        (bareiss-elimination whole width))))

;; The minor on the pivots' rows and columns, but for a factor that is not 0. Each pivot ends as it.
(defun pivotal-minor (pivots) (match pivots (((column . row) . _) (nth column row)) (nil 1)))

(defun bareiss-elimination (rows width)
  (let ((others rows)
        (pivots nil)
        (previous 1))
    (each (column (interval 0 (sub1 width)))
      (when-let ((chosen (pivot-row others column)))
        (let ((clear (lambda (row) (cleared-row row chosen column previous))))
          (setq others (collect (row (without-first chosen others)) (funcall clear row)))
          (setq pivots (cons (cons column chosen)
                             (collect ((other . row) pivots) (cons other (funcall clear row))))))
        (setq previous (nth column chosen))))
    (cons (reverse pivots) others)))

;; The row whose entry is the simplest that is not zero.
(defun pivot-row (rows column)
  (find (row (sort rows (lambda (a b) (< (entry-size (nth column a)) (entry-size (nth column b))))))
    (not (vanishes? (nth column row)))))

(defun entry-size (u) (if (rationalp u) 0 (term-count (numerator u))))

(defun cleared-row (row chosen column previous)
  (let ((pivot (nth column chosen))
        (lead (nth column row)))
    (collect ((a . b) (zip row chosen)) (cross-step pivot a lead b previous))))
