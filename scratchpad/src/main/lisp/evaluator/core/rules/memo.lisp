;;; Memoisation of the values of variables and forms.
;;;
;;; While a value is computed, *CONSULTED* collects the names whose rules were looked at. The value
;;; stays valid in any environment that has the very same rules for those names. So a recurrence
;;; takes linear time, and a changed rule can never leave a stale value. The table is in Memo.java.

(defrecord memory value environment names language)

;; A memory that is still valid is moved to this environment, so that the next check is one EQ.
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

(defun recalled (key) (when-let ((memory (memo-get key))) (valid-value memory)))

(defun valid-value (memory)
  (when (and (eq (memory-language memory) *language*) (still-true? memory))
    (consult-all (memory-names memory))
    (memory-value memory)))

;; If the computation is cut short, its names are lost, and so the caller's stay :everything.
(defun remember (key compute)
  (let ((outer *consulted*)
        (environment *environment*))
    (setq *consulted* :everything)
    (let ((memory (let ((*consulted* nil) (*fresh-before* *fresh-count*))
                    (when (and (consp key) (not (numbers? (cdr key))))
                      (consult-all (free-variables key)))
                    (let ((value (funcall compute)))
                      (make-memory value environment *consulted* *language*)))))
      (when (eq environment *environment*) (memo-put key memory))
      (setq *consulted* outer)
      (consult-all (memory-names memory))
      (memory-value memory))))
