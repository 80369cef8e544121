;;; Restructuring: from a value to the tree of operators that is printed.
;;; OPERAND is a function that gives the tree of a kernel, a base or an exponent.

(defun display-tree (u) (tree-of u #'scalar-tree))
(defun label-tree (u) (tree-of u #'restructured))

(defun reply-tree (u)
  (let ((tree (if (flag-on? 'book) (tree-as-in-books u) (label-tree u))))
    (if (flag-on? 'float) (tree-in-decimals tree) tree)))

;; TREE under the flag FLOAT, which needs the library's rounding.
(defhook tree-in-decimals (tree))

;; The tree under the flag BOOK, which needs the library's factors and identities.
(defhook tree-as-in-books (u))

;; LAYOUT is SCALAR-TREE, or RESTRUCTURED to heed the output flags. The table NOTATION has a
;; function for each kernel of the library that prints as something else.
(defun tree-of (u layout)
  (let ((operand (lambda (part) (tree-of part layout))))
    (match u
      (_ :when (compoundp u) (funcall layout u operand))
      (_ :when (variable? u) (or (get u 'appearance) u))
      (_ :when (atom u) u)
      (((or :kept :unmerged) _ ('* only)) (tree-of only layout))
      ((:unmerged _ ('+ . fractions))
       (cons '+
             (cons (tree-of (first fractions) layout)
                   (collect (part (rest fractions)) (sign-outside (tree-of part layout))))))
      (((or :kept :unmerged) _ shown) (tree-of shown layout))
      (((or :quoted :value :verbatim :waiting :deferred :seeking :written-out) e . _)
       (tree-of e layout))
      ((:zeroth-power base) (tree-of (list '** base 0) layout))
      ((:held . terms) (cons '+ (collect (term terms) (tree-of term layout))))
      (('** ('exp 1) exponent) (list 'exp (tree-of exponent layout)))
      ((:sequence . items) (tree-of (sequence-listing items) layout))
      ((head . _) :when (get head 'notation) (tree-of (funcall (get head 'notation) u) layout))
      ((:procedure _ . steps) (cons :block (collect (step steps) (tree-of (third step) layout))))
      ((head . parts) (cons head (collect (part parts) (tree-of part layout)))))))

;; Each run as its first two elements, an ellipsis and its last. An index shows where it jumps.
(defun sequence-listing (items)
  (let ((next 1))
    (cons :listing
          (gather (item items)
            (let* ((shown (if (headed? item :at) (list item) (run-outline item)))
                   (indexed (cond ((not (or (headed? item :at) (eq next 'inf) (consecutive? item)))
                                   (length shown))
                                  (t (truth-of (not (equal (first-index item) next))))))
                   (ending (and (eq (last-item shown) :dots)
                                (not (eq item (last-item items)))
                                '(inf))))
              (setq next (limit-of (add (last-index item) 1)))
              (append (take indexed shown)
                      (collect (element (drop indexed shown))
                        (if (or (atom element) (eq (third element) :unspecified))
                            element
                            (third element)))
                      ending))))))

(defun consecutive? (run) (eq (car (linear-in (item-index run) (second run))) 1))

(defun run-outline (run)
  (collect (position (outline-positions run))
    (if (eq position :dots) :dots (list :at (index-at run position) (item-value run position)))))

(defun outline-positions (run)
  (bind (_ _ low high . _) run
    (append (list low (add low 1))
            (cond ((infinite? high) '(:dots))
                  ((not (eq (run-count run) 2)) (list :dots high))))))

;;; The output flags

(defun restructured (u operand)
  (let ((*order* (flag-list 'order))
        (groups (flag-list 'factors)))
    (cond ((not (sum? u)) (scalar-tree u operand))
          ((and groups (flag-on? 'rat) (not (polynomial? u)))
           (signed-sum-tree (collect (group (groups-of (numerator u) groups))
                              (grouped-tree (ratio group (denominator u)) groups operand))))
          ((and (flag-on? 'div) (not (polynomial? u)) (not (sum? (denominator u))))
           (signed-sum-tree (collect (term (ordered-terms (numerator u)))
                              (scalar-tree (ratio term (denominator u)) operand))))
          ((or groups (flag-on? 'allfac)) (grouped-tree u groups operand))
          (t (scalar-tree u operand)))))

;; A minus sign comes out of a numerator, to stand between the terms.
(defun signed-sum-tree (trees)
  (sum-tree (positive-first (gather (tree trees)
                              (if (headed? tree '+) (cdr tree) (list (sign-outside tree))))
                            #'negative-tree?)))

(defun sign-outside (tree)
  (match tree
    (('/ ('- top) bottom) (list '- (list '/ top bottom)))
    (('/ top bottom) :when (negative-tree? top) (list '- (list '/ (- top) bottom)))
    (_ tree)))

(defun negative-tree? (tree) (or (headed? tree '-) (and (fixp tree) (minusp tree))))

(defun grouped-tree (u groups operand)
  (let ((layout (lambda (p operand) (group-trees p groups operand))))
    (fraction-tree u operand
                   (lambda (p factors)
                     (if (sum? p)
                         (bracket-tree (common-term p) factors p layout operand)
                         (monomial-tree p factors operand))))))

;; The parts of P that have the same powers of KERNELS, the highest first.
(defun groups-of (p kernels)
  (if kernels
      (gather ((times . part) (coefficients p (first kernels)))
        (collect (group (groups-of part (rest kernels)))
          (rat-multiply group (rat-power (first kernels) times))))
      (list p)))

(defun group-trees (p kernels operand)
  (positive-first
   (gather (group (groups-of p kernels))
     (let ((powers
            (rat-product (collect (kernel kernels) (rat-power kernel (degree group kernel))))))
       (if (and (sum? group) (not (eq powers 1)))
           (list (bracket-tree powers nil group #'term-trees operand))
           (term-trees group operand))))
   #'negative-tree?))

(defun linear-notation (u) (linear-text (display-tree u)))
(defun restructured-tree (u) (restructured u #'identity))

(fill-hook 'typed-text 'linear-notation)
(fill-hook 'tree-under-flags 'restructured-tree)
