;;; A scalar as a tree of operators, with its terms and factors in the order in which they print.
;;; OPERAND is a function that gives the tree of a kernel, a base or an exponent.

;; The kernels that the flag ORDER puts first.
(defvar *order* nil)

;;; Quotients

(defun scalar-tree (u operand)
  (fraction-tree u operand (lambda (p factors) (polynomial-tree p factors operand))))

;; (LAYOUT p factors) is the tree of a polynomial times some powers.
(defun fraction-tree (u operand layout)
  (if (compoundp u)
      (bind (others . powers) (split-powers u)
        (let* ((top (numerator others))
               (bottom (denominator others))
               (sign (if (and (all-negative? top) (not (all-negative? (negate bottom)))) -1 1))
               (below
                (keep ((_ . exponent) powers) (and (rationalp exponent) (negative? exponent)))))
          (quotient-tree
           (funcall layout (rat-multiply sign top)
                    (keep (factor powers) (not (member factor below))))
           (funcall layout (rat-multiply sign bottom)
                    (collect ((base . exponent) below) (cons base (negate exponent)))))))
      (funcall operand u)))

(defun all-negative? (p) (all (term (terms p)) (negative? term)))
(defun quotient-tree (top bottom) (if (eq bottom 1) top (list '/ top bottom)))

;; (others . powers), whose product is U. Each of the powers, (base . exponent), has taken in the
;; whole powers of its base: x**(1/2)/x is x**(-1/2).
(defun split-powers (u)
  (fold (split (list u)) ((base . exponent)
                          (and (kernels-headed u '**) (merged-powers (common-term (numerator u)))))
    (if (and (not (fixp exponent)) (not (fixp base)) (polynomial? base)
             (or (sum? base) (polynomial-quotient (denominator u) base)))
        (let ((others (rat-multiply (car split) (rat-power (kernel-power base exponent) -1))))
          (while (and (sum? base) (polynomial-quotient (numerator others) base))
            (setq others (rat-multiply others (rat-power base -1)))
            (setq exponent (add exponent 1)))
          (while (polynomial-quotient (denominator others) base)
            (setq others (rat-multiply others base))
            (setq exponent (add exponent -1)))
          (cons others (cons (cons base exponent) (cdr split))))
        split)))

;;; Sums

(defun polynomial-tree (p factors operand)
  (cond ((not (sum? p)) (monomial-tree p factors operand))
        (factors (bracket-tree (common-term p) factors p #'term-trees operand))
        (t (sum-tree (term-trees p operand)))))

(defun term-trees (p operand) (collect (term (ordered-terms p)) (monomial-tree term nil operand)))

;; COMMON times FACTORS times the rest of P in brackets, whose terms LAYOUT gives.
(defun bracket-tree (common factors p layout operand)
  (let* ((taken (if (all-negative? p) (negate (magnitude common)) (magnitude common)))
         (inside (sum-tree (funcall layout (polynomial-quotient p taken) operand))))
    (if (and (eq (magnitude taken) 1) (null factors))
        (sum-tree (funcall layout p operand))
        (product-tree (leading-number taken)
                      (append (factor-trees (shown-factors taken factors) operand)
                              (list inside))))))

(defun sum-tree (trees) (cond ((null trees) 0) ((cdr trees) (cons '+ trees)) (t (first trees))))

(defun ordered-terms (p)
  (let* ((sorted (if *order* (sort (terms p) #'precedes-in-order?) (terms p)))
         (number (last-item sorted))
         (others (all-but-last sorted)))
    (positive-first (if (and (fixp number) (all (term others) (holds-form? term)))
                        (cons number others)
                        sorted)
                    #'negative?)))

(defun positive-first (terms negative)
  (if-let (positive (and terms
                         (funcall negative (first terms))
                         (find (term terms) (not (funcall negative term)))))
    (cons positive (without-first positive terms))
    terms))

(defun holds-form? (term)
  (any (kernel (kernels term)) (and (consp kernel) (not (memq (car kernel) '(** :held :quoted))))))

(defun precedes-in-order? (a b)
  (when-let ((kernel (find (kernel *order*) (not (eq (degree a kernel) (degree b kernel))))))
    (> (degree a kernel) (degree b kernel))))

;;; Products

(defun monomial-tree (term factors operand)
  (term-tree (leading-number term) (shown-factors term factors) operand))

(defun shown-factors (term factors)
  (ordered-factors (joined-numbers (append (merged-powers term) factors))))

(defun term-tree (number factors operand) (product-tree number (factor-trees factors operand)))

(defun factor-trees (factors operand)
  (collect ((base . exponent) factors)
    (cond ((eq exponent 1) (funcall operand base))
          ((equal base '(exp 1)) (list 'exp (funcall operand exponent)))
          (t (list '** (funcall operand base) (funcall operand exponent))))))

(defun product-tree (number trees)
  (cond ((null trees) number)
        ((minusp number) (list '- (product-tree (- number) trees)))
        ((not (eq number 1)) (cons '* (cons number trees)))
        ((cdr trees) (cons '* trees))
        (t (first trees))))

;; 2**(1/2)*3**(1/2) prints as 6**(1/2), and 2**(2n) as 4**n.
(defun joined-numbers (factors)
  (let ((numbers (keep ((base . exponent) factors)
                   (and (fixp base)
                        (> base 1)
                        (not (sum? exponent))
                        (< (leading-number exponent) 100)))))
    (if (or (null numbers) (and (null (cdr numbers)) (rationalp (cdar numbers))))
        factors
        (append (fold (joined nil) ((base . exponent) numbers)
                  (let* ((times (leading-number exponent))
                         (unit (ratio exponent times))
                         (known (find ((_ . other) joined) (equal other unit))))
                    (cons (cons (* (expt base times) (if known (car known) 1)) unit)
                          (remove known joined))))
                (keep (factor factors) (not (member factor numbers)))))))

(defun ordered-factors (factors)
  (if (cdr factors)
      (collect ((_ . factor) (sort (collect (factor factors) (cons (factor-rank factor) factor))
                                   (lambda (a b) (< (car a) (car b)))))
        factor)
      factors))

;; Numbers; the flag ORDER; A to H; X to Z; other variables; forms; bracketed sums.
;; A bracket of fractions goes before the forms, as in section 2.5 of the paper.
(defun factor-rank (factor)
  (bind (base . exponent) factor
    (cond ((rationalp base) -2000)
          ((member base *order*) (- (position base *order*) 1000))
          ((and (symbolp base) (not (fixp exponent))) 5)
          ((memq base '(a b c d e f g h)) 1)
          ((memq base '(x y z)) 2)
          ((symbolp base) 3)
          ((headed? base :held) (if (all (term (cdr base)) (rationalp (denominator term))) 6 4))
          ((compoundp base) 6)
          (t 5))))
