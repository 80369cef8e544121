;;; Powers of one base, such as e**x and e**(x/2), which arithmetic takes for unrelated kernels.

(require "sp1/scratchpad/library/shortening/denesting")

(defconstant +highest-related-power+ 60)

(defun power-kernel? (u) (headed? u '**))

;; For each power in U, the form in which what it has in common with its own powers is cancelled.
(defun common-power-forms (u)
  (gather (unit (kernels-headed u '**))
    (let* ((x (fresh-variable))
           (changes (gather (kernel (kernels u))
                      (when-let ((n (power-of-unit kernel unit)))
                        (list (cons kernel (power x n)))))))
      (and (cdr changes)
           (list (replace-kernels (list (cons x unit)) (replace-kernels changes u)))))))

;; The small integer n for which KERNEL is UNIT**n, or NIL.
(defun power-of-unit (kernel unit)
  (bind (_ base exponent) unit
    (let ((n (cond ((equal kernel base) (reciprocal exponent))
                   ((and (power-kernel? kernel) (equal (second kernel) base))
                    (ratio (third kernel) exponent)))))
      (and (fixp n) (<= (abs n) +highest-related-power+) n))))

;; U with each base that is the square of a positive sum of radicals written as that square.
(defun square-base-forms (u)
  (list (on-kernels (lambda (kernel) (or (power-of-square kernel) kernel)) u)))

(defun power-of-square (kernel)
  (match kernel
    (('** base exponent)
     (when-let ((root (and (sum? base) (denested (list '** base (ratio 1 2))))))
       (and (known-positive? root) (power root (multiply 2 exponent)))))))

(defun split-root-forms (u) (list (with-roots-split u)))
