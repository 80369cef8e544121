;;; The last step in making a rule: it is refused if it contradicts one with another relator.

(defun check-consistency (subject rule others)
  (each (other (if (eq (rule-relator rule) '=) (range-rules others) others))
    (when-let ((_ (not (eq (rule-relator other) (rule-relator rule))))
               (bindings (shared-bindings subject rule other)))
      (when (contradictory? (rule-claim subject rule nil) (rule-claim subject other (car bindings)))
        (refuse-inconsistent (rule-words subject rule) (rule-words subject other)))))
  (when (and (eq (rule-relator rule) '=) (variable? subject) (not (rule-condition rule)))
    (each (test (declared-under :tests subject))
      (when (and (headed? test :not) (has-denied-type? subject rule test))
        (refuse-inconsistent (rule-words subject rule) (test-words test))))))

;; A declaration contradicts its own denial, and a denial a value that has the type.
(defun check-declaration (subject test)
  (when (member (denial test) (declared-under :tests (rule-key subject)))
    (refuse-inconsistent (test-words test) (test-words (denial test))))
  (when-let ((rule (and (headed? test :not) (variable? subject) (replacing-rule subject))))
    (when (has-denied-type? subject rule test)
      (refuse-inconsistent (test-words test) (rule-words subject rule)))))

(defun has-denied-type? (subject rule test)
  (when-let ((value (cdr (rule-claim subject rule nil))))
    (match test ((:not (:has-type _ type)) (attempt (has-type? value type))))))

(defun refuse-inconsistent (new old)
  (refuse (message (append new '(" IS INCONSISTENT WITH ") old))))

(defun rule-words (subject rule)
  (match (list (rule-relator rule) (rule-value rule))
    ((:outside (:vector only)) (list subject " ¬= " only))
    ((relator value) (list subject (concat " " (relator-text relator) " ") value))))

(defun test-words (test)
  (match test
    ((:not (_ subject shape)) (list subject " IS NOT " shape))
    (_ (list test))))

;; The RULES that are not equalities. A table is passed over in one step, by its index.
(defun range-rules (rules)
  (let ((found nil))
    (while rules
      (unless (eq (rule-relator (first rules)) '=) (push (first rules) found))
      (setq rules (if-let (index (rule-index (first rules))) (cddr index) (rest rules))))
    (reverse found)))

;; A list of the bindings under which OTHER is about the subject of RULE; NIL if it is not.
(defun shared-bindings (subject rule other)
  (cond ((same-subject? rule other)
         (list (bindings-for (keep ((own . _) (zip (rule-parameters other) (rule-parameters rule)))
                               (dummy? own)))))
        ((and (form? subject) (not (rule-condition rule)) (numbers? (rule-parameters rule)))
         (match (try-rule other (cons (car subject) (rule-parameters rule)))
           ((:undecided . _) nil)
           ((_ . bindings) (list bindings))))))

(defun same-subject? (rule other)
  (and (equal (concat (rule-condition rule)) (concat (rule-condition other)))
       (equal (concat (rule-parameters rule)) (concat (rule-parameters other)))))

;; (relator . value). The subject has no rules meanwhile, since they would decide the question for
;; one side.
(defun rule-claim (subject rule bindings)
  (let ((*bindings* bindings))
    (with-rules (list (list (rule-key subject)))
      (cons (rule-relator rule) (attempt (plain (evaluate (rule-value rule))))))))

(defun contradictory? (a b)
  (and (cdr a) (cdr b) (or (excludes? a b) (excludes? b a))))

(defun excludes? (claim other)
  (bind ((relator . u) . (way . v)) (cons claim other)
    (match (list relator way)
      (('= :in) (and (rationalp u) (eq (element-truth u v) 0)))
      (('= :outside) (eq (element-truth u v) 1))
      ((:in :outside)
       (or (holds? '= u v)
           (and (headed? u :vector) (all (element (cdr u)) (eq (element-truth element v) 1)))))
      (((or '< '> '<= '>=) :in)
       (match v
         ((:vector . elements) (all (element elements) (eq (settle relator element u) 0)))
         ((:sequence . _) (any (bound (vector-bounds v)) (contradictory? claim bound)))))
      (_ :when (not (scalars? (list u v))) nil)
      (('= (or '< '> '<= '>=)) (eq (settle way u v) 0))
      (((or '> '>=) (or '< '<=)) (holds? (if (or (strict? relator) (strict? way)) '>= '>) u v)))))
