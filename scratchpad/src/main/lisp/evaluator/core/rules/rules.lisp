;;; Finding and applying replacement rules. The newest comes first; a false condition moves
;;; on to the next, and an undecided one ends the search.

(defun variable-value (name rules)
  (let ((rule (first rules)))
    (cond ((and (eq (rule-relator rule) '=) (null (rule-condition rule)) (fixp (rule-value rule)))
           (rule-value rule))
          ((all (rule rules) (not (eq (rule-relator rule) '=))) name)
          ((or *steps-left* *ignoring-flags*) (replaced-variable name))
          (t (remembering name (replaced-variable name))))))

(defun replaced-variable (name)
  (if-let (rule (replacing-rule name)) (apply-rule name rule nil) name))

;; The rule that gives a variable or a form its value, if one does.
(defun replacing-rule (u)
  (match (find-rule (rules-of (rule-key u)) u)
    ((:undecided . _) nil)
    ((rule . _) (and (not (eq (rule-value rule) u)) rule))))

(defun rule-key (u) (if (consp u) (form-key (car u)) u))

;; The first equality among the RULES that bears on U: (rule . bindings) if it applies,
;; (:undecided . condition) if that is not known, and NIL if there is none.
(defun find-rule (rules u)
  (let ((found nil))
    (while (and rules (not found))
      (let* ((index (rule-index (first rules)))
             (key (and index (index-key (car index) (cdr u)))))
        (if key
            (progn (setq found (any (rule (dictionary-get (second index) key)) (try-entry rule u)))
                   (setq rules (cddr index)))
            (progn
              (setq found (and (eq (rule-relator (first rules)) '=) (try-rule (first rules) u)))
              (setq rules (rest rules))))))
    found))

;; A table entry such as f(7)=1 needs no matching, since the index has compared its numbers.
(defun try-entry (rule u) (if (table-entry? rule) (list rule) (try-rule rule u)))

(defun try-rule (rule u)
  (if-let (matcher (rule-matcher rule))
    (funcall matcher rule u)
    (match (fast-path :rule rule u)
      (nil (match-rule rule u))
      (:no nil)
      (found found))))

;; A left side may fit in several ways, and one with a true condition is preferred.
(defun match-rule (rule u)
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
        undecided
        (and *definition* (may-match-once-bound? rule u) (cons :undecided 1)))))

;; On input a pattern may fail only because the value holds a parameter, whose argument could match.
(defun may-match-once-bound? (rule u)
  (and (consp u)
       (eq (length (rule-parameters rule)) (length (cdr u)))
       (any ((pattern . value) (zip (rule-parameters rule) (cdr u)))
         (and (consp pattern) (awaits-parameter? pattern) (awaits-parameter? value)))))

(defun rule-truth (rule bindings equations)
  (let ((conditions (if (rule-condition rule)
                        (append equations (list (rule-condition rule)))
                        equations)))
    (if conditions
        (let ((*bindings* bindings) (*steps-left* nil) (*language* (language-of rule))
              (*depth* (depth-within (rule-condition rule))))
          (decide (if (cdr conditions) (cons :and conditions) (first conditions))))
        1)))

(defun language-of (rule) (or (rule-language rule) *language*))

(defun depth-within (culprit)
  (when (>= *depth* 30000)
    (refuse "RULES NEST MORE THAN 30000 DEEP AT " culprit))
  (add1 *depth*))

;; Arguments that keep growing would fill the memory long before the rules were too deep.
(defun argument-terms-with (culprit bindings)
  (when (> *argument-terms* 1000000)
    (refuse "THE ARGUMENTS OF NESTED RULES HAVE OVER 1000000 TERMS AT " culprit))
  (fold (total *argument-terms*) ((_ value . _) bindings)
    (+ total
       (cond ((compoundp value) (+ (term-count (numerator value)) (term-count (denominator value))))
             ((consp value) (quotient (length value) 100))
             (t 0)))))

(defun apply-rule (name rule bindings)
  (let ((*bindings* bindings)
        (*language* (language-of rule))
        (*steps-left* (and *steps-left* (sub1 *steps-left*)))
        (*depth* (depth-within name))
        (*argument-terms* (if (> *depth* 20) (argument-terms-with name bindings) *argument-terms*))
        (*applied-form* (if bindings (form-key name) *applied-form*)))
    (evaluate (rule-value rule))))

;; The value that a rule of the user's gives to an operator-form, or NIL.
(defun operator-rule-value (u)
  (and (not (eq *steps-left* 0))
       (match (find-rule (rules-of (rule-key u)) u)
         ((:undecided . _) nil)
         ((rule . bindings) (apply-rule (car u) rule bindings)))))
