;;; The eight phases of evaluation, and the flags CASCADE and EVMODE that govern them.
;;; Normally phases 2, 3 and 7 are one walk, 5 follows, and 8 waits until the value is printed.

;; The value of a command's expression, or of one under WHERE.
(defun evaluate-whole (e) (with-late-values (late-value-overrides e) e #'evaluate-in-phases))

(defun evaluate-in-phases (e)
  (let ((*steps-left* (cond ((eq *steps-left* 0) 0)
                            ((flag-count 'cascade) (add1 (flag-count 'cascade))))))
    (if-let (phases (and (not *ignoring-flags*) (flag-list 'evmode)))
      (run-phases phases e)
      (rewritten (with-like-binders-merged (evaluate e))))))

(defun check-phases (value)
  (each (phase (if (vector? value) (elements value) (list value)))
    (unless (memq phase '(1 2 3 4 5 6 7 8))
      (refuse "THE PHASES OF EVMODE ARE 1 TO 8, NOT " phase))))

(defun run-phases (phases e)
  (let* ((start (if (memq (first phases) '(1 2)) e (run-phase 1 e)))
         (result (fold (u start) (phase phases) (run-phase phase u))))
    (if (or (eq (last-item phases) 8) (structure? result))
        result
        (list :kept result (scalar-tree result #'identity)))))

;; The tree of a scalar as the output flags arrange it. The display fills this.
(defhook tree-under-flags (u))

(defun run-phase (phase u)
  (let ((e (if (headed? u :kept) (third u) u)))
    (match phase
      (1 (simplify-under (flags-off '(exp mcd gcd)) e))
      (2 (with-rules (flags-off '(exp mcd gcd)) (evaluate e)))
      (3 (simplify-under (flags-off '(mcd gcd)) e))
      (4 (simplify-under (append '((exp) (xps)) (flags-off '(mcd gcd))) e))
      (5 (rewritten u))
      (6 (rewritten-inside-out u))
      (7 (if (find-part #'has-denominator? u) (simplify-under '((exp) (xps)) e) u))
      (8 (if (structure? u) u (list :kept u (tree-under-flags u)))))))

(defun has-denominator? (u) (or (headed? u :unmerged) (and (compoundp u) (not (polynomial? u)))))

(defun flags-off (names) (collect (name names) (list name (simple-rule '= 0))))

(defun simplify-under (overrides e)
  (with-rules overrides (let ((*steps-left* 0)) (evaluate e))))

;;; Flags

(defun flag-value (name)
  (and (rules-of name)
       (let ((value (evaluate-fully name))) (and (not (eq value name)) value))))

(defun flag-on? (name) (eq (flag-value name) 1))
(defun flag-off? (name) (eq (flag-value name) 0))

(defun flag-count (name)
  (let ((value (flag-value name))) (and (fixp value) (>= value 0) value)))

;; The elements of a flag such as ORDER, which may also have a lone value.
(defun flag-list (name)
  (when-let ((value (flag-value name)))
    (if (vector? value) (elements value) (list value))))
