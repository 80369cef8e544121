;;; Stored blocks of commands, and the procedures made from them or from BEGIN ... END.
;;; A procedure is (:procedure (:locals dummy...) (:step number command)...).

;;; Blocks. The environment keeps them as (block (number . text)...), the highest number first.

(defun block-lines (block) (cdr (assoc block (rules-of :blocks))))

(defun blocks-with (block lines)
  (append (and lines (list (cons block lines)))
          (keep ((other . _) (rules-of :blocks)) (not (eq other block)))))

(defun stored-line? (block number) (assoc number (block-lines block)))

;; Without TEXT, deletes the line.
(defun store-line (block number text)
  (let ((lines (block-lines block)))
    (set-rules :blocks
               (blocks-with block (append (keep ((other . _) lines) (> other number))
                                          (and text (list (cons number text)))
                                          (keep ((other . _) lines) (< other number)))))))

;; The update that procedure(n)= makes.
(defun block-removal (e)
  (let ((block (evaluate (second e)))) (cons :blocks (lambda (_) (blocks-with block nil)))))

;;; Making a procedure

;; The form procedure(n).
(defun stored-procedure (_ block)
  (evaluate-procedure
   (procedure-of
    (gather ((number . text) (reverse (or (block-lines block) (refuse "THERE IS NO BLOCK " block))))
      (let ((commands (translate text)))
        (when (stringp commands)
          (refuse "COMMAND " (concat block "." number) " CANNOT BE READ: " commands))
        (collect (command commands) (list :step number command)))))))

