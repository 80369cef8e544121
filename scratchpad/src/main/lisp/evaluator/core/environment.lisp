;;; The environment: every rule in force, in a dictionary that is never changed in place.
;;; To take a command back is to keep the old dictionary.
;;;
;;; A variable's rules are under its name, and a form's under its FORM-KEY. Keywords name the
;;; rest, such as :patterns and :blocks, and each numbered value is under its number.

;; PARAMETERS is a list of patterns, CONDITION an expression or NIL, and SIGNATURE what tells
;; whether two rules have the same left side. SOURCE is a qualifier's right side as it was typed.
;; INDEX is explained in indexes.lisp.
(defrecord rule relator value condition parameters signature source index)

(defun simple-rule (relator value) (make-rule relator value nil nil nil nil nil))

(defun form-key (head)
  (or (get head 'form-key)
      (let ((key (intern (concat head "()"))))
        (put key 'form-head head)
        (put head 'form-key key)
        key)))

;; It is a macro because every look at a rule goes through it.
(defmacro consult (name)
  `(unless (or (eq *consulted* :everything) (memq ,name *consulted*))
     (setq *consulted* (if (> (length *consulted*) 100) :everything (cons ,name *consulted*)))))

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

(defun call-with-rules (overrides body)
  (let ((outer *environment*)
        (consulted *consulted*))
    (each ((name . rules) overrides) (set-rules name rules))
    (let* ((inner *environment*)
           (value (funcall body)))
      (if (eq *environment* inner)
          (setq *environment* outer)
          (each ((name . _) overrides) (set-rules name (dictionary-get outer name))))
      (forget-overridden overrides consulted)
      value)))

;; What an override hid cannot have mattered, unless it had been consulted before.
(defun forget-overridden (overrides before)
  (unless (or (eq *consulted* :everything) (eq *consulted* before))
    (each ((name . _) overrides)
      (when (and (memq name *consulted*) (not (memq name before)))
        (setq *consulted* (without-name name *consulted*))))))

(defun without-name (name names)
  (if (eq (car names) name) (cdr names) (cons (car names) (without-name name (cdr names)))))

;; While an operator binds a variable, the variable's rules say so. The relator :is gives an index
;; one of its values, and :over remembers its whole range. :open marks an index that stands for
;; any of its values, and :dummy any other bound variable.

(defun index-override (variable value &optional range)
  `(,variable ,(simple-rule :is value) ,@(and range (list (simple-rule :over range)))))

(defun open-override (variable rules) `(,variable ,(simple-rule :open nil) ,@rules))
(defun dummy-override (variable rules) `(,variable ,@rules ,(simple-rule :dummy nil)))

(defun rule-with-relator (relators variable)
  (find (rule (rules-of variable)) (memq (rule-relator rule) relators)))

(defun index-in-use? (u) (and (variable? u) (eq (rule-relator (first (rules-of u))) :is)))
(defun open-index? (variable) (rule-with-relator '(:open) variable))

;; The override that gives COPY the rules of VARIABLE, with PAIRS of values put into them.
(defun copied-override (variable copy pairs)
  (cons copy (collect (rule (rules-of variable))
               (cons (rule-relator rule)
                     (cons (with-values pairs (rule-value rule)) (cddr rule))))))

;; The body's value, or NIL if it is refused.
(defmacro attempt (&rest body) `(call-attempt (lambda () ,@body)))

(defun call-attempt (body)
  (let* ((outer *environment*)
         (outcome (catch :refusal (list (funcall body)))))
    (if (cdr outcome) (abandon-work outer) (car outcome))))

;; Goes back to the OUTER environment, after work that was cut short. NIL.
(defun abandon-work (outer)
  (setq *environment* outer)
  (setq *consulted* :everything)
  nil)

;;; Remembered values. Their table is taken back with the command that filled it: see Memo.java.

(defrecord memory value environment names)

;; One that is found true is dated afresh, so that the next look is a short one.
(defun still-true? (memory)
  (let ((then (memory-environment memory))
        (names (memory-names memory)))
    (or (eq then *environment*)
        (and (not (eq names :everything))
             (dictionaries-agree then *environment* names)
             (rplaca (cdr memory) *environment*)))))

;; The value of the body, kept under KEY for as long as the rules that it consulted stand.
;; A computation that changes the environment is not kept.
(defmacro remembering (key &rest body) `(or (recalled ,key) (remember ,key (lambda () ,@body))))

(defun recalled (key)
  (when-let ((memory (memo-get key)))
    (when (still-true? memory)
      (consult-all (memory-names memory))
      (memory-value memory))))

(defun remember (key compute)
  (let ((outer *consulted*)
        (environment *environment*))
    (setq *consulted* nil)
    (let* ((value (funcall compute))
           (names *consulted*))
      (when (eq environment *environment*)
        (memo-put key (make-memory value environment names)))
      (setq *consulted* outer)
      (consult-all names)
      value)))
