;;; Values that must be put in last.
;;;
;;; While x is 3, diff(x**2,x) frees x before it evaluates its operand. But with d(f)=diff(f,x), the
;;; argument of d(x**2) would be 9 before the operator saw it, and so would the elements of a loop.
;;; So the text of a command, and of the rules that it may call, is searched for an operator that
;;; gets its operand or its variable in such a way. The command is then evaluated with the values of
;;; those variables hidden, and they are put into the result.

;; The value of E by EVALUATOR, with the values that the OVERRIDES hide put in afterwards. If it
;; cannot be had without them, they are put in first after all.
(defun with-late-values (overrides e evaluator)
  (if-let (u (and overrides (attempt (with-rules overrides (funcall evaluator e)))))
    (if (solution-for? u overrides) u (let ((*bindings* nil)) (funcall evaluator u)))
    (funcall evaluator e)))

(defun solution-for? (u overrides)
  (cond ((vector? u) (solution-for? (first-element u) overrides))
        ((headed? u '=) (and (atom (second u)) (assq (second u) overrides)))))

;; The overrides that hide those values, for the expression E.
(defun late-value-overrides (e)
  (when-let ((texts (and (consp e) (not (or *definition* *procedure*)) (reachable-texts e)))
             (names (gather (text texts) (indirect-variables text nil))))
    (let ((variables (keep (name (remove-duplicates
                                  (append (keep (name names) (not (eq name :passed)))
                                          (and (memq :passed names) (passed-variables texts)))))
                       (scalar-rule name))))
      (append (gather (x variables) (cons (list x) (as-typed-overrides x)))
              (ruled-values (if (memq :passed names) (free-variables e) names))))))

(defun scalar-rule (name)
  (let ((rule (first (rules-of name))))
    (and (eq (rule-relator rule) '=)
         (not (or (rule-condition rule) (eq (rule-value rule) name) (structure? (rule-value rule))))
         rule)))

;; E, and the right sides of the rules that it may reach. Tables of values are passed over.
(defun reachable-texts (e)
  (let ((texts (list (closed-over e)))
        (pending (list (closed-over e)))
        (seen (make-table)))
    (while pending
      (let ((text (first pending)))
        (setq pending (rest pending))
        (find-part (lambda (part)
                     (when (and (or (variable? part) (form? part))
                                (not (table-get seen (rule-key part))))
                       (table-put seen (rule-key part) t)
                       (each (value (general-right-sides (rules-of (rule-key part))))
                         (push value texts)
                         (push value pending))))
                   text)))
    texts))

(defun general-right-sides (rules)
  (let ((values nil))
    (while rules
      (when-let ((value (rule-value (first rules)))) (push value values))
      (setq rules (if (rule-index (first rules)) (cddr (rule-index (first rules))) (rest rules))))
    values))

;; The variables of the operators in E that act on a parameter or on one of the LOOP's variables.
;; :passed stands for one that is itself such a name, or is selected from a vector.
(defun indirect-variables (e loop)
  (let* ((inner (append (loop-variables e) loop))
         (passed? (lambda (u) (or (dummy? u) (memq u loop)))))
    (append (gather (x (acted-on e))
              (cond ((or (funcall passed? x) (not (variable? x))) '(:passed))
                    ((find-part passed? e) (list x))))
            (gather (part (subexpressions e))
              (and (not (or (symbolp part) (fixp part))) (indirect-variables part inner))))))

;; The variables of an operator that takes its operand for a function of them.
(defun acted-on (e)
  (match e
    ((:df _ . orders) (keep (x orders) (not (rationalp x))))
    ((:int x . _) (list x))
    ((:sum x _ _ body) (and (free-of? body x) (list x)))
    (_ (operator-variables e))))

;; The table LOOP has a function that gives the variables of each kind of loop over a list.
(defun loop-variables (e)
  (when-let ((function (and (consp e) (get (car e) 'loop)))) (funcall function e)))

(defun bound-names (e) (and (binder e) (list (binder e))))
(fill-table 'loop '((:for . bound-names) (:listing . bound-names) (:sum . bound-names)))

;; The variables with numerical values that may be passed to an operator: each stands alone as an
;; argument or an element in the TEXTS, and occurs in a formula too.
(defun passed-variables (texts)
  (let ((alone nil)
        (within nil))
    (find-part (lambda (part)
                 (each (u (keep (u (subexpressions part)) (variable? u)))
                   (if (and (consp part) (not (memq (car part) '(+ - * / **)))
                            (not (get (car part) 'elementary)))
                       (push u alone)
                       (push u within))))
               (cons :all texts))
    (keep (x (remove-duplicates alone))
      (and (or (memq x within) (cdr (keep (other alone) (eq other x))))
           (when-let ((rule (scalar-rule x))) (numeric? (rule-value rule)))))))

;; What has both a value and a rule for its derivative is differentiated first. These overrides hide
;; such values, unless they are themselves functions of one of the VARIABLES.
(defun ruled-values (variables)
  (gather (rule (rules-of (form-key :df)))
    (bind (subject . orders) (rule-parameters rule)
      (and (any (variable variables) (member variable orders))
           (any (other (rules-of (rule-key subject))) (eq (rule-relator other) '=))
           (not (any (variable variables) (reaches? subject variable)))
           (list (list (rule-key subject)))))))
