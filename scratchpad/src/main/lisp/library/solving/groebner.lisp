;;; Buchberger's algorithm for the reduced Groebner basis in lexicographic order.
;;; A monomial is a list of exponents of the unknowns, and a generator is a monic polynomial with
;;; its leading monomial. Coefficients may be any quotients that are free of the unknowns.

(require "sp1/scratchpad/library/tools/univariate")
(require "sp1/scratchpad/library/tools/exceptions")

(defrecord generator monomial polynomial)

;; (monomial . coefficient)
(defun lexicographic-lead (p unknowns)
  (if unknowns
      (bind (monomial . c) (lexicographic-lead (leading-coefficient p (first unknowns))
                                               (rest unknowns))
        (cons (cons (degree-in p (first unknowns)) monomial) c))
      (cons nil p)))

(defun monomial-value (monomial unknowns)
  (rat-product (collect ((x . n) (zip unknowns monomial)) (rat-power x n))))

(defun monomial-divides? (a b) (all ((m . n) (zip a b)) (<= m n)))
(defun monomial-quotient (a b) (collect ((m . n) (zip a b)) (- m n)))
(defun monomial-lcm (a b) (collect ((m . n) (zip a b)) (max m n)))

(defun monomial-below? (a b)
  (and a (or (< (car a) (car b)) (and (= (car a) (car b)) (monomial-below? (cdr a) (cdr b))))))

;; The multiple of a GENERATOR whose leading term is the MONOMIAL.
(defun raised-generator (generator monomial unknowns)
  (rat-multiply (generator-polynomial generator)
                (monomial-value (monomial-quotient monomial (generator-monomial generator))
                                unknowns)))

;; The remainder of P on division by the BASIS, with no coefficient that is 0 in disguise.
(defun remainder-by-basis (p basis unknowns)
  (let ((left 0))
    (while (not (eq p 0))
      (bind (monomial . c) (lexicographic-lead p unknowns)
        (if-let (divisor (find (g basis) (monomial-divides? (generator-monomial g) monomial)))
          (setq p (subtract p (multiply c (raised-generator divisor monomial unknowns))))
          (let ((term (multiply c (monomial-value monomial unknowns))))
            (unless (vanishes? c) (setq left (add left term)))
            (setq p (subtract p term))))))
    left))

(defun generator-from (p unknowns)
  (bind (monomial . c) (lexicographic-lead p unknowns)
    (take-for-nonzero c)
    (make-generator monomial (ratio p c))))

(defun pair-monomial (pair)
  (monomial-lcm (generator-monomial (car pair)) (generator-monomial (cdr pair))))

(defun s-polynomial (pair unknowns)
  (subtract (raised-generator (car pair) (pair-monomial pair) unknowns)
            (raised-generator (cdr pair) (pair-monomial pair) unknowns)))

(defun coprime-leads? (a b)
  (all ((m . n) (zip (generator-monomial a) (generator-monomial b))) (zerop (* m n))))

(defun by-leading-monomial (basis)
  (sort basis (lambda (a b) (monomial-below? (generator-monomial a) (generator-monomial b)))))

;; The generators, lowest first. One whose lead a newcomer divides goes back to be reduced.
(defun groebner-basis (polynomials unknowns)
  (let ((basis nil) (pairs nil) (waiting polynomials))
    (while (or waiting pairs)
      (unless waiting
        (setq waiting (list (s-polynomial (first pairs) unknowns)))
        (setq pairs (rest pairs)))
      (let ((p (remainder-by-basis (first waiting) basis unknowns)))
        (setq waiting (rest waiting))
        (unless (eq p 0)
          (let* ((new (generator-from p unknowns))
                 (ousted (keep (g basis)
                           (monomial-divides? (generator-monomial new) (generator-monomial g))))
                 (others (keep (g basis) (not (memq g ousted)))))
            (setq waiting (append waiting (collect (g ousted) (generator-polynomial g))))
            (setq pairs (updated-pairs pairs new others ousted))
            (setq basis (by-leading-monomial (cons new others)))))))
    (collect (g basis)
      (generator-from (remainder-by-basis (generator-polynomial g) (remove g basis) unknowns)
                      unknowns))))

;; The pairs whose S-polynomials are still to be reduced, lowest first.
(defun updated-pairs (pairs new others ousted)
  (sort (append (keep ((a . b) pairs) (not (or (memq a ousted) (memq b ousted))))
                (collect (g (keep (g others) (not (coprime-leads? g new)))) (cons g new)))
        (lambda (a b) (monomial-below? (pair-monomial a) (pair-monomial b)))))
