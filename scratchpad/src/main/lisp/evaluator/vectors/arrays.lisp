;;; Arithmetic on vectors, matrices and arrays of any dimension.

;; The library fills these two.
(defhook matrix-inverse (m))
(defhook matrix-power (m n))

(defun operate-on-arrays (operator x y)
  (let ((a (written-out x))
        (b (written-out y)))
    (match operator
      ('+ (array-sum a b))
      ('* (cond ((not (vector? a)) (map-vector (lambda (element) (multiply a element)) b))
                ((not (vector? b)) (map-vector (lambda (element) (multiply element b)) a))
                (t (array-product a b))))
      ('/ (if (vector? b)
              (multiply a (matrix-inverse b))
              (map-vector (lambda (element) (ratio element b)) a)))
      ('** (matrix-power a b)))))

;; The sum or the product of the elements of V, for a SIGN of + or *.
(defhook reduce-vector (sign v))

(defun array-sum (a b)
  (cond ((eq a 0) b)
        ((eq b 0) a)
        ((not (and (vector? a) (vector? b))) (refuse "A VECTOR AND A SCALAR CANNOT BE ADDED"))
        (t (combine-elements #'add a b))))

(defun combine-elements (function a b)
  (check-conformable a b)
  (if (and (headed? a :vector) (headed? b :vector))
      (cons :vector (collect ((x . y) (zip (cdr a) (cdr b))) (funcall function x y)))
      (map-indexed (lambda (index element) (funcall function element (element-at b index))) a)))

(defun check-conformable (a b)
  (unless (if (and (headed? a :vector) (headed? b :vector))
              (eq (length a) (length b))
              (equal (index-outline a) (index-outline b)))
    (let ((alike (settle '= (vector-length a) (vector-length b))))
      (when (consp alike) (refuse-undecided alike)))
    (refuse (if (equal (vector-length a) (vector-length b))
                "THE VECTORS HAVE DIFFERENT INDICES"
                (message (list "THE LENGTHS " (vector-length a) " AND " (vector-length b)
                               " DO NOT MATCH"))))))

(defun index-outline (v)
  (when-let ((items (items-of v)))
    (list (first-index (first items)) (last-index (last-item items)) (vector-length v))))

;; Sums over the last index of A and the first of B.
(defun array-product (a b)
  (cond ((not (vector? a)) (refuse "THE ROWS OF A MATRIX MUST ALL BE VECTORS"))
        ((number-matrix-product a b))
        ((column-times-row? a b) (map-vector (lambda (row) (multiply (second row) b)) a))
        ((column-times-matrix? a b)
         (notice "A column before a matrix is taken as a row; v*m*v needs no transpose.")
         (array-product (map-vector #'second a) b))
        ((nested? a) (map-vector (lambda (row) (array-product row b)) a))
        ((and (nested? b) (open-ended? b))
         (map-indexed (lambda (j _)
                        (array-product a (map-vector (lambda (row) (element-at row j)) b)))
                      (element-at b (first-index (second b)))))
        (t (reduce-vector '+ (combine-elements #'multiply a b)))))

;; A plain vector after a column is a row, as in transpose(v)*v.
(defun column-times-row? (a b) (and (column? a) (headed? b :vector) (cddr b) (not (nested? b))))

;; As in transpose(v)*m*v, which can have no other meaning.
(defun column-times-matrix? (a b)
  (and (column? a) (headed? b :vector) (cddr b) (eq (length a) (length b)) (not (column? b))))

(defun column? (v)
  (and (headed? v :vector) (all (row (cdr v)) (and (headed? row :vector) (null (cddr row))))))

;; The same for two matrices of numbers, by a row and a column at a time. NIL for other arrays.
(defun number-matrix-product (a b)
  (when-let ((_ (and (headed? (second b) :vector)
                     (number-rows? b (length (second b)))
                     (number-rows? a (length b))))
             (rows (collect (row (cdr b)) (cdr row)))
             (columns (collect (_ (first rows))
                        (let ((column (collect (row rows) (car row))))
                          (setq rows (collect (row rows) (cdr row)))
                          column))))
    (map-vector (lambda (row) (cons :vector (collect (column columns) (dot (cdr row) column)))) a)))

;; Whether M is a plain vector of plain vectors of numbers, each a list of this LENGTH.
(defun number-rows? (m length)
  (and (headed? m :vector)
       (all (row (cdr m))
         (and (headed? row :vector) (eq (length row) length) (numbers? (cdr row))))))

(defun with-element-replaced (u indices value)
  (if indices
      (let ((v (written-out (plain u)))
            (there? (lambda (item) (and (headed? item :at) (equal (second item) (first indices))))))
        (unless (vector? v) (refuse v " IS NOT A VECTOR"))
        (unless (any (item (items-of v)) (funcall there? item))
          (refuse v " HAS NO ELEMENT AT " (first indices)))
        (vector-of (collect (item (items-of v))
                     (if (funcall there? item)
                         (replace-nth 2 (with-element-replaced (third item) (rest indices) value)
                                      item)
                         item))))
      value))

(fill-hook 'with-element 'with-element-replaced)
