;;; Documented names that the system itself does not use, kept for the programs of users.

;;; A column is (:column integer...), where each integer fits a machine word.

(defun columnp (u) (headed? u :column))
(defun fits-bits? (n bits) (and (fixp n) (<= (- (expt 2 bits)) n) (< n (expt 2 bits))))

(defun column-from (low count)
  (and (fits-bits? low 31) (cons :column (interval low (+ low count -1)))))

(defun column-integers (u count) (if (columnp u) (cdr u) (collect (_ (interval 1 count)) u)))

(defun column-combine (operator a b)
  (when-let ((column (find (u (list a b)) (columnp u)))
             (left (column-integers a (length (cdr column))))
             (right (column-integers b (length left))))
    (let ((results (collect ((m . n) (zip left right))
                     (and (fits-bits? m 63) (fits-bits? n 63) (word-result operator m n)))))
      (and (eq (length left) (length right))
           (all (n results) (fits-bits? n 63))
           (cons :column results)))))

(defun word-result (operator m n)
  (match operator
    ('+ (+ m n))
    ('* (* m n))
    ('// (and (not (zerop n)) (quotient m n)))
    ('** (and (> n 0) (or (< n 64) (< (abs m) 2)) (expt m n)))
    (_ (unless (memq operator '(= < > <= >=)) (refuse operator " IS NOT AN OPERATOR ON COLUMNS"))
       (truth-of (funcall operator m n)))))
