;;; Sums and integrals are linear. They are taken term by term only where no part can diverge.

(defun linear-operator? (u) (or (headed? u :sum) (headed? u :int)))

(defun linear-forms (u)
  (list (canonical (on-kernels (lambda (kernel) (or (termwise-form kernel) kernel)) u))))

;; The sum or the integral KERNEL in its terms, each without its constant factor; or NIL.
(defun termwise-form (kernel)
  (when-let ((pairs (termwise-parts kernel)))
    (sum-of (collect ((constant . varying) pairs)
              (multiply constant
                        (match (all-but-last kernel)
                          ((:int x . limits) :when (cdr pairs)
                           (canonical (evaluate `(integrate ,varying ,x ,@limits))))
                          (operator (append operator (list varying)))))))))

;; Pairs (constant . varying), whose products add up to the body.
(defun termwise-parts (kernel)
  (when-let ((x (and (linear-operator? kernel) (second kernel)))
             (body (last-item kernel)))
    (and (not (or (eq body 0) (structure? body) (hidden-dependence? body x)))
         (let ((inner (first (linear-forms body))))
           (collect (term (if (termwise? kernel) (summands inner) (list inner)))
             (split-constant term x))))))

(defun termwise? (kernel)
  (match kernel
    ((_ _ low high _) :when (or (infinite? low) (infinite? high)) nil)
    ((:int x _ _ body) (not (find-part (lambda (part) (may-be-unbounded? part x)) body)))
    (_ t)))

;; An unknown function is taken to be bounded between finite limits.
(defun may-be-unbounded? (u x)
  (match u
    (_ :when (free-of? u x) nil)
    (_ :when (compoundp u) (not (free-of? (denominator u) x)))
    (('** base exponent) (not (or (known-positive? exponent) (euler? base))))
    ((name . _) (and (get name 'library) (not (memq name '(sin cos sinh cosh arctan absval)))))))

;; The linear form of KERNEL if it brings an unknown out, where SOLVE can reach it; or NIL.
(defun with-unknowns-outside (kernel)
  (and (any ((constant . _) (termwise-parts kernel)) (not (numeric? constant)))
       (first (linear-forms kernel))))

;; U with the UNKNOWNS brought out of its sums and integrals, as far as linearity goes.
(defun with-operators-opened (u unknowns)
  (let ((hiding? (lambda (part)
                   (and (linear-operator? part)
                        (not (member part unknowns))
                        (any (x unknowns) (not (free-of? part x)))))))
    (if (find-part hiding? u)
        (map-deep (lambda (kernel)
                    (or (and (funcall hiding? kernel) (with-unknowns-outside kernel)) kernel))
                  u)
        u)))
