;;; The flag FLOAT, which prints fractions as decimals. The value stays exact.

(require "sp1/scratchpad/library/approximation/approximation")

(defconstant +float-digits+ 10)

;; TREE with each numerical divisor taken into the coefficients above it. Exponents stay exact.
(defun with-decimal-coefficients (tree)
  (match tree
    (_ :when (atom tree) tree)
    (('** base exponent) (list '** (with-decimal-coefficients base) exponent))
    (('/ top n) :when (fixp n) (divided-tree top n))
    (('/ top ('* n . factors)) :when (fixp n)
     (sign-outside (list '/ (divided-tree top n)
                         (with-decimal-coefficients (product-node factors)))))
    (('+ . terms) (sum-node (collect (term terms) (with-decimal-coefficients term))))
    ((head . parts) (cons head (collect (part parts) (with-decimal-coefficients part))))))

(defun divided-tree (tree n)
  (match tree
    (_ :when (fixp tree) (coefficient-tree (ratio tree n) nil))
    (('- negated) (list '- (divided-tree negated n)))
    (('+ . terms) (sum-node (collect (term terms) (divided-tree term n))))
    (('* m . factors) :when (fixp m) (coefficient-tree (ratio m n) factors))
    (('* . factors) (coefficient-tree (ratio 1 n) factors))
    (_ (coefficient-tree (ratio 1 n) (list tree)))))

(defun coefficient-tree (number factors)
  (if (negative? number)
      (list '- (coefficient-tree (negate number) factors))
      (product-node (append (and (not (and factors (eq number 1))) (numeral-factors number))
                            (collect (factor factors) (with-decimal-coefficients factor))))))

;; A positive NUMBER as a numeral, and a power of ten if it needs one. Only a numeral that is
;; exact loses its final zeros.
(defun numeral-factors (number)
  (if (fixp number)
      (list number)
      (let* ((digits (or (find (n (interval 1 +float-digits+))
                           (equal (plain (real-decimal number n)) number))
                         +float-digits+))
             (shown (third (real-decimal number digits))))
        (if (headed? shown '*) (cdr shown) (list shown)))))

(defun product-node (factors) (if (rest factors) (cons '* factors) (first factors)))

(defun sum-node (terms)
  (cons '+ (gather (term terms) (if (headed? term '+) (cdr term) (list term)))))
