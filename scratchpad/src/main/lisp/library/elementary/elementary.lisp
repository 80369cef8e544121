;;; The elementary functions: the few values that are known from the start.
;;; Each function here gives NIL to leave its form as it is.

(defun scalar-argument (name u)
  (when (structure? (plain u)) (refuse (concat name) " NEEDS A SCALAR, NOT " u))
  (canonical u))

;; A function of an equation is the equation between its values, and that of a vector is taken
;; element by element. Not so a matrix, nor the absolute value, which would be mistaken for a norm.
(defun on-sides (name u function)
  (let ((at (lambda (part) (apply-form name (list part)))))
    (cond ((headed? u '=) (list '= (funcall at (second u)) (funcall at (third u))))
          ((and (vector? (plain u)) (not (nested? (plain u))) (not (eq name 'absval)))
           (map-vector at (plain u)))
          (t (funcall function (scalar-argument name u))))))

(defun elementary-value (name argument)
  (on-sides name argument
            (lambda (u)
              (cond ((eq u 0)
                     (or (function-entry-at name :at-zero 0)
                         (refuse (list name 0) " IS UNDEFINED")))
                    ((and (eq name 'log) (eq u 1)) 0)
                    ((and (eq name 'log) (euler? u)) 1)))))

(defun other-name-value (name u) (apply-form (usual-name name) (list u)))
(defun square-root-value (name argument) (on-sides name argument #'square-root))

(defun exponential-value (name argument)
  (if (and (vector? (plain argument)) (nested? (plain argument)))
      (power (euler) argument)
      (on-sides name argument (lambda (u) (power (euler) u)))))

;; A rule's parameter may yet be given a complex value, so it is not taken to be real.
(defun absval-value (name argument)
  (on-sides name argument
            (lambda (u)
              (or (and (not (known-real? u)) (not (awaits-value? u)) (complex-modulus u))
                  (absolute-value u)))))

;;; Factorials

(defun factorial-value (name argument)
  (let ((n (scalar-argument name argument)))
    (cond ((not (fixp n)) nil)
          ((minusp n) (refuse "A NEGATIVE INTEGER HAS NO FACTORIAL"))
          ((> n 300000) (refuse "FACT GOES UP TO 300000"))
          (t (factorial n)))))

(defun factorial (n) (falling-factorial n n))

(defun binomial-value (name top bottom)
  (let* ((n (scalar-argument name top))
         (k (scalar-argument name bottom))
         (other (subtract n k))
         (count (if (and (fixp n) (>= n 0) (fixp k)) (min k other) k)))
    (cond ((not (fixp count)) (and (eq other 0) (holds? '>= n 0) 1))
          ((minusp count) 0)
          ((> count (if (fixp n) 100000 2000)) (refuse "THAT BINOMIAL HAS TOO MANY FACTORS"))
          ((fixp n) (integer-binomial n count))
          (t (ratio (product-of (collect (step (interval 0 (sub1 count))) (subtract n step)))
                    (factorial count))))))
