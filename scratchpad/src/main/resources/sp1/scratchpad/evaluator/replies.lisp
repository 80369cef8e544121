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

;; Tasks that call (VISIT element) in turn. Within a run its variable is bound meanwhile.
(defun item-tasks (items scope visit)
  (when (any (item items) (open-run? item)) (setq *stepwise* t))
  (remaining-item-tasks items scope visit))

(defun remaining-item-tasks (items scope visit)
  (and items
       (task scope
         (match (first items)
           ((:at _ element)
            (append (funcall visit element nil) (remaining-item-tasks (rest items) scope visit)))
           ((:run k low high . parts)
            (let ((later (if (equal low high)
                             (rest items)
                             (cons `(:run ,k ,(add low 1) ,high ,@parts) (rest items))))
                  (*bindings* (bindings-for (list (cons k low)))))
              (append (funcall visit (evaluate (second parts)) (label-for (second parts)))
                      (remaining-item-tasks later scope visit))))))))

;;; Labels

;; E with its parameters evaluated, if it is a variable or a form that a user's rule replaces.
(defun label-for (e)
  (cond ((or (eq e 'ws) (assq e *bindings*)) nil)
        ((variable? e) (and (replacing-rule e) e))
        ((and (form? e) (rules-of (rule-key e)))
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
                  (print-reply (style) lead (and label (reply-tree label)) tree)
                  (setq lead "")
                  (setq *printed* t)
                  nil)))
    (value-tasks labels value scope print)))

(defun value-tasks (labels value scope print)
  (let ((label (and (not (eq labels 0)) (not (vector? labels)) labels)))
    (cond ((eq value :unspecified) nil)
          ((headed? value :picture) (each (row (cdr value)) (print-text row)) (setq *printed* t)
           nil)
          ((or (not (vector? value)) (eq (style) :linear))
           (funcall print (and (not (vector? value)) label) (listed (reply-tree value))))
          ((and (flag-on? 'grid) (eq (style) :planar) (grid? value))
           (funcall print nil (cons :grid (cdr (reply-tree value)))))
          ((flag-on? 'dots) (outline-tasks value scope print))
          (t (let ((pending (and (vector? labels) (items-of labels))))
               (item-tasks (items-of value) scope
                           (lambda (element run-label)
                             (let ((item (first pending)))
                               (when (headed? item :at) (setq pending (rest pending)))
                               (value-tasks (or run-label (and (headed? item :at) (third item)))
                                            element scope print)))))))))

(defun outline-tasks (v scope print)
  (gather (item (items-of v))
    (gather (shown (if (headed? item :run) (run-outline item) (list item)))
      (task scope (value-tasks nil (if (eq shown :dots) shown (third shown)) scope print)))))

(defun listed (tree)
  (if (and (headed? tree '+) (flag-on? 'list) (eq (style) :planar)) (cons :list (cdr tree)) tree))

(defun grid? (v)
  (and (headed? v :vector)
       (all (row (cdr v)) (and (headed? row :vector) (eq (length row) (length (second v)))))))
