;;; Deciding a condition by cases. It is 0 if no case makes it true, and 1 if none makes it false.

(require "sp1/scratchpad/library/proof/constraints")

(defconstant +work-of-a-proof+ 5000000)

;; 1 or 0 if CONDITION is shown to be always so, and otherwise NIL.
(defun truth-by-cases (condition using-ranges)
  (attempt-within +work-of-a-proof+ (constant-truth condition using-ranges)))

(defun constant-truth (condition using-ranges)
  (let* ((formula (constraint-formula condition))
         (premises (and using-ranges (premises-for formula))))
    (cond ((not (can-be? 1 formula premises)) 0)
          ((not (can-be? 0 formula premises)) 1))))

;; Ranges that contradict each other would prove anything, so they are left out.
(defun premises-for (formula)
  (let ((premises (range-constraints (constrained-unknowns (formula-constraints formula)))))
    (and (consistent? premises) premises)))

;; Whether FORMULA has the given TRUTH at some solution of the ASSUMED constraints.
(defun can-be? (truth formula assumed)
  (if (fixp formula)
      (eq formula truth)
      (let* ((test (next-test formula))
             (contrary (contrary-constraint (car test) (cdr test))))
        (any ((holding . failing) (list (cons test contrary) (cons contrary test)))
          (let ((remainder (formula-given holding failing formula)))
            (and (not (eq remainder (- 1 truth)))
                 (compatible? holding assumed)
                 (can-be? truth remainder (cons holding assumed))))))))

;; A constraint from the smallest operand, which is the likeliest to end a case early.
(defun next-test (formula)
  (match formula
    (((or :and :or :not) . parts)
     (next-test (fold (best (first parts)) (part (rest parts))
                  (if (< (length (formula-constraints part)) (length (formula-constraints best)))
                      part
                      best))))
    (_ formula)))

;; What is left of FORMULA when the constraint HOLDING is true and FAILING is false.
(defun formula-given (holding failing formula)
  (match formula
    ((:not part)
     (let ((inner (formula-given holding failing part)))
       (if (fixp inner) (- 1 inner) (list :not inner))))
    (((or :and :or) . parts)
     (joined-truths (car formula) (truth-of (headed? formula :or))
                    (collect (part parts) (formula-given holding failing part))))
    (_ (cond ((equal formula holding) 1) ((equal formula failing) 0) (t formula)))))
