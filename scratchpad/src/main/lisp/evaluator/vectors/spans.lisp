;;; The order of the integers that limit a range, which may be known, taken as a case, or guessed.

;; 1 or 0 if the ranges or the case in hand say whether A >= B, and otherwise that condition.
(defun at-least (a b)
  (let ((gap (subtract a b))
        (assumed (collect (rule (rules-of :not-negative)) (rule-value rule))))
    (cond ((fixp (settle '>= a b)) (settle '>= a b))
          ((any (u assumed) (holds? '>= gap u)) 1)
          ((any (u assumed) (holds? '< (add gap u) 0)) 0)
          (t (not-negative-condition gap)))))

;; GAP >= 0 as one would write it: n >= 5, n <= 3, n >= m-1.
(defun not-negative-condition (gap)
  (let ((left (sum-of (keep (term (summands gap)) (not (or (rationalp term) (negative? term)))))))
    (if (eq left 0)
        (let ((number (sum-of (keep (term (summands gap)) (rationalp term)))))
          (list '<= (subtract number gap) number))
        (list '>= left (subtract left gap)))))

;; Calls BODY in the case that A >= B.
(defun assuming-at-least (a b body)
  (with-rules `((:not-negative ,(simple-rule '= (subtract a b)) ,@(rules-of :not-negative)))
    (funcall body)))

;; The value of IF-SO where A >= B, and that of IF-NOT where A < B. NIL if one that is needed is.
(defun cases-by-order (a b if-so if-not)
  (match (at-least a b)
    (1 (funcall if-so))
    (0 (funcall if-not))
    (condition (when-let ((else (assuming-at-least b (add a 1) if-not))
                          (then (assuming-at-least a b if-so)))
                 (if (equal then else) then (list :if condition then else))))))

;; Names the guess that A >= B, unless that is known. NIL.
(defun guess-at-least (a b)
  (let ((truth (at-least a b))) (and (consp truth) (guess truth))))

;; A count of HIGH-LOW+1, and any closed form, is wrong once the limits have crossed.
(defun guess-uncrossed (low high) (guess-at-least (add high 1) low))
