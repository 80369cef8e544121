;;; The environment: every rule in force, in a persistent dictionary.
;;; To take a command back is to keep the old dictionary.
;;;
;;; A variable's rules are under its name, and a form's under its FORM-KEY. Keywords name the
;;; rest, such as :patterns and :blocks, and each numbered value is under its number.

;; A replacement rule: "(relator) replace the left side by VALUE when CONDITION".
;;   PARAMETERS  the patterns of the left side
;;   SIGNATURE   equal for two rules that have the same left side
;;   SOURCE      a qualifier's right side, as it was typed
;;   INDEX       see indexes.lisp
;;   MATCHER     the function that tries the rule on a form, or NIL for the usual one
;;   LANGUAGE    the language in which its parts are evaluated, or NIL for that of its caller
(defrecord rule relator value condition parameters signature source index matcher language)

(defun simple-rule (relator value) (make-rule relator value nil nil nil nil nil nil nil))
(defun rule-with (rule &rest changes) (with-fields 'rule rule changes))

(defun form-key (head)
  (or (get head 'form-key)
      (let ((key (intern (concat head "()"))))
        (put key 'form-head head)
        (put head 'form-key key)
        key)))

;; It is a macro because every look at a rule goes through it.
(defmacro consult (name)
  `(unless (or (eq *consulted* :everything) (memq ,name *consulted*))
     (note-consulted ,name)))

;; A variable that was generated during a computation can have had no rules before it.
(defun note-consulted (name)
  (unless (and (symbolp name) (> (or (get name 'serial) 0) *fresh-before*))
    (setq *consulted* (if (> (length *consulted*) 400) :everything (cons name *consulted*)))))

(defun consult-all (names)
  (cond ((or (eq names :everything) (null *consulted*)) (setq *consulted* names))
        ((not (eq *consulted* :everything))
         (while (and names (not (eq names *consulted*)))
           (consult (car names))
           (setq names (cdr names))))))

(defun rules-of (name)
  (consult name)
  (dictionary-get *environment* name))

(defun set-rules (name rules)
  (setq *environment* (dictionary-with *environment* name rules))
  (when (memq name +holding-flags+) (note-holding)))

;; Every sum and product asks whether one of these has a rule, so the answer is kept under one key.
(defconstant +holding-flags+ '(exp xps mcd gcd))

(defun note-holding ()
  (set-rules :holding (and (any (flag +holding-flags+) (dictionary-get *environment* flag)) t)))

;;; Temporary rules

;; Runs the body with OVERRIDES, a list of (name . rules), in force. Other changes outlast it.
(defmacro with-rules (overrides &rest body) `(call-with-rules ,overrides (lambda () ,@body)))

;; The environment is bound, so that the overrides go however the body is left.
(defun call-with-rules (overrides body)
  (let* ((outer *environment*)
         (after outer)
         (consulted *consulted*)
         (value (let ((*environment* outer))
                  (each ((name . rules) overrides) (set-rules name rules))
                  (let* ((inner *environment*)
                         (value (funcall body)))
                    (unless (eq *environment* inner)
                      (each ((name . _) overrides) (set-rules name (dictionary-get outer name)))
                      (setq after *environment*))
                    value))))
    (setq *environment* after)
    (forget-overridden overrides consulted)
    value))

;; A result does not depend on the outer rules of a name that was overridden while it was computed.
(defun forget-overridden (overrides before)
  (unless (or (eq *consulted* :everything) (eq *consulted* before))
    (each ((name . _) overrides)
      (when (and (memq name *consulted*) (not (memq name before)))
        (setq *consulted* (without-name name *consulted*))))))

(defun without-name (name names)
  (if (eq (car names) name) (cdr names) (cons (car names) (without-name name (cdr names)))))

;; While an operator binds a variable, the variable's rules say so. The relator :is gives an index
;; one of its values, and :over remembers its whole range. :open marks an index that stands for
;; any of its values, and :dummy any other bound variable. The signature of an :is rule is the
;; depth of its loop.

(defun index-override (variable value &optional range)
  `(,variable ,(rule-with (simple-rule :is value) :signature *depth*)
              ,@(and range (list (simple-rule :over range)))))

(defun counter-override (variable value) (dummy-override variable (list (simple-rule :is value))))
(defun open-override (variable rules) `(,variable ,(simple-rule :open nil) ,@rules))
(defun dummy-override (variable rules) `(,variable ,@rules ,(simple-rule :dummy nil)))

(defun rule-with-relator (relators variable)
  (find (rule (rules-of variable)) (memq (rule-relator rule) relators)))

(defun index-in-use? (u) (and (variable? u) (eq (rule-relator (first (rules-of u))) :is)))

;; It is asked of bound variables too, so it consults nothing. Free ones have been already.
(defun open-index? (variable)
  (find (rule (dictionary-get *environment* variable)) (eq (rule-relator rule) :open)))

;; The override that gives COPY the rules of VARIABLE, with PAIRS of values put into them.
(defun copied-override (variable copy pairs)
  (cons copy (collect (rule (rules-of variable))
               (rule-with rule :value (with-values pairs (rule-value rule))))))

;; The body's value, or NIL if it is refused.
(defmacro attempt (&rest body) `(call-attempt (lambda () ,@body)))

(defun call-attempt (body)
  (let* ((outer *environment*)
         (outcome (catch :refusal (list (funcall body)))))
    (when (cdr outcome) (setq *environment* outer))
    (and (null (cdr outcome)) (car outcome))))

;; The same, but NIL also if it takes more than so many STEPS. The clock has no say.
(defmacro attempt-within (steps &rest body) `(within-work ,steps (lambda () (attempt ,@body))))
