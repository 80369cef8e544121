;;; Finding and applying replacement rules. The newest comes first; a false condition moves
;;; on to the next, and an undecided one ends the search.

(defun variable-value (name rules)
  (let ((rule (first rules)))
    (cond ((and (eq (rule-relator rule) '=) (null (rule-condition rule)) (fixp (rule-value rule)))
           (rule-value rule))
          ((all (rule rules) (not (eq (rule-relator rule) '=))) name)
          ((or *steps* *exact*) (replaced-variable name))
          (t (remembering name (lambda () (replaced-variable name)))))))

(defun replaced-variable (name)
  (if-let (rule (replacing-rule name)) (apply-rule name rule nil) name))

;; The rule that gives a variable or a form its value, if one does.
(defun replacing-rule (u)
  (match (find-rule (rules-of (rule-key u)) '(=) u)
    ((:undecided . _) nil)
    ((rule . _) (and (not (eq (rule-value rule) u)) rule))))

(defun rule-key (u) (if (consp u) (form-key (car u)) u))

;; The first of the RULES with one of the RELATORS that bears on U: (rule . bindings) if it
;; applies, (:undecided . condition) if that is not known, and NIL if there is none.
(defun find-rule (rules relators u)
  (any (rule rules) (and (memq (rule-relator rule) relators) (try-rule rule u))))

;; A left side may fit in several ways, and one with a true condition is preferred.
(defun try-rule (rule u)
  (let ((undecided nil))
    (or (match-parameters
         (rule-parameters rule)
         (and (consp u) (cdr u))
         (and (consp u) (keywordp (car u)))
         (lambda (found equations)
           (let* ((bindings (bindings-for found))
                  (truth (rule-truth rule bindings equations)))
             (cond ((eq truth 1) (cons rule bindings))
                   ((not (eq truth 0)) (setq undecided (cons :undecided truth)) nil)))))
        undecided)))

(defun rule-truth (rule bindings equations)
  (let ((conditions (if (rule-condition rule)
                        (append equations (list (rule-condition rule)))
                        equations)))
    (if conditions
        (let ((*bindings* bindings) (*steps* nil) (*depth* (deeper (rule-condition rule))))
          (decide (if (cdr conditions) (cons :and conditions) (first conditions))))
        1)))

(defun deeper (culprit)
  (when (>= *depth* 30000)
    (refuse "RULES NEST MORE THAN 30000 DEEP AT " culprit))
  (add1 *depth*))

(defun apply-rule (name rule bindings)
  (let ((*bindings* bindings)
        (*steps* (and *steps* (sub1 *steps*)))
        (*depth* (deeper name))
        (*applying* (if bindings (form-key name) *applying*)))
    (if (and (rule-source rule) (any ((_ value . _) bindings) (structure? value)))
        (reevaluate (evaluate-source (rule-source rule)))
        (evaluate (rule-value rule)))))

;; The stored right side took its parameters for scalars, which commute. Given a vector, it is
;; evaluated afresh as it was on input.
(defun evaluate-source (source)
  (let ((now *environment*)
        (arguments (collect ((dummy value . _) *bindings*) (cons dummy value))))
    (setq *environment* (cdr source))
    (let ((value (let ((*bindings* (bindings-for arguments))) (evaluate (car source)))))
      (setq *environment* now)
      value)))

;; The value that a rule of the user's gives to an operator-form, or NIL.
(defun operator-rule-value (u)
  (and (not (eq *steps* 0))
       (match (find-rule (rules-of (rule-key u)) '(=) u)
         ((:undecided . _) nil)
         ((rule . bindings) (apply-rule (car u) rule bindings)))))
