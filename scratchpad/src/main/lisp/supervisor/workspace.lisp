;;; The workspace: the numbered values, and the parts of the latest.

(defun value-count () (or (rules-of :count) 0))

(defun record-value (value)
  (unless *explained* (explain-value value))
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

(defun workspace-part (path) (part-at (stored-workspace (rules-of 'ws)) path))

(defun part-at (e path) (catch :found (with-part e path (lambda (part) (throw :found part)))))

;; A VALUE that prints in a shape of its own, as a factorization does, keeps it in its new place.
(defun with-workspace-part (path value)
  (let ((whole (stored-workspace (rules-of 'ws))))
    (if (and (headed? value :kept) (not (equal (reply-tree value) (reply-tree (plain value)))))
        (with-shaped-part whole path value)
        (with-simplified-part whole path value))))

(defun with-shaped-part (e path value)
  (if (null path)
      value
      (let* ((here (list (first path)))
             (part (with-shaped-part (part-at e here) (rest path) value))
             (result (plain (with-simplified-part e here part))))
        (if (structure? result)
            result
            (list :kept result
                  (flattened-node (with-part e here (lambda (_) (shape-of part)))))))))

(defun shape-of (kept) (match kept ((:kept _ ('* only)) only) ((:kept _ shown) shown) (_ kept)))

;; NODE without a product as a factor, or a sum as a term.
(defun flattened-node (node)
  (match node
    (('- negated) (list '- (flattened-node negated)))
    (((or '+ '*) . parts)
     (cons (car node)
           (gather (part parts) (if (headed? part (car node)) (cdr part) (list part)))))
    (_ node)))

;; The rest of E is simplified, but neither substituted in nor multiplied out.
(defun with-simplified-part (e path value)
  (let* ((*bindings* nil)
         (result (run-phase 1 (with-part e path (lambda (_) (list :value value)))))
         (whole (lambda (part) (if (headed? part :held) (sum-of (cdr part)) part))))
    (if (compoundp result)
        (ratio (funcall whole (numerator result)) (funcall whole (denominator result)))
        result)))

;; The form alter(i,j,...).
(defun altered-workspace (_ &rest path)
  (with-workspace-part path (evaluate-whole (workspace-part path))))

(define-forms '((ws numbered-value :scalar :arguments 1)
                (alter altered-workspace :scalar :arguments 1 :up-to 1000)))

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
