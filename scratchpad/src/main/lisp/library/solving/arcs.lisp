;;; The method of candidates.lisp for sums of whole multiples of inverse circular functions.

(require "sp1/scratchpad/library/solving/exponentials")

;; The cosine and the sine of each function, but for a common factor.
(defconstant +arc-directions+
  (parsed-table '((arcsin "sqrt(1-x**2)" "x") (arccos "x" "sqrt(1-x**2)") (arctan "1" "x")
                  (arccot "x" "1"))))

;; Where the sum of the angles is 0, so is its sine, which the addition formulas make algebraic.
(defun by-addition-of-arcs (p x)
  (when-let ((arcs (dependent-kernels p x))
             (weights (and (all (arc arcs)
                             (and (consp arc) (assq (car arc) +arc-directions+) (linear-in p arc)))
                           (collect (arc arcs) (coefficient p arc 1))))
             (unit (and (free-of? (cons :all weights) x) (common-unit weights)))
             (start (ratio (polynomial-substitute p (collect (arc arcs) (cons arc 0))) unit)))
    (list (cdr (fold (direction (cons (with-identities (formula "cos(start)"))
                                      (with-identities (formula "sin(start)"))))
                     ((arc . weight) (zip arcs weights))
                 (turned-by-arc direction arc (ratio weight unit)))))))

;; The DIRECTION (cosine . sine), turned through N times the ARC.
(defun turned-by-arc (direction arc n)
  (bind (c s) (collect (e (cdr (assq (car arc) +arc-directions+)))
                (formula-value e (list (cons 'x (second arc)))))
    (let ((turn (if (minusp n) (opposite s) s)))
      (fold (pair direction) (_ (interval 1 (abs n)))
        (bind (a . b) pair (cons (formula "a*c-b*turn") (formula "b*c+a*turn")))))))
