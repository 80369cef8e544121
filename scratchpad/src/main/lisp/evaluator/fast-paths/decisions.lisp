;;; Deciding a rule without the matcher, where its parameters are dummies and integers.

;; (rule . bindings) if the rule applies, :no if it does not, and NIL if only the matcher can tell.
;; The bindings are put in front of OUTER.
(defun decided-rule (rule arguments outer)
  (let ((bindings (plain-bindings (rule-parameters rule) arguments outer)))
    (match bindings
      (:no :no)
      (:unknown nil)
      (_ (match (if-let (condition (rule-condition rule)) (integer-value condition bindings) 1)
           (nil nil)
           (0 :no)
           (_ (cons rule bindings)))))))

;; The bindings that fit the PATTERNS to the ARGUMENTS, or :no, or :unknown.
(defun plain-bindings (patterns arguments outer)
  (let ((bindings outer))
    (while (and patterns arguments (not (keywordp bindings)))
      (setq bindings (with-plain-binding (car patterns) (car arguments) bindings))
      (setq patterns (cdr patterns))
      (setq arguments (cdr arguments)))
    (if (and (or patterns arguments) (not (keywordp bindings))) :no bindings)))

(defun with-plain-binding (pattern value bindings)
  (match pattern
    (_ :when (dummy? pattern)
     (if (assq pattern bindings)
         :unknown
         (cons (cons pattern (cons value *environment*)) bindings)))
    (_ :when (not (fixp value)) :unknown)
    (_ :when (fixp pattern) (if (= pattern value) bindings :no))
    ((:offset dummy amount) (with-plain-binding dummy (- value amount) bindings))
    ((:solvable (:offset . parts) . _) (with-plain-binding (cons :offset parts) value bindings))
    (_ :unknown)))
