;;; What is made by iterating: sequences, maps, sums, products, unions and quantified conditions.

(defun may-stop? (clauses) (any (clause clauses) (memq (car clause) '(:while :until))))

;; Calls VISIT within each step until it gives something other than NIL, and gives a list of that.
;; NIL if the steps cannot be generated, or have no end and ENDLESS is false.
(defun visit-steps (clauses endless visit)
  (let ((outer *environment*))
    (or (catch :virtual
          (let ((next (clause-generator clauses
                                        (and (not endless) (not (may-stop? clauses)) :virtual)))
                (step nil)
                (result nil))
            (while (and (not result) (setq step (funcall next)))
              (setq result (within-step step visit)))
            (list result)))
        (progn (setq *environment* outer) nil))))

;; The sequence of the values of BODY, or NIL if it must stay virtual.
(defun iterated (body clauses)
  (let ((values nil))
    (and (visit-steps clauses nil
                      (lambda ()
                        (each (e (if (headed? body :several) (cdr body) (list body)))
                          (push (evaluate e) values))
                        nil))
         (cons :vector (reverse values)))))

(defun evaluate-each (e) (or (iterated (second e) (cddr e)) (closed-text e)))

(defun evaluate-map-each (e)
  (if-let (pairs (iterated (second e) (cddr e)))
    (map-from (collect ((_ selector component) (cdr pairs))
                (cons (canonical-part selector) component)))
    (closed-text e)))

;; (:folded operator body clause...)
(defun evaluate-folded (e)
  (bind (_ operator body . clauses) e
    (or (if (memq operator '(:all :some))
            (quantified operator body clauses)
            (when-let ((terms (iterated body clauses))) (folded operator (cdr terms))))
        (symbolic-series operator body clauses)
        (closed-text e))))

(defun folded (operator values)
  (match operator
    (:sum (sum-of values))
    (:prod (product-of values))
    (_ (cond (values (fold (total (first values)) (u (rest values))
                       (apply-form (type-head operator) (list total u))))
             ((eq operator :union) (apply-form 'set '((:vector))))
             ((eq operator :intersection) (refuse "AN INTERSECTION NEEDS AT LEAST ONE SET"))
             (t (refuse (type-head operator) " NEEDS AT LEAST ONE VALUE"))))))

;; The search ends at the first witness, so it may run over an endless sequence.
(defun quantified (operator test clauses)
  (let* ((decisive (truth-of (eq operator :some)))
         (truths nil))
    (and (visit-steps clauses t
                      (lambda ()
                        (let ((truth (truth-value test)))
                          (unless (eq truth (- 1 decisive)) (push truth truths))
                          (eq truth decisive))))
         (shown-truth
          (connective (if (eq operator :some) :or :and) decisive (reverse truths) t)))))

;; A sum or a product between limits that are not numbers is the operator-form of 1971.
(defun symbolic-series (operator body clauses)
  (and (memq operator '(:sum :prod))
       (match clauses
         (((:across (:from name low high)))
          (series-between operator name (bound-of low 1) (bound-of high -1) body))
         (((:across (:declared name))) (evaluate (list operator name body)))
         (((:across (:over name source)))
          (match (plain (evaluate source))
            ((:sequence (&record run (counter k) low high element)) :when (eq element k)
             (series-between operator name low high body)))))))

(defun series-between (operator name low high body)
  (let* ((index (if (dummy? name)
                    (unused-name (list (original-name name))
                                 (closed-text (list :all low high body)))
                    name))
         (term (with-rules (index-overrides index low high)
                 (if (dummy? name) (with-local name index (lambda () (evaluate body)))
                     (evaluate body)))))
    (reevaluate (list operator index low high term))))

(define-operators
 '((:each . evaluate-each) (:map-each . evaluate-map-each) (:folded . evaluate-folded)
   (:such-that . closed-text)))

(defun iterated-names (e)
  (gather (clause (cdr e))
    (and (headed? clause :across) (gather ((_ target . _) (cdr clause)) (free-variables target)))))

(fill-table 'loop
            '((:each . iterated-names) (:map-each . iterated-names) (:folded . iterated-names)))
