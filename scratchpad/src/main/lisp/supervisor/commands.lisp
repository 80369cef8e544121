;;; The supervisor: what is done with each command. These functions are what Java calls.

;; The tasks of an iteration that waits for a carriage return.
(defvar *waiting-tasks* nil)

;; NIL if all went well, or the refusal as (reply cause). The caller then restores the environment.
(defun perform (command)
  (supervised (lambda () (setq *stepwise* nil) (notice-slips command) (obey command))))

(defun expression-command? (command)
  (match command
    ((_ _ ((or :assert :go :return) . _) . _) nil)
    (_ t)))

(defun perform-next () (let ((tasks *waiting-tasks*)) (supervised (lambda () tasks))))

(defun supervised (start)
  (setq *consulted* :everything)
  (setq *waiting-tasks* nil)
  (setq *explained* nil)
  (let ((*language* (rules-of :language)))
    (catch :refusal (setq *waiting-tasks* (run-tasks (funcall start))) nil)))

(defun obey-at-once (command)
  (let ((*stepwise* nil) (*printed* nil)) (run-tasks (obey command)) nil))

;; Carries out an assertion, or gives the tasks that print a value.
(defun obey (command)
  (bind (_ mode main . qualifiers) command
    (match main
      ((:assert ('= left right)) :when (workspace-statement? (second main))
       (when (headed? right :assert) (assert-qualified right qualifiers))
       (let ((e (if (headed? right :assert) (chained-value (second right)) right)))
         (expression-tasks mode e qualifiers (if (eq left 'ws) :explicit (cdr left)))))
      ((:assert statement)
       (when mode
         (refuse "A MODE APPLIES TO AN EXPRESSION. TO USE A RELATION AS ONE, PUT IT IN BRACKETS"))
       (assert-qualified statement qualifiers)
       nil)
      (((or :go :return) . _) (refuse "GO AND RETURN BELONG IN A PROCEDURE"))
      (_ (expression-tasks mode main qualifiers nil)))))

;; TARGET is NIL for an expression alone, :explicit for ws=e, or the path of alter(...)=e.
(defun expression-tasks (mode e qualifiers target)
  (if (and (headed? e :where) (not (sum-over-list? e)))
      (expression-tasks mode (second e) (cons (third e) qualifiers) target)
      (let ((scope (scope-of-statements (variables-listed-first qualifiers e) nil)))
        (task scope
          (let* ((variables (iteration-variables e))
                 (labelled (and (not mode) (not target) (or variables (not qualifiers)))))
            (iteration-tasks variables e scope
                             (lambda (scope)
                               (workspace-tasks mode e target labelled variables scope))))))))

;; sum<w in v>e, which is read as a WHERE. Its list belongs to the expression: see late-values.lisp.
(defun sum-over-list? (e)
  (match e ((_ ((or :sum :prod) index _) (:in variable _)) (eq index variable))))

(defun workspace-tasks (mode e target labelled iterated scope)
  (let* ((late (late-value-overrides e))
         (label (and labelled (not (and late (has-formula-argument? e))) (label-for e)))
         (typed (if (and (consp label) (not late))
                    (cons (car label) (collect (u (cdr label)) (list :value u)))
                    e))
         (result (without-stand-ins scope
                                    (cond ((not mode)
                                           (with-late-values late typed #'evaluate-in-phases))
                                          ((headed? e 'alter)
                                           (estimate-part mode (evaluate-all (cdr e))))
                                          (t (evaluate-in-mode mode e)))))
         (value (if (consp target) (with-workspace-part (evaluate-all target) result) result))
         (labels (if (and (vector? value) (not mode) (not target) (eq (style) :planar))
                     (labels-of e)
                     label)))
    (when-let ((number (and (not (eq value :unspecified)) (record-value value))))
      (and (not (and iterated (passed-over? value))) (reply-tasks number labels value scope)))))

;; A label would show such an argument with the values that were in fact put in last.
(defun has-formula-argument? (e)
  (any (u (subexpressions e)) (and (consp u) (free-variables u))))

;;; Iteration

;; The variables of E that range over vectors: alphabetically, but each after those its range needs.
(defun iteration-variables (e)
  (let ((seen (make-table))
        (found nil))
    (each (variable (sort (reached-variables e seen) #'alphalessp))
      (setq found (with-iterated variable found nil)))
    (reverse found)))

(defun with-iterated (variable found pending)
  (let ((range (and (not (memq variable found))
                    (not (memq variable pending))
                    (vector-range variable))))
    (if range
        (cons variable
              (fold (found found) (other (sort (free-variables range) #'alphalessp))
                (with-iterated other found (cons variable pending))))
        found)))

;; The free variables of E, and of what replaces them.
(defun reached-variables (e seen)
  (gather (variable (iterable-variables e))
    (and (not (table-get seen variable))
         (table-put seen variable t)
         (let ((rule (find (rule (rules-of variable)) (eq (rule-relator rule) '=))))
           (if rule (reached-variables (rule-value rule) seen) (list variable))))))

(defun iterable-variables (e)
  (match e
    (_ :when (variable? e)
     (if (assq e *bindings*) (free-variables (cadr (assq e *bindings*))) (list e)))
    (((or :block :procedure :quote) . _) nil)
    ((:where body (:in variable range)) :when (variable? variable)
     (append (remove variable (iterable-variables body)) (iterable-variables range)))
    (_ :when (binder e)
     (append (iterable-in-all (parts-in-role '(:outside) e))
             (remove (binder e) (iterable-in-all (parts-in-role '(:inside) e)))))
    (_ (iterable-in-all (subexpressions e)))))

(defun iterable-in-all (parts) (gather (part parts) (iterable-variables part)))

;; The statements of the QUALIFIERS. In diff(f,w), w in (x,y), x=1 the list names variables, so it
;; is asserted before they get values.
(defun variables-listed-first (qualifiers e)
  (let* ((statements (qualifying-statements qualifiers))
         (lists (keep (statement statements)
                  (and (headed? statement :in)
                       (names-variables? (second statement) (third statement) e)))))
    (append lists (keep (statement statements) (not (memq statement lists))))))

;; The overrides that hide the values of such variables while their list is read.
(defun listed-variables (w e)
  (let ((range (rule-value (rule-with-relator '(:in) w))))
    (and (names-variables? w range e) (collect (name (cdr range)) (list name)))))

;; Whether RANGE lists names, and an operator in E acts on W though its operand is free of W.
(defun names-variables? (w range e)
  (and (headed? range :vector)
       (all (name (cdr range)) (variable? name))
       (find-part (lambda (part)
                    (and (memq w (acted-on part))
                         (not (reaches? (cons :all (remove w (cdr part))) w))))
                  e)))

;; Tasks that call (BODY scope) for each combination of values.
(defun iteration-tasks (variables e scope body)
  (match variables
    (nil (funcall body scope))
    ((variable . others)
     (let ((range (with-rules (listed-variables variable e) (vector-range variable))))
       (when (open-ended? range)
         (notice "These are the values for each " variable " in turn. For a general"
                 " answer, assert " variable " integer instead."))
       (item-tasks (collect (item (items-of range)) (list item))
                   scope
                   (lambda (item position _)
                     (let* ((value (item-value item position))
                            (inner (scope-with scope
                                               (list (index-override variable value range)))))
                       (and (not (eq value :unspecified))
                            (task inner (iteration-tasks others e inner body))))))))))

(fill-hook 'obey-within-procedure 'obey-at-once)

(define-help "sp1/scratchpad/supervisor/help.txt")
(define-help "sp1/scratchpad/language1974/help.txt")

(autoload "sp1/scratchpad/supervisor/listing"
          '(rule-lines rule-names block-listing block-listings print-numbered-value rules-alone))
(autoload "sp1/scratchpad/display/pointing" '(workspace-formula))
