;;; The accelerators. Each gives what the plain evaluator would, or declines with NIL.
;;; The evaluator reaches them only through FAST-PATH, and -Dsp1.fastPaths=false leaves them out.

(require "sp1/scratchpad/evaluator/fast-paths/integers")
(require "sp1/scratchpad/evaluator/fast-paths/decisions")
(require "sp1/scratchpad/evaluator/fast-paths/integer-steps")
(autoload "sp1/scratchpad/evaluator/fast-paths/truncation" '(truncated-arguments))

(defun fast-integer (e) (integer-value e *bindings*))

;; BODY where INDEX has the value of E, without making the rule that would give it that value.
(defun fast-term (body index e)
  (when-let ((value (fast-integer e)))
    (integer-value body (bindings-with-forms (list (list index value))))))

;; BODY with their values in place of the factors that are integers whatever INDEX is.
(defun fast-invariants (body index)
  (or (integer-value body (bindings-with-forms (list (list index index))))
      (match body
        ((:waiting tree . _) (fast-invariants tree index))
        (('* . factors) (cons '* (collect (factor factors) (fast-invariants factor index))))
        (_ body))))

(defun fast-rule (rule u) (and (consp u) (not *definition*) (decided-rule rule (cdr u) nil)))
(defun fast-steps (next steps) (integer-steps next steps (bindings-with-forms nil)))

;; A generator of the integers [a,...,z] or [a,b,...,z], which are not written out first.
(defun fast-progression (e)
  (match e
    ((:seq a :dots z) (rising-integers (fast-integer a) (fast-integer `(+ ,a 1)) (fast-integer z)))
    ((:seq a b :dots z) (rising-integers (fast-integer a) (fast-integer b) (fast-integer z)))))

(defun rising-integers (next following last)
  (when-let ((step (and next following last (< next following) (- following next)))
             (_ (and (<= following last) (< (- last next) 10000000)))
             (_ (zerop (remainder (- last next) step))))
    (lambda () (and (<= next last) (- (setq next (+ next step)) step)))))

;; A sum of powers of x-POINT with the same series as the TREE through order N, or NIL.
(defhook leading-part (tree x n point))

(defun fast-expansion (e entry)
  (and (eq (second (first (entry-variables entry))) :expansion) (truncated-arguments e)))

(when (switched-on? "sp1.fastPaths")
  (fill-table 'fast-path
              '((:integer . fast-integer) (:term . fast-term) (:rule . fast-rule)
                (:steps . fast-steps) (:progression . fast-progression)
                (:invariants . fast-invariants) (:expansion . fast-expansion))))
