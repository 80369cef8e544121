;;; Arithmetic under the flags EXP, XPS, MCD and GCD.
;;;
;;; A sum that is not multiplied out is the kernel (:held term...). Fractions that are not put
;;; over one denominator, or not cancelled, are (:unmerged value shown).

(defun holding? () (and (not *ignoring-flags*) (rules-of :holding)))

;;; Brackets

;; The value of E, in brackets if it is a sum and HOLD is true.
(defun evaluate-bracket (e hold)
  (cond ((not hold) (evaluate-operand e))
        ((or (headed? e '+) (headed? e :held))
         (let ((values (evaluate-operands e))) (bracketed (held-sum values) values)))
        (t (bracketed (evaluate-operand e) nil))))

;; TYPED gives the order of the terms, unless some of them have combined.
(defun bracketed (u typed)
  (match u
    ((:unmerged _ ('+ . fractions)) (cons :held fractions))
    ((:unmerged _ ('/ top bottom)) (ratio (bracketed top nil) (bracketed bottom nil)))
    (_ :when (not (compoundp u)) u)
    (_ :when (not (polynomial? u))
     (ratio (bracketed (numerator u) nil) (bracketed (denominator u) nil)))
    (_ :when (not (sum? u)) u)
    (_ (let ((written
              (gather (value typed) (and (polynomial? value) (ordered-terms (plain value))))))
         (cons :held (if (and (eq (length written) (term-count u)) (equal (rat-sum written) u))
                         written
                         (ordered-terms u)))))))

;; U without the brackets that stand alone among the terms of its numerator.
(defun without-lone-brackets (u)
  (if (and (sum? u) (kernels-headed u :held))
      (ratio (sum-of (collect (term (terms (numerator u)))
                       (match (leading-powers term)
                         (((held . 1)) :when (and (headed? held :held)
                                                  (eq (abs (leading-number term)) 1))
                          (multiply (leading-number term) (sum-of (cdr held))))
                         (_ term))))
             (denominator u))
      u))

;;; Sums

(defun fractions-of (u)
  (match u
    ((:unmerged _ ('+ . fractions)) fractions)
    (_ (list u))))

(defun held-sum (values)
  (if (and (flag-off? 'mcd) (scalars? values))
      (side-by-side (gather (u values) (fractions-of u)))
      (without-lone-brackets (sum-of values))))

;; Adds only fractions that have the same denominator.
(defun side-by-side (fractions)
  (let* ((bottom (lambda (u) (denominator (plain u))))
         (groups (gather (shared (remove-duplicates (collect (u fractions) (funcall bottom u))))
                   (let ((total (without-lone-brackets (sum-of (keep (u fractions)
                                                                 (equal (funcall bottom u)
                                                                        shared))))))
                     (and (not (eq total 0)) (list total))))))
    (cond ((null groups) 0)
          ((null (cdr groups)) (first groups))
          (t (list :unmerged (sum-of groups) (cons '+ groups))))))

;;; Products, quotients and powers

(defun held-product (values)
  (if (scalars? values)
      (fold (product (first values)) (factor (rest values))
        (held-sum (gather (a (fractions-of product))
                    (collect (b (fractions-of factor))
                      (fraction (multiply (top-of a) (top-of b))
                                (multiply (bottom-of a) (bottom-of b)))))))
      (product-of values)))

(defun top-of (u) (match u ((:unmerged _ ('/ top _)) top) (_ (numerator (plain u)))))
(defun bottom-of (u) (match u ((:unmerged _ ('/ _ bottom)) bottom) (_ (denominator (plain u)))))

;; With GCD off, only a common monomial cancels.
(defun fraction (top bottom)
  (let ((value (ratio top bottom)))
    (if (and (flag-off? 'gcd) (polynomial? top) (polynomial? bottom) (not (eq top 0)))
        (let* ((common (polynomial-gcd (common-term top) (common-term bottom)))
               (below (ratio bottom common)))
          (if (equal (magnitude below) (denominator value))
              value
              (list :unmerged value (list '/ (ratio top common) below))))
        value)))

(defun held-quotient (dividend divisor)
  (let* ((hold (flag-off? 'exp))
         (a (evaluate-bracket dividend hold))
         (b (evaluate-bracket divisor hold)))
    (cond ((not (scalars? (list a b))) (ratio a b))
          ((or (eq (plain b) 0) (and (sum? b) (eq (canonical b) 0))) (ratio (canonical a) 0))
          ((and (headed? a :held) (headed? b :held) (not (flag-off? 'gcd)) (cancel-brackets a b)))
          (t (held-product (list a (fraction (bottom-of b) (top-of b))))))))

;; The quotient of two brackets, if they have a common factor.
(defun cancel-brackets (a b)
  (let* ((bottom (canonical b))
         (value (ratio (canonical a) bottom)))
    (and (polynomial? bottom)
         (not (equal (denominator value) (magnitude bottom)))
         (bracketed value nil))))

(defun held-power (base exponent)
  (let* ((limit (if (flag-off? 'exp) 0 (flag-count 'xps)))
         (value (evaluate-bracket base (and limit (> (abs exponent) (max limit 1))))))
    (if (and (headed? value :unmerged) (> exponent 0))
        (held-product (collect (_ (interval 1 exponent)) value))
        (power value exponent))))
