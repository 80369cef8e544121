;;; The arithmetic operators. Under the flags that hold expansion back they defer to holding.lisp.

(defun evaluate-compound (u)
  (let ((changes (kernel-changes #'evaluate u)))
    (cond ((null changes) u)
          ((or (holding?) (any ((old . new) changes) (and (structure? new) (not (logical? old)))))
           (evaluate (arithmetic-tree u changes)))
          (t (let ((bottom (replace-in-polynomial changes (denominator u))))
               (if (and (eq bottom 0) (kernels-headed u '**))
                   (evaluate (scalar-tree u #'identity))
                   (ratio (replace-in-polynomial changes (numerator u)) bottom)))))))

;; U as operators and operands, with the CHANGES to its kernels already made.
(defun arithmetic-tree (u changes)
  (let ((operand (lambda (kernel)
                   (if (headed? kernel :held)
                       kernel
                       (list :value
                             (if-let (change (assoc kernel changes)) (cdr change) kernel))))))
    (quotient-tree (plain-polynomial-tree (numerator u) operand)
                   (plain-polynomial-tree (denominator u) operand))))

(defun plain-polynomial-tree (p operand)
  (sum-tree (collect (term (terms p))
              (term-tree (leading-number term) (ordered-factors (leading-powers term)) operand))))

(defun evaluate-operand (e)
  (let ((value (evaluate e)))
    (when (eq value 'inf) (refuse "INF IS A LIMIT, NOT A NUMBER"))
    value))

(defun evaluate-operands (e) (collect (operand (cdr e)) (evaluate-operand operand)))

(defun evaluate-sum (e)
  (let ((values (evaluate-operands e))) (if (holding?) (held-sum values) (sum-of values))))

(defun evaluate-negation (e) (negated (evaluate (second e))))
(defun negated (u) (if (headed? u :unmerged) (held-product (list -1 u)) (opposite u)))

(defun evaluate-product (e)
  (if (holding?)
      (held-product (collect (factor (cdr e)) (evaluate-bracket factor (flag-off? 'exp))))
      (product-of (evaluate-operands e))))

(defun evaluate-quotient (e)
  (if (holding?)
      (held-quotient (second e) (third e))
      (ratio (evaluate-operand (second e))
             (with-like-binders-merged (evaluate-operand (third e))))))

(defun evaluate-integer-quotient (e)
  (integer-quotient (canonical (evaluate-operand (second e)))
                    (canonical (evaluate-operand (third e)))))

(defun evaluate-power (e)
  (let ((exponent (evaluate-operand (third e))))
    (cond ((counted-zero? (third e) exponent) (evaluate (list :zeroth-power (second e))))
          ((and (fixp exponent) (holding?)) (held-power (second e) exponent))
          (t (power (evaluate-operand (second e)) exponent)))))

;; Whether the exponent E has the VALUE 0 by a parameter, or by the index of a sum or an ellipsis.
;; In a power series the term in x**0 is 1, even at 0.
(defun counted-zero? (e value) (and (eq value 0) (find-part #'counting? e)))
(defun counting? (u) (and (variable? u) (or (dummy? u) (index-in-use? u) (get u 'counter))))

(defun evaluate-zeroth-power (e) (zeroth-power (plain (evaluate-operand (second e)))))
(defun zeroth-power (base) (if (vector? base) (power base 0) 1))

;; Brackets round one whole value, as SOLVE puts them, last until something in that value changes.
(defun evaluate-held (e)
  (if (or *ignoring-flags*
          (cddr e)
          (find-part (lambda (part)
                       (and (or (variable? part) (form? part)) (not (equal (evaluate part) part))))
                     e))
      (evaluate-sum e)
      e))

(define-operators
 '((+ . evaluate-sum) (:held . evaluate-held) (- . evaluate-negation) (* . evaluate-product)
   (/ . evaluate-quotient) (// . evaluate-integer-quotient) (** . evaluate-power)
   (:zeroth-power . evaluate-zeroth-power)))
