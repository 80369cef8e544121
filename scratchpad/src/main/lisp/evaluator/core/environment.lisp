;;; The environment: every rule in force, in a dictionary that is never changed in place.
;;; To take a command back is to keep the old dictionary.
;;;
;;; A variable's rules are under its name, and a form's under its FORM-KEY. Keywords name the
;;; rest, such as :patterns and :blocks, and each numbered value is under its number.

;; PARAMETERS is a list of patterns, CONDITION an expression or NIL, and SIGNATURE what tells
;; whether two rules have the same left side. SOURCE is (right side as typed . environment). INDEX:
;; see rules.lisp.
(defrecord rule relator value condition parameters signature source index)

(defun simple-rule (relator value) (make-rule relator value nil nil nil nil nil))

(defun form-key (head)
  (or (get head 'form-key)
      (let ((key (intern (concat head "()"))))
        (put key 'form-head head)
        (put head 'form-key key)
        key)))

(defun consult (name)
  (cond ((eq *consulted* :everything) nil)
        ((memq name *consulted*) nil)
        ((> (length *consulted*) 100) (setq *consulted* :everything))
        (t (push name *consulted*))))

(defun consult-all (names)
  (if (eq names :everything)
      (setq *consulted* :everything)
      (each (name names) (consult name))))

(defun rules-of (name)
  (consult name)
  (dictionary-get *environment* name))

(defun set-rules (name rules)
  (setq *environment* (dictionary-with *environment* name rules)))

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
    (setq *consulted*
          (keep (name *consulted*) (or (memq name before) (not (assq name overrides)))))))

;; The override that gives the index of a sum, vector or iteration one of its values.
(defun index-override (variable value) (list variable (simple-rule :is value)))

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

;;; Remembered values

(defrecord memory value environment names)

(defun forget-values () (setq *remembered* (make-table)))

(defun still-true? (memory)
  (let ((then (memory-environment memory))
        (names (memory-names memory)))
    (or (eq then *environment*)
        (and (not (eq names :everything))
             (all (name names)
               (eq (dictionary-get then name) (dictionary-get *environment* name)))))))

;; The value of COMPUTE, kept under KEY for as long as the rules that it consulted stand.
;; A computation that changes the environment is not kept.
(defun remembering (key compute)
  (let ((memory (table-get *remembered* key)))
    (if (and memory (still-true? memory))
        (progn (consult-all (memory-names memory)) (memory-value memory))
        (remember key compute))))

(defun remember (key compute)
  (let ((outer *consulted*)
        (environment *environment*))
    (setq *consulted* nil)
    (let* ((value (funcall compute))
           (names *consulted*))
      (when (eq environment *environment*)
        (when (> (table-size *remembered*) 500000) (forget-values))
        (table-put *remembered* key (make-memory value environment names)))
      (setq *consulted* outer)
      (consult-all names)
      value)))

;;; Names that stand for something not yet known
;;;
;;; While a rule is made its parameters may stand for anything, and while a sum or vector is
;;; open its index stands for any number. What depends on their shape must wait.

(defun parameter-overrides (variables)
  (and variables
       (list (cons :parameters (append variables (rules-of :parameters)))
             (cons :defining *depth*))))

;; True in the right side of the rule being made, though not in the rules that it calls on.
(defun defining? () (eq (rules-of :defining) *depth*))

(defun open-index-override (variable) (cons :indices (cons variable (rules-of :indices))))
(defun awaits-parameter? (u) (mentions-any? u (rules-of :parameters)))
(defun awaits-value? (u) (or (awaits-parameter? u) (mentions-any? u (rules-of :indices))))
