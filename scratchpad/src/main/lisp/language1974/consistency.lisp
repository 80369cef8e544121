;;; The last step in making a rule: it is refused if it contradicts one with another relator.

(defun check-consistency (subject rule others)
  (each (other others)
    (when (and (not (eq (rule-relator other) (rule-relator rule)))
               (same-subject? rule other)
               (contradictory? (rule-claim subject rule rule) (rule-claim subject other rule)))
      (refuse subject " " (relator-text rule) " " (rule-value rule) " IS INCONSISTENT WITH "
              subject " " (relator-text other) " " (rule-value other)))))

(defun relator-text (rule) (if (eq (rule-relator rule) :in) "IN" (concat (rule-relator rule))))

(defun same-subject? (rule other)
  (and (equal (concat (rule-condition rule)) (concat (rule-condition other)))
       (equal (concat (rule-parameters rule)) (concat (rule-parameters other)))))

;; (relator . value), with the parameters of MODEL in place of the rule's own. The subject has no
;; rules meanwhile, since they would decide the question for one side.
(defun rule-claim (subject rule model)
  (let ((*bindings* (bindings-for (keep ((own . _) (zip (rule-parameters rule)
                                                        (rule-parameters model)))
                                    (dummy? own)))))
    (with-rules (list (list (rule-key subject)))
      (cons (rule-relator rule) (attempt (plain (evaluate (rule-value rule))))))))

(defun contradictory? (a b)
  (and (cdr a) (cdr b) (or (excludes? a b) (excludes? b a))))

(defun excludes? (claim other)
  (bind ((relator . u) . (way . v)) (cons claim other)
    (match (list relator way)
      (('= :in) (and (rationalp u) (eq (element-truth u v) 0)))
      (((or '< '> '<= '>=) :in)
       (and (headed? v :vector) (all (element (cdr v)) (eq (settle relator element u) 0))))
      (_ :when (not (scalars? (list u v))) nil)
      (('= (or '< '> '<= '>=)) (eq (settle way u v) 0))
      (((or '> '>=) (or '< '<=)) (holds? (if (or (strict? relator) (strict? way)) '>= '>) u v)))))
