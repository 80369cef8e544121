;;; Tests of the names that are kept for the programs of users.

(deftest "Columns are combined place by place"
  (let ((column (column-from -1 3))
        (integers (lambda (u) (column-integers u 3))))
    (expect-equal '(5 5 5) (funcall integers 5))
    (expect-equal '(1 0 1) (funcall integers (column-combine '* column column)))
    (expect-equal '(-1 0 1) (funcall integers (column-combine '** column 101)))
    (expect-equal '(0 1 1) (funcall integers (column-combine '<= 0 column)))))

(deftest "A result that is undefined or exceeds a word gives NIL"
  (expect-equal nil (column-combine '// 1 (column-from 0 2)))
  (expect-equal nil (column-combine '** (column-from 1 2) 63))
  (expect-equal nil (column-combine '+ (column-from 1 2) (column-from 1 3))))
