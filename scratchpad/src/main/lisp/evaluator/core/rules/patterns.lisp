;;; The pattern-matching phase: rules whose left side is a product, a power or a bracketed sum.
;;; Their one parameter is the pattern, inside (:quote ...) if it must be the whole of a term.

(defun rewritten (u) (rewritten-by #'rewrite-outside-in u))
(defun rewritten-inside-out (u) (rewritten-by #'rewrite-inside-out u))

(defun rewritten-by (step u)
  (if (and (not (fixp u)) (or (rules-of :patterns) (rules-of :advice)) (not (eq *steps-left* 0)))
      (let ((*bindings* nil)) (rewrite-until-settled step u))
      u))

(defun rewrite-until-settled (step u)
  (let ((next (funcall step u))
        (rounds 1)
        (allowance (+ 100000 (* 100 (size-of u)))))
    (while (not (or (equal next u) (eq rounds *steps-left*)))
      (setq allowance (- allowance 50 (size-of next)))
      (when (minusp allowance)
        (refuse "THE PATTERN RULES ARE STILL AT WORK AFTER " rounds " ROUNDS"))
      (setq rounds (add1 rounds))
      (setq u next)
      (setq next (funcall step u)))
    next))

(defun size-of (u)
  (fold (size (if (compoundp u) (term-count (numerator u)) 1)) (part (subexpressions u))
    (+ size (size-of part))))

(defun rewrite-outside-in (u)
  (let ((result (rewrite-here u)))
    (if (equal result u) (rewrite-parts #'rewrite-outside-in u) result)))

(defun rewrite-inside-out (u)
  (let ((result (rewrite-parts #'rewrite-inside-out u)))
    (if (equal result u) (rewrite-here u) result)))

;; U after STEP has been taken on its arguments, elements or denominator.
(defun rewrite-parts (step u)
  (cond ((compoundp u)
         (let ((bottom (funcall step (denominator u))))
           (if (equal bottom (denominator u))
               (map-kernels (lambda (kernel) (rewrite-parts step kernel)) u)
               (ratio (numerator u) bottom))))
        ((atom u) u)
        ((shaped? u)
         (let ((result (funcall step (plain u)))) (if (equal result (plain u)) u result)))
        (t (let* ((skipped (unmatched-part-count u))
                  (parts (collect (part (drop skipped u)) (funcall step part))))
             (if (equal parts (drop skipped u)) u (evaluate (append (take skipped u) parts)))))))

;; How many items at the head of a list no pattern may touch.
(defun unmatched-part-count (u)
  (match u
    (((or :quoted :verbatim :picture :partial :df :where :for :block :procedure :waiting) . _)
     (length u))
    (((or :sum :prod :int :set) . _) 2)
    (_ 1)))

;; What the user's advice makes of a sum, a product or a power; or NIL.
(defhook advised-arithmetic (u))

(defun rewrite-here (u)
  (cond ((or (structure? u) (logical? u) (keywordp u) (rationalp u) (as-written? u)) u)
        ((and (rules-of :advice) (advised-arithmetic u)))
        ((and (sum? u) (any (rule (rules-of :patterns)) (rewrite-sum rule u))))
        (t (let* ((old (summands u))
                  (new (collect (term old) (or (rewrite-term term) term))))
             (if (equal old new) u (sum-of new))))))

;; Text that has not been evaluated, which no pattern may take for a term.
(defun as-written? (u)
  (and (consp u) (memq (car u) '(:quoted :verbatim :procedure :waiting :picture))))

(defun rewrite-sum (rule u)
  (let ((pattern (unquoted (first (rule-parameters rule)))))
    (and (headed? pattern '+)
         (match-pattern pattern u nil (lambda (found) (pattern-value rule found))))))

(defun unquoted (e) (if (headed? e :quote) (second e) e))

(defun pattern-value (rule found)
  (let ((bindings (bindings-for found)))
    (and (eq (rule-truth rule bindings nil) 1) (apply-rule :patterns rule bindings))))

(defun rewrite-term (term)
  (let ((factors (factors-to-match term)))
    (any (rule (rules-of :patterns))
      (let ((pattern (first (rule-parameters rule))))
        (if (headed? pattern :quote)
            (rewrite-whole-term rule (second pattern) factors)
            (rewrite-factors rule pattern factors))))))

(defun rewrite-whole-term (rule pattern factors)
  (match-factors (pattern-factors pattern 1) factors nil nil
                 (lambda (found others)
                   (when-let ((value (and (member others '(nil ((-1 . 1))))
                                          (pattern-value rule found))))
                     (if others (opposite value) value)))))

;; A number in the pattern need not be in the term: it is divided out.
(defun rewrite-factors (rule pattern factors)
  (let* ((wanted (pattern-factors pattern 1))
         (numbers (keep ((base . exponent) wanted) (and (rationalp base) (fixp exponent)))))
    (match-factors (keep (factor wanted) (not (member factor numbers))) factors nil t
                   (lambda (found others)
                     (when-let ((value (pattern-value rule found)))
                       (ratio (multiply value (product-of-factors others))
                              (if numbers (product-of-factors numbers) 1)))))))
