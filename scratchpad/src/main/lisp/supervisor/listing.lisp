;;; The environment in words, for the system commands.

(defun rule-lines ()
  (append (replacement-lines)
          (and (any (name '(:declarations :selectors :advice)) (rules-of name)) (semantic-lines))
          (and (rules-of :system-rules) (declaration-lines))))

;; The declarations and the rules for display that were made in the language of 1974.
(defhook declaration-lines ())

(defun replacement-lines ()
  (gather ((name . rules) (sort (keep ((name . _) (dictionary-pairs *environment*))
                                  (and (not (eq name 'ws)) (or (variable? name) (eq name :patterns)
                                                               (and (symbolp name)
                                                                    (get name 'form-head)))))
                                (lambda (a b) (alphalessp (car a) (car b)))))
    (gather (rule (without-hidden rules))
      (and (not (system-rule? name rule)) (list (rule-line name rule))))))

;; Whether the rule came with the language of 1974.
(defun system-rule? (name rule)
  (memq (rule-signature rule)
        (gather (other (dictionary-get (rules-of :system-rules) name))
          (and (rule-signature other) (list (rule-signature other))))))

;; The variables, and the heads of forms, that have rules.
(defun rule-names ()
  (gather ((name . _) (dictionary-pairs *environment*))
    (and (variable? name) (list (or (get name 'form-head) name)))))

;; An indexed rule may hide an older one with the same left side.
(defun without-hidden (rules)
  (let ((seen (make-table)))
    (keep (rule rules)
      (or (not (rule-index rule))
          (let* ((left (if (rule-matcher rule) (rule-signature rule) (car (rule-signature rule))))
                 (newer (table-get seen left)))
            (table-put seen left (cons rule newer))
            (not (any (other newer) (hides-rule? other rule))))))))

(defun hides-rule? (new old)
  (or (rule-matcher new)
      (null (rule-condition new))
      (and (covers? (rule-signature new) old)
           (or (equal (rule-condition new) (rule-condition old))
               (eq (length (conjuncts (rule-condition new)))
                   (length (cdr (rule-signature new))))))))

;; The paper's prototype: (r) replace f by e when c.
(defun rule-line (name rule)
  (let ((relator (rule-relator rule))
        (left (cond ((eq name :patterns) (first (rule-parameters rule)))
                    ((get name 'form-head)
                     (listed-left (get name 'form-head) (rule-parameters rule)))
                    (t name)))
        (condition (conjunction-tree (keep (part (conjuncts (rule-condition rule)))
                                       (and part (not (headed? part :free-of)))))))
    (if (eq relator :local)
        (message (list name " IS LOCAL"))
        (message (append (list "(" (relator-text relator) ") REPLACE "
                               (as-typed left)
                               " BY " (as-worked-out rule))
                         (and condition (list " WHEN " condition)))))))

(defun relator-text (relator) (match relator (:in "IN") (:outside "NOT IN") (_ (concat relator))))

;; A rule of 1974 on a difference keeps just its two operands.
(defun listed-left (head parameters)
  (match (cons head parameters)
    (('- a b) `(+ ,a (- ,b)))
    (form form)))

;; A right side is shown multiplied out, although it is kept as it was written.
(defun as-worked-out (rule)
  (let ((value (rule-value rule)))
    (or (and (not (rule-matcher rule))
             (awaits-parameter? value)
             (not (find-part (lambda (part)
                               (match part
                                 (((or :quoted :procedure :program :held :kept) . _) t)
                                 ((:waiting _ 1) t)))
                             value))
             (attempt (simplified value)))
        value)))

(defun as-typed (pattern)
  (match pattern
    ((:solvable shape . _) (as-typed shape))
    ((:offset dummy amount) (add dummy amount))
    ((head . parts) (cons head (collect (part parts) (as-typed part))))
    (_ pattern)))

(defun block-listing (block)
  (collect ((number . text) (reverse (block-lines block))) (concat block "." number " " text)))

(defun block-listings ()
  (gather (block (sort (collect ((block . _) (rules-of :blocks)) block) #'<))
    (block-listing block)))

(defun print-numbered-value (number)
  (print-reply (if (flag-off? 'nat) :linear :planar) (concat "(" number "):") nil
               (display-tree (rules-of number))))

;; The environment without its numbered values.
(defun rules-alone (whole)
  (fold (environment nil) ((name . rules) (dictionary-pairs whole))
    (if (or (fixp name) (memq name '(ws :count)))
        environment
        (dictionary-with environment name rules))))
