;;; Rewriting the kernels of a value at any depth, with the result in canonical form.

;; U with FUNCTION applied to each kernel, from the inside out.
(defun map-deep (function u)
  (let ((deep (lambda (part) (map-deep function part))))
    (cond ((fixp u) u)
          ((compoundp u) (map-kernels deep u))
          (t (on-kernels function (rebuilt deep u))))))

;; U with kernels replaced by PAIRS at any depth. An outer kernel is replaced before its parts.
(defun with-parts-replaced (pairs u)
  (let ((inside (lambda (part) (with-parts-replaced pairs part))))
    (cond ((fixp u) u)
          ((compoundp u) (map-kernels inside u))
          ((assoc u pairs) (cdr (assoc u pairs)))
          (t (rebuilt inside u)))))

;; U with FUNCTION applied to each of its outermost kernels.
(defun on-kernels (function u)
  (cond ((fixp u) u)
        ((compoundp u) (map-kernels function u))
        (t (funcall function u))))

;; The kernel with FUNCTION applied to its arguments. An operator that binds a variable is left.
(defun rebuilt (function kernel)
  (match kernel
    (('** base exponent) (power (funcall function base) (funcall function exponent)))
    ((:partial (head . arguments) . orders)
     `(:partial ,(cons head (collect (u arguments) (funcall function u))) ,@orders))
    ((head . arguments) :when (and (form? kernel)
                                   (not (binder kernel))
                                   (null (operator-variables kernel))
                                   (scalars? arguments))
     (let ((form (cons head (collect (u arguments) (funcall function u)))))
       (if (get head 'library) (library-value form) form)))
    (_ kernel)))
