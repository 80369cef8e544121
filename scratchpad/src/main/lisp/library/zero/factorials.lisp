;;; Factorials whose arguments differ by integers, such as fact(n+1) and fact(n).

(defconstant +furthest-factorial+ 200)

;; U with binomials as factorials, and each factorial in terms of the least of its kind.
(defun with-factorials-aligned (u)
  (if (find-part (lambda (part) (or (headed? part 'fact) (headed? part 'binomial))) u)
      (let* ((plain (with-kernels-replaced #'binomial-as-factorials u))
             (arguments
              (collect (kernel (all-parts (lambda (part) (factorial-argument part)) plain))
                (second kernel))))
        (with-kernels-replaced (lambda (kernel) (aligned-factorial kernel arguments)) plain))
      u))

;; At any depth in arithmetic and in the elementary functions. FUNCTION gives NIL to leave a kernel.
(defun with-kernels-replaced (function u)
  (let ((inner (lambda (part) (with-kernels-replaced function part))))
    (match u
      (_ :when (compoundp u) (map-kernels inner u))
      (_ :when (atom u) u)
      (('** base exponent) (power (funcall inner base) (funcall inner exponent)))
      ((name argument) :when (get name 'elementary) (elementary name (funcall inner argument)))
      (_ (or (funcall function u) u)))))

(defun factorial-argument (kernel) (match kernel (('fact n) (and (not (structure? n)) n))))

(defun binomial-as-factorials (kernel)
  (match kernel
    (('binomial n k) (attempt (formula "fact(n)/(fact(k)*fact(n-k))")))))

;; fact(-1/2) is the root of pi.
(defun aligned-factorial (kernel arguments)
  (when-let ((n (factorial-argument kernel)))
    (let* ((half (and (rationalp n) (eq (denominator n) 2)))
           (steps (if half
                      (add n (ratio 1 2))
                      (apply #'max (keep (gap (collect (other arguments) (subtract n other)))
                                     (and (fixp gap) (<= gap +furthest-factorial+))))))
           (least (subtract n steps)))
      (and (<= (abs steps) +furthest-factorial+)
           (ratio (product-of (cons (if half (square-root 'pi) (list 'fact least))
                                    (collect (step (interval 1 steps)) (add least step))))
                  (product-of (collect (step (interval (add1 steps) 0)) (add least step))))))))
