;;; The workspace: the numbered values, and the parts of the latest.

(defun value-count () (or (rules-of :count) 0))

(defun record-value (value)
  (let ((number (add1 (value-count))))
    (set-rules :count number)
    (set-rules number value)
    (set-rules 'ws (list (simple-rule '= value)))
    number))

;; The form ws(n).
(defun numbered-value (_ number)
  (and (rationalp number)
       (let ((*depth* (depth-within 'ws)))
         (reevaluate (or (and (fixp number) (rules-of number))
                         (refuse "THERE IS NO VALUE NUMBER " number))))))

(defun workspace-part (path)
  (catch :found
    (with-part (stored-workspace (rules-of 'ws)) path (lambda (part) (throw :found part)))))

;; The rest of the workspace is simplified, but neither substituted in nor multiplied out.
(defun with-workspace-part (path value)
  (let* ((*bindings* nil)
         (result (run-phase 1 (with-part (stored-workspace (rules-of 'ws)) path
                                         (lambda (_) (list :value value)))))
         (whole (lambda (part) (if (headed? part :held) (sum-of (cdr part)) part))))
    (if (compoundp result)
        (ratio (funcall whole (numerator result)) (funcall whole (denominator result)))
        result)))

;; The form alter(i,j,...).
(defun altered-workspace (_ &rest path)
  (with-workspace-part path (evaluate-whole (workspace-part path))))

(define-forms '((ws numbered-value :scalar 1 1) (alter altered-workspace :scalar 1 1000)))

;; The workspace with only the part at PATH estimated. The part's bound counts as strict, since the
;; paper has f(x+y) >= x+y turn an equation into g(x) > x+2y in this way.
(defun estimate-part (mode path)
  (let* ((place (fresh-variable))
         (old (simplified (workspace-part path)))
         (whole (canonical-sides (with-workspace-part path place)))
         (bounds (gather (relator '(> <))
                   (let ((new (evaluate-in-mode relator old)))
                     (and (not (equal new old)) (list (cons relator new))))))
         (result (estimate mode whole 1 (lambda (kernel) (and (eq kernel place) bounds)))))
    (when (and (headed? whole '=)
               (strict? (car result))
               (not (any ((relator . new) bounds) (holds? relator old new))))
      (notice "The relator is strict as in the 1971 paper, but the two sides may be equal."))
    (substitute (list (cons place old)) result)))
