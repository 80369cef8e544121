;;; Printing values, with their labels.
;;;
;;; Printing is done by tasks, so that an endless vector can wait for carriage returns. A task is
;;; a function that does a little, and gives the tasks to be done next.

;; True once a task has met a range that has no definite end.
(defvar *stepwise* nil)
(defvar *printed* nil)

;; Does TASKS until they end or must wait, and gives those that are left.
(defun run-tasks (tasks)
  (setq *printed* nil)
  (while (and tasks (not (and *stepwise* *printed*)))
    (setq tasks (append (funcall (first tasks)) (rest tasks))))
  tasks)

(defmacro task (scope &rest body) `(list (lambda () (within-scope ,scope (lambda () ,@body)))))

;; Tasks that call (VISIT item position note) for each element in turn. ENTRIES are pairs
;; (item . note), and POSITION is the value of a run's variable.
(defun item-tasks (entries scope visit)
  (when (any ((item . _) entries) (open-run? item)) (setq *stepwise* t))
  (remaining-item-tasks entries scope visit))

(defun remaining-item-tasks (entries scope visit)
  (and entries
       (task scope
         (bind ((item . note) . others) entries
           (append (funcall visit item (and (run? item) (run-low item)) note)
                   (remaining-item-tasks
                    (if (and (run? item) (not (equal (run-low item) (run-high item))))
                        (cons (cons (run-after-first item) note) others)
                        others)
                    scope visit))))))

;;; Labels

;; E with its parameters evaluated, if it is a variable or a form that a user's rule replaces.
(defun label-for (e)
  (cond ((or (eq e 'ws) (assq e *bindings*)) nil)
        ((variable? e) (and (replacing-rule e) e))
        ((and (form? e) (rules-of (rule-key e)) (not (enclosing-turn (car e))))
         (let ((form (cons (car e) (evaluate-arguments e nil))))
           (when-let ((rule (replacing-rule form)))
             (and (not (headed? (rule-value rule) :program)) form))))))

;; A vector like the value of E, with a label or 0 for each element.
(defun labels-of (e)
  (match e
    (_ :when (typed-vector? e) (build-vector e #'labels-of (not (flag-on? 'dots))))
    ((:for . _) (build-for e #'labels-of))
    ((:with . _) (with-index-value e #'labels-of))
    (_ (or (when-let ((stored (and (variable? e) (unquoted-value (stored-expression e)))))
             (and (or (typed-vector? stored) (headed? stored :for))
                  (let ((*bindings* nil)) (labels-of stored))))
           (label-for e)
           0))))

(defun unquoted-value (u) (if (headed? u :quoted) (second u) u))

;;; Values

(defun style () (cond ((flag-on? 'fort) :fortran) ((flag-off? 'nat) :linear) (t :planar)))

;; Tasks that print VALUE. NUMBER goes before the first line, if the flag LABELS asks for it.
(defun reply-tasks (number labels value scope)
  (let* ((lead (if (flag-on? 'labels) (concat "(" number "):") ""))
         (print (lambda (label tree)
                  (print-reply (style) lead (and label (label-tree label)) tree)
                  (setq lead "")
                  (setq *printed* t)
                  nil)))
    (value-tasks labels value scope print)))

;; LABELS is a label, NIL or 0 for none, or what LABELS-OF gives for a vector.
(defun value-tasks (labels value scope print)
  (cond ((eq value :unspecified) nil)
        ((headed? value :picture)
         (each (row (cdr value)) (print-text row))
         (setq *printed* t)
         nil)
        ((not (vector? value))
         (funcall print (and (not (eq labels 0)) (not (vector? labels)) labels)
                  (one-term-a-line (reply-tree value))))
        ((eq (style) :linear) (funcall print nil (reply-tree value)))
        ((and (flag-on? 'grid) (eq (style) :planar) (grid? value))
         (funcall print nil (cons :grid (cdr (reply-tree value)))))
        (t (let ((entries (zip (items-of value)
                               (if (vector? labels)
                                   (items-of labels)
                                   (collect (_ (items-of value)) nil))))
                 (visit (lambda (item position labelling)
                          (let ((label (item-label item position labelling))
                                (element (item-value item position)))
                            (and (not (passed-over? element))
                                 (value-tasks label element scope print))))))
             (if (flag-on? 'dots)
                 (outline-tasks entries scope visit print)
                 (item-tasks entries scope visit))))))

;; Whether the flag NERO hides this element. It takes its carriage return all the same, or an
;; endless run of zeros would never give the keyboard back.
(defun passed-over? (element) (and (eq element 0) (flag-on? 'nero) (setq *printed* t)))

;; LABELLING is the matching item of the vector of labels.
(defun item-label (item position labelling)
  (if position
      (or (let ((*bindings* (bindings-for (list (cons (run-counter item) position)))))
            (label-for (run-element item)))
          (and (run? labelling)
               (substitute (list (cons (run-counter labelling) position)) (run-element labelling))))
      (and (headed? labelling :at) (third labelling))))

(defun outline-tasks (entries scope visit print)
  (gather ((item . labelling) entries)
    (gather (position (if (run? item) (outline-positions item) '(nil)))
      (task scope
        (if (eq position :dots)
            (funcall print nil :dots)
            (funcall visit item position labelling))))))

(defun one-term-a-line (tree)
  (if (and (headed? tree '+) (flag-on? 'list) (eq (style) :planar)) (cons :list (cdr tree)) tree))

(defun grid? (v)
  (and (headed? v :vector)
       (all (row (cdr v)) (and (headed? row :vector) (eq (length row) (length (second v)))))))
