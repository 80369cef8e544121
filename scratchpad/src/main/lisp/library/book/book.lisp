;;; The layout of a textbook. It changes how a value prints, and never the value.
;;;
;;; Canonical form puts everything over one expanded denominator. Here a denominator that is a
;;; single term is divided into each term above it, and its exponentials go up with negative
;;; exponents. A sum with three or more powers of one variable is taken for a series in it, and has
;;; one coefficient for each power. Any other quotient has its denominator factored.

(require "sp1/scratchpad/library/factoring/factoring")
(require "sp1/scratchpad/library/trigonometry/identities")

(defconstant +book-factoring-steps+ 20000000)

(defun book-tree (u) (tree-of (with-known-values u) #'book-layout))

;; Parity and special values, as in sin(-x) and cos(pi/3). A shape that was asked for is left alone.
(defun with-known-values (u)
  (cond ((and (consp u) (memq (car u) '(:vector = < > <= >= :if)))
         (cons (car u) (collect (part (cdr u)) (with-known-values part))))
        ((headed? u :sequence) (map-vector #'with-known-values u))
        ((structure? u) (display-tree u))
        (t (let ((value (or (attempt (map-deep #'known-value u)) u)))
             (if (compoundp value) value (display-tree value))))))

(defun known-value (kernel)
  (or (and (form? kernel) (not (headed? kernel 'log)) (identity-for kernel)) kernel))

(defun book-layout (u _)
  (let ((x (series-variable u)))
    (cond (x (book-sum (collect ((n . part) (reverse (coefficients (numerator u) x)))
                         (factored-tree (ratio (multiply part (power x n)) (denominator u)) x))))
          ((sum? (denominator u)) (quotient-of-sums-tree u))
          (t (book-sum (collect (term (rising (summands u))) (factored-tree term nil)))))))

;; An exponential below the line is divided into each term above it.
(defun quotient-of-sums-tree (u)
  (let* ((powers (leading-powers (common-term (denominator u))))
         (growth (product-of (gather ((kernel . times) powers)
                               (and (headed? kernel '**)
                                    (euler? (second kernel))
                                    (list (power kernel times)))))))
    (if (and (sum? u) (not (eq growth 1)))
        (list '/ (book-layout (ratio (numerator u) growth) nil)
              (factored-tree (ratio (denominator u) growth) nil))
        (factored-tree u nil))))

(defun book-sum (trees) (sum-tree (collect (tree trees) (sign-outside tree))))

;; The variable with the most different powers, if U is a polynomial in it over a power of it.
(defun series-variable (u)
  (let* ((top (numerator u))
         (count (lambda (x) (length (coefficients top x))))
         (x (fold (best nil) (x (append (flag-list 'order) '(x t) (kernels top)))
              (if (and (variable? x) (not (constant? x))
                       (> (funcall count x) (if best (funcall count best) 2)))
                  x
                  best))))
    (and x
         (null (cdr (coefficients (denominator u) x)))
         (all (kernel (kernels u)) (or (eq kernel x) (free-of? kernel x)))
         (cdr (remove-duplicates (collect (term (terms top)) (weight-of term))))
         x)))

;; The total degree of a monomial in its variables.
(defun weight-of (p)
  (fold (total 0) ((kernel . times) (leading-powers p))
    (if (and (symbolp kernel) (not (constant? kernel))) (+ total times) total)))

;; Terms without forms come first, by rising degree. The others go by their denominators.
(defun rising (terms)
  (let ((has-form? (lambda (term) (any (kernel (kernels term)) (consp kernel))))
        (weight (lambda (term) (- (weight-of (numerator term)) (weight-of (denominator term)))))
        (below (lambda (term) (linear-notation (denominator (ratio term (numeric-content term)))))))
    (positive-first
     (append (sort (keep (term terms) (not (funcall has-form? term)))
                   (lambda (a b) (< (funcall weight a) (funcall weight b))))
             (sort (keep (term terms) (funcall has-form? term))
                   (lambda (a b) (alphalessp (funcall below a) (funcall below b)))))
     #'negative?)))

;; U as one product over another. Exponentials stand above the line, and a power of LAST comes last.
(defun factored-tree (u last)
  (bind (others . roots) (split-powers u)
    (let* ((number (numeric-content others))
           (factors (fold (factors (append roots (book-factors (numerator others))))
                          ((base . exponent) (book-factors (denominator others)))
                      (if (assoc base factors)
                          (with-exponent base (negate exponent) factors)
                          (append factors (list (cons base (negate exponent)))))))
           (below (keep ((base . exponent) factors)
                    (and (negative? exponent) (or (rationalp exponent) (not (euler? base)))))))
      (quotient-tree
       (book-product (numerator number) (keep (factor factors) (not (member factor below))) last)
       (book-product (denominator number)
                     (collect ((base . exponent) below) (cons base (negate exponent)))
                     last)))))

(defun book-product (number factors last)
  (let ((ordered (ordered-factors (joined-numbers factors)))
        (final (assq last factors)))
    (term-tree number (if final (append (remove final ordered) (list final)) ordered)
               #'display-tree)))

;; The pairs (base . exponent) of the polynomial P, without its number.
(defun book-factors (p)
  (let ((sums (magnitude (polynomial-quotient p (common-term p)))))
    (append (merged-powers (common-term p))
            (and (not (eq sums 1))
                 (or (within-work +book-factoring-steps+ (lambda () (polynomial-factors sums)))
                     (list (cons sums 1)))))))
