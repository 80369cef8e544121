;;; The accelerators. Each gives what the plain evaluator would, or declines with NIL.
;;; The evaluator reaches them only through FAST-PATH, and -Dsp1.fastPaths=false leaves them out.

(require "sp1/scratchpad/evaluator/fast-paths/integers")
(require "sp1/scratchpad/evaluator/fast-paths/decisions")
(require "sp1/scratchpad/evaluator/fast-paths/integer-steps")

(defun fast-integer (e) (integer-value e *bindings*))

;; BODY where INDEX has the value of E, without making the rule that would give it that value.
(defun fast-term (body index e)
  (when-let ((value (fast-integer e)))
    (integer-value body (bindings-with-forms (list (list index value))))))

(defun fast-rule (rule u) (and (consp u) (not *definition*) (decided-rule rule (cdr u) nil)))
(defun fast-step (command) (integer-step command (bindings-with-forms nil)))

(when (switched-on? "sp1.fastPaths")
  (fill-table 'fast-path
              '((:integer . fast-integer) (:term . fast-term) (:rule . fast-rule)
                (:step . fast-step))))
