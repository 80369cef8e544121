;;; A form that the user has defined by cases, such as g(x)=(x if x>0 else 0), written as an IF.
;;; The evaluator keeps each case as a rule, and leaves the form alone while they are undecided.

(require "sp1/scratchpad/library/trigonometry/identities")

;; U with an IF for each form in X that is defined by cases.
(defun with-cases-unfolded (u x)
  (map-deep (lambda (kernel) (or (and (not (free-of? kernel x)) (unfolded-cases kernel)) kernel))
            u))

;; Fills WITH-HIDDEN-CASES.
(defun with-cases-on (u x)
  (map-deep (lambda (kernel)
              (let ((cases (and (hides? kernel x) (cases-of-rules kernel))))
                (if (and cases (exhaustive? cases) (piecewise? cases x)) cases kernel)))
            u))

;; The IF that FORM stands for; or NIL, unless its rules hang on relations and do not recur.
(defun unfolded-cases (form)
  (if (stands-for-cases? form) (spelled-in-cases form) (cases-of-rules form)))

(defun cases-of-rules (form)
  (and (unsettled? form)
       (not (rules-mention? (if (consp form) (list (car form)) form)
                            (lambda (e) (find-part (lambda (part) (same-name? part form)) e))))
       (when-let ((cases (catch :no-cases (rule-cases (rules-of (rule-key form)) form))))
         (attempt (evaluate (first cases))))))

;; A form is told by its head alone.
(defun same-name? (u name) (if (consp name) (headed? u (car name)) (eq u name)))

;; A list of the one expression that the RULES give for FORM, or NIL if none of them applies.
(defun rule-cases (rules form)
  (and rules
       (match (find-rule (list (bare-rule (first rules) (rule-condition (first rules)))) form)
         (nil (rule-cases (rest rules) form))
         ((:undecided . condition)
          (unless (comparison? condition) (throw :no-cases nil))
          `((:if ,condition ,(case-value (first rules) form) ,@(rule-cases (rest rules) form))))
         (_ (list (case-value (first rules) form))))))

;; What RULE gives for FORM, where its condition holds.
(defun case-value (rule form)
  (or (match (find-rule (list (bare-rule rule nil)) form)
        ((:undecided . _) nil)
        ((found . bindings)
         (attempt (canonical (apply-rule (if (consp form) (car form) form) found bindings)))))
      (throw :no-cases nil)))

;; RULE with the given CONDITION, and without its index of the rules that follow.
(defun bare-rule (rule condition)
  (rule-with rule :condition condition :signature nil :index nil))

(defun comparison? (condition)
  (match condition
    (((or :and :or :not) . operands) (all (operand operands) (comparison? operand)))
    (_ (relation? condition))))

;; Whether the IF has a value whatever its conditions turn out to be.
(defun exhaustive? (u)
  (or (not (headed? u :if)) (and (drop 3 u) (exhaustive? (last-item u)))))
