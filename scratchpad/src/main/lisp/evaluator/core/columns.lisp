;;; The short way through integers, taken for many values of an index at once.
;;;
;;; A column has an integer for each value of the index. The expression is walked only once, and
;;; what does not depend on the index is worked out only once.

;; NIL if there are too few values for a column to pay, or if they are not small integers.
(defun index-column (low count) (and (> count 15) (column-from low count)))

;; The list of the COUNT integers that E has under the BINDINGS, or NIL.
(defun integers-along (e bindings count)
  (when-let ((column (integer-column e bindings))) (column-integers column count)))

;; Like INTEGER-VALUE, but the value of a binding and the result may be columns.
(defun integer-column (e bindings)
  (match e
    (((or '+ '* '// '** '= '< '> '<= '>=) first . others)
     (fold (total (integer-column first bindings)) (operand others)
       (and total (columnwise (car e) total (integer-column operand bindings)))))
    (('- operand) (columnwise '* -1 (integer-column operand bindings)))
    ((:if condition then else)
     (chosen-column (integer-column condition bindings) then else bindings))
    (((or :waiting :quoted) inner . _) (integer-column inner bindings))
    (_ :when (form? e) (integer-form (car e) (cdr e) bindings #'integer-column))
    (_ :when (and (compoundp e) (polynomial? e))
     (integer-column (plain-polynomial-tree e #'identity) bindings))
    (_ (let ((value (second (assq e bindings))))
         (if (columnp value) value (integer-value e bindings))))))

;; Where the places differ, both branches are worked at all of them. A limit that is met then may
;; lie on a way that no place takes, so it only ends the short way.
(defun chosen-column (condition then else bindings)
  (when-let ((false (columnwise '= condition 0))
             (falsities (column-integers false 1)))
    (cond ((not (memq 1 falsities)) (integer-column then bindings))
          ((not (memq 0 falsities)) (integer-column else bindings))
          (t (within-work 10000000 (lambda () (mixed-column false then else bindings)))))))

(defun mixed-column (false then else bindings)
  (columnwise '+
              (columnwise '* (columnwise '= false 0) (integer-column then bindings))
              (columnwise '* false (integer-column else bindings))))

(defun columnwise (operator a b)
  (if (and (fixp a) (fixp b)) (on-two-integers operator a b) (column-combine operator a b)))
