;;; Values that wait: for the argument of a parameter, for the values of an index, or for a rule.
;;;
;;; An operator that met such a value too soon would give a wrong answer, as df<x>y is 0 while y is
;;; only a parameter. So it asks the questions in this file, and stays unevaluated if it must.

(defun awaits-parameter? (u) (find-part #'dummy? u))

;; An open index waits too, since it will take each of its values.
(defun awaited? (u) (and (variable? u) (or (dummy? u) (open-index? u))))
(defun awaits-value? (u) (find-part #'awaited? u))

;; Whether U must stay unevaluated for now. An open index holds it up only on input.
(defun premature? (u) (if *definition* (awaits-value? u) (awaits-parameter? u)))

;; Whether an operator on the VARIABLES must wait for the arguments, before it acts on BODY.
;; A parameter that is one of the variables need not be waited for, if the body names it.
(defun awaits-argument? (variables body)
  (or (any (u variables) (if (variable? u) (and (dummy? u) (free-of? body u)) (awaits-value? u)))
      (find-part (lambda (part)
                   (and (variable? part) (not (memq part variables)) (premature? part)))
                 body)))

;;; Residual arithmetic, as (:waiting tree held). HELD is 1 if flags were holding it back.

;; A rule that was made with expansion on stays expanded, even if a flag has since turned that off.
(defun evaluate-waiting (e)
  (bind (_ tree held) e
    (cond ((and *bindings* (not *definition*) (fast-path :integer tree)))
          ((and (eq held 0) (holding?) (scalars? (collect ((_ value . _) *bindings*) value)))
           (evaluate (simplified tree)))
          (t (evaluate tree)))))

(defun has-waiting-part? (u) (find-part (lambda (part) (headed? part :waiting)) u))

;;; Forms that await their index

;; Whether TEST holds for a right side or a condition of a rule that U may reach, in any steps.
(defun rules-mention? (u test) (any-reachable-rule u test (make-table)))

(defun any-reachable-rule (u test seen)
  (let ((counters (private-counters u)))
    (find-part (lambda (part)
                 (and (or (variable? part) (form? part))
                      (not (memq part counters))
                      (not (table-get seen (rule-key part)))
                      (table-put seen (rule-key part) t)
                      (any (rule (rules-of (rule-key part)))
                        (any (e (list (rule-value rule) (rule-condition rule)))
                          (and e (or (funcall test e) (any-reachable-rule e test seen)))))))
               u)))

;; The names that occur in U only as dummies with limits of their own. Their rules do not bear on U,
;; and to consult them would tie a memoised value to one turn of the caller's sum.
(defun private-counters (u)
  (when-let ((_ (find-part #'binder u))
             (binders (all-parts #'binder u)))
    (keep (name (collect (part binders) (binder part)))
      (and (free-of? u name)
           (all (part binders)
             (or (not (eq (binder part) name)) (parts-in-role '(:outside) part)))))))

;; Whether X is in E, or may come into it by some rule.
(defun reaches? (e x)
  (or (not (free-of? e x)) (rules-mention? e (lambda (value) (not (free-of? value x))))))

;; A form such as h<n>, which a rule may replace once more is known of its parameters; or a name
;; whose rule has an undecided condition. A bound name is not consulted, as in OPEN-INDEX?.
(defun unsettled? (u)
  (if (and (form? u) (not (numbers? (cdr u))))
      (when-let ((rules (rules-of (rule-key u)))) (find-rule rules u))
      (when-let ((rules (and (or (variable? u) (form? u))
                             (dictionary-get *environment* (rule-key u)))))
        (headed? (find-rule rules u) :undecided))))

(defun hides? (u x) (and (unsettled? u) (free-of? u x) (reaches? u x)))

;; Whether U holds a name that may yet turn out to depend on X.
(defun hidden-dependence? (u x)
  (or (hides? u x)
      (and (not (symbolp u)) (any (part (parts-open-to x u)) (hidden-dependence? part x)))))

;; U with an IF for each name that is defined by cases on X, as m is after m=(x if x>0 else 0).
(defhook with-hidden-cases (u x))
(defun revealed (u x) (if (hidden-dependence? u x) (with-hidden-cases u x) u))

(define-operators '((:waiting . evaluate-waiting)))
