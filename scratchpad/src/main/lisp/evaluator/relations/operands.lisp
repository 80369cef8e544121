;;; Arithmetic on operands that are not scalars.

;; An inequality stands for its truth value, and so does an equation on a parameter or an open
;; index, as in (i=j)*x.
(defun two-sided? (u) (and (headed? u '=) (not (awaits-value? u))))

(defun operate-on-structures (operator a b)
  (cond ((vector-cases-in a) (in-each-case a (lambda (u) (arithmetic operator u b))))
        ((vector-cases-in b) (in-each-case b (lambda (u) (arithmetic operator a u))))
        ((or (vector? a) (vector? b)) (operate-on-arrays operator a b))
        ((or (two-sided? a) (two-sided? b)) (operate-on-equations operator a b))
        ((any (u (list a b)) (and (structure? u) (not (relation? u))))
         (refuse "ARITHMETIC NEEDS NUMBERS, VECTORS OR EQUATIONS"))
        ((eq operator '+) (reduced (rat-add a b)))
        ((eq operator '*) (reduced (rat-multiply a b)))
        ((eq operator '**) (if (fixp b) (rat-power a b) (list '** a b)))
        ((eq b 0) (ratio a b))
        (t (reduced (rat-multiply a (rat-power b -1))))))

;; An IF of vectors looks like a scalar, so an operation with a vector goes into its branches.
(defun vector-cases-in (u)
  (and (not (structure? u)) (find (part (kernels u)) (vector-cases? part))))

(defun in-each-case (u function)
  (let ((cases (vector-cases-in u)))
    `(:if ,(second cases)
          ,@(collect (branch (cddr cases))
              (funcall function
                       (if (compoundp u)
                           (evaluate (arithmetic-tree u (list (cons cases branch))))
                           branch))))))

;; Side by side, with a scalar standing on both sides.
(defun operate-on-equations (operator a b)
  (let ((side (lambda (u n) (if (two-sided? u) (nth n u) u))))
    (compare '= (arithmetic operator (funcall side a 1) (funcall side b 1))
             (arithmetic operator (funcall side a 2) (funcall side b 2)))))

(fill-hook 'operate 'operate-on-structures)
