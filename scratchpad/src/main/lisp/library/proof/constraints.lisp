;;; Conditions and ranges as linear constraints. Whatever is not linear becomes (:unknown value).

(require "sp1/scratchpad/library/proof/elimination")

;; Ranges may lead from one unknown to the next without end, as f(n) > f(n+1) does.
(defconstant +most-ranges-followed+ 60)

;; CONDITION with a constraint for each of its simple parts. A scalar is true if it is not 0.
(defun constraint-formula (condition)
  (match condition
    (((or :and :or :not) . parts)
     (cons (car condition) (collect (part parts) (constraint-formula part))))
    ((relator a b) :when (and (relation? condition) (comparable? relator (list a b)))
     (relation-constraint relator (subtract a b)))
    (_ :when (and (not (logical? condition)) (comparable? '= (list condition)))
     (constraint :unequal (linear-form condition)))
    (_ (constraint :unequal (list :unknown condition)))))

;; Whether the SIDES are finite scalars, and have no imaginary part if RELATOR orders them.
(defun comparable? (relator sides)
  (and (scalars? sides)
       (all (side sides)
         (not (or (infinite? (plain side))
                  (and (not (eq relator '=)) (mentions? side (square-root-of-minus-one))))))))

(defun relation-constraint (relator u)
  (if (eq (direction relator) -1)
      (constraint (reversed-relator relator) (negate (linear-form u)))
      (constraint relator (linear-form u))))

;; U as a number plus multiples of unknowns, each of which is a term without its coefficient.
(defun linear-form (u)
  (let* ((value (canonical u))
         (number (number-within value)))
    (if (rationalp value)
        value
        (fold (sum number) (term (summands (subtract value number)))
          (let ((scale (numeric-content term)))
            (add sum (multiply scale (list :unknown (ratio term scale)))))))))

;; The multiple of the first term of its denominator that the numerator of U holds. Values that
;; differ by a number are the same without it.
(defun number-within (u)
  (let ((lead (first (terms (denominator u)))))
    (or (any (term (terms (numerator u)))
          (let ((multiple (ratio term lead))) (and (rationalp multiple) multiple)))
        0)))

;; The constraints in a FORMULA.
(defun formula-constraints (formula)
  (match formula
    (((or :and :or :not) . parts) (gather (part parts) (formula-constraints part)))
    (_ (list formula))))

;;; Ranges

;; What the ranges say of the UNKNOWNS, and of the unknowns in their bounds, nearest first.
(defun range-constraints (unknowns &optional followed)
  (match (keep (unknown unknowns) (not (member unknown followed)))
    ((unknown . others) :when (< (length followed) +most-ranges-followed+)
     (let ((found (constraints-on (second unknown))))
       (append found
               (range-constraints (append others (constrained-unknowns found))
                                  (cons unknown followed)))))))

(defun constraints-on (u)
  (and (not (logical? u))
       (comparable? '> (list u))
       (append (sign-constraints u)
               (gather ((relator . bound) (and (not (compoundp u)) (bounds u)))
                 (and (comparable? relator (list bound))
                      (list (relation-constraint relator (subtract u bound))))))))

(defun sign-constraints (u)
  (let ((possible (signs u)))
    (append (and (not (memq -1 possible)) (list (relation-constraint '>= u)))
            (and (not (memq 1 possible)) (list (relation-constraint '<= u)))
            (and (not (memq 0 possible)) (list (constraint :unequal (linear-form u)))))))