;; The value of a last expression is the value of the block.
(defun evaluate-block (e)
  (let* ((commands (cdr e))
         (final (match (last-item commands)
                  ((_ nil main . qualifiers) :when (not (and (consp main)
                                                             (memq (car main)
                                                                   '(:assert :go :return))))
                   `(:command nil (:return ,main) ,@qualifiers))
                  (command command)))
         (all-commands (append (all-but-last commands) (list final))))
    (evaluate-procedure
     (procedure-of (collect ((number . command) (zip (interval 1 (length commands)) all-commands))
                     (list :step number command))))))

(defun procedure-of (steps)
  (let* ((declarations (keep (step steps) (declared-locals step)))
         (body (keep (step steps) (not (memq step declarations))))
         (locals (append (gather (step declarations) (declared-locals step))
                         (keep (variable (all-parts #'variable? (cons :all body)))
                           (any (rule (rules-of variable)) (eq (rule-relator rule) :local)))))
         (dummies (collect (local (remove-duplicates locals))
                    (cons local (dummy-for (original-name local))))))
    (each ((_ _ (_ _ main . _)) body)
      (when (and (headed? main :go) (not (any (step steps) (eq (second step) (second main)))))
        (refuse "THERE IS NO COMMAND " (second main) " TO GO TO")))
    (substitute dummies `(:procedure (:locals ,@(collect ((local . _) dummies) local)) ,@body))))

(defun declared-locals (step)
  (match step
    ((_ _ (_ _ (:assert (:local names)))) (free-variables names))))

;;; Running it

;; A procedure runs neither on input nor while a value is merely simplified.
(defun evaluate-procedure (e)
  (if (or (defining?) (and *ignoring-flags* (eq *steps-left* 0))) (closed-over e)
      (run-procedure e)))

;; A procedure that ends without RETURN has the value 0.
(defun run-procedure (procedure)
  (bind (_ (_ . locals) . steps) procedure
    (let* ((*bindings* (append (collect (local locals)
                                 (cons local (cons (original-name local) :unassigned)))
                               *bindings*))
           (*procedure* (cons *bindings*
                              (keep ((name . _) *bindings*)
                                (or (memq name locals) (assigned? name steps)))))
           (*definition* nil)
           (outer *environment*)
           (value (run-steps steps)))
      (unless (eq outer *environment*)
        (each (local locals)
          (set-rules (original-name local) (dictionary-get outer (original-name local)))))
      value)))

(defun assigned? (name steps)
  (any ((_ _ (_ _ main . _)) steps) (assigns? main name)))

(defun assigns? (statement name)
  (match statement
    ((:assert ('= left _)) (eq (if (headed? left :element) (second left) left) name))
    ((:assert (:if _ . branches)) (any (branch branches) (assigns? branch name)))))

(defun run-steps (steps)
  (let ((next steps)
        (value nil))
    (while (and next (not value))
      (when-let ((outcome (fast-path :steps next steps))) (setq next (first outcome)))
      (match (and next (perform-step (third (car next))))
        (nil (setq next (cdr next)))
        ((:go number . _) (setq next (steps-from number steps)))
        ((:return result) (setq value result))))
    (or value 0)))

(defun steps-from (number steps)
  (while (and steps (< (second (car steps)) number)) (setq steps (cdr steps)))
  steps)

;; Carries out a command that may print. The supervisor fills this.
(defhook obey-within-procedure (command))

(defun workspace-statement? (statement)
  (match statement
    (('= left _)
     (and (or (eq left 'ws) (headed? left 'alter)) (not (eq (chained-value statement) :nothing))
          (not (eq (third statement) :nothing))))))

;; NIL to go on, (:go number) or (:return value).
(defun perform-step (command)
  (bind (_ mode main . qualifiers) command
    (match main
      ((:go number condition)
       (and (or (null condition) (under-qualifiers qualifiers #'decided-true? condition))
            (list :go number)))
      ((:return e)
       (when-let ((value (under-qualifiers qualifiers #'chosen-value e))) (list :return value)))
      ((:assert (:if . parts))
       (let ((branch (under-qualifiers qualifiers #'chosen-branch (cons :if parts))))
         (perform-step `(:command ,mode ,branch ,@qualifiers))))
      ((:assert statement) :when (not (or mode (workspace-statement? statement)))
       (each (simple (simple-statements statement)) (perform-statement simple qualifiers)))
      (_ (obey-within-procedure command)))))

(defun under-qualifiers (qualifiers function e)
  (if qualifiers
      (within-scope (scope-of qualifiers) (lambda () (funcall function e)))
      (funcall function e)))

;; In a procedure an IF-clause is decided at once. NIL if it is false and has no ELSE.
(defun chosen-branch (e)
  (match e
    ((:if condition then . else)
     (if (decided-true? condition) then (and else (chosen-branch (first else)))))
    (_ e)))

(defun chosen-value (e) (when-let ((branch (chosen-branch e))) (evaluate-whole branch)))

(defun perform-statement (statement qualifiers)
  (match statement
    (('= left right) :when (assq left *bindings*)
     (if (eq right :nothing)
         (rplacd (assq left *bindings*) (cons (original-name left) :unassigned))
         (when-let ((value (under-qualifiers qualifiers #'chosen-value right)))
           (rplacd (assq left *bindings*) (cons value *environment*)))))
    (('= (:element name . indices) right) :when (variable? name)
     (when-let ((value (under-qualifiers qualifiers #'chosen-value right))
                (places (under-qualifiers qualifiers #'plain-values indices)))
       (perform-statement `(= ,name (:value ,(with-element (evaluate name) places value))) nil)))
    (('= (:vector . members) right) :when (any (member members) (assq member *bindings*))
     (when-let ((value (under-qualifiers qualifiers #'chosen-value right)))
       (each (member members) (perform-statement (list '= member (list :value value)) nil))))
    (('= left right) :when (variable? left)
     (when-let ((branch (under-qualifiers qualifiers #'chosen-branch right)))
       (assert-qualified (list '= left branch) qualifiers)))
    (_ (assert-qualified statement qualifiers))))

(define-operators '((:block . evaluate-block) (:procedure . evaluate-procedure)))
(define-forms '((procedure stored-procedure :scalar :arguments 1)))
(fill-table 'removal '((procedure . block-removal)))

(define-help "sp1/scratchpad/evaluator/procedures/help.txt")
