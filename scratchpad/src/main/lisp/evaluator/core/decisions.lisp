;;; A rule as a decision procedure, as section 1 of the 1974 paper proposes.
;;;
;;; A rule whose parameters are dummies and integers is made, on its first use, into a function of
;;; the arguments. That gives (rule . bindings) if the rule applies, :no if it does not, and NIL if
;;; only
;;; the matcher can tell.

(defun decided-rule (rule arguments)
  (funcall (or (table-get *compiled* rule) (keep-compiled rule (rule-decision rule))) arguments))

;; The value of a waiting part of a right side, if it is arithmetic on integers.
(defun shortcut-value (e)
  (funcall (or (table-get *compiled* e)
               (keep-compiled e (let ((*bindings* nil)) (compiled-expression e))))))

(defun keep-compiled (source function)
  (when (> (table-size *compiled*) 100000) (setq *compiled* (make-identity-table)))
  (table-put *compiled* source (or function (lambda (&optional _) nil))))

;; The compiled condition reads the arguments from CELLS, which are bindings of the rule's own.
(defun rule-decision (rule)
  (let* ((patterns (rule-parameters rule))
         (dummies (gather (pattern patterns)
                    (match pattern
                      ((:offset dummy _) (list dummy))
                      ((:solvable (:offset dummy _) . _) (list dummy))
                      (_ (and (not (fixp pattern)) (list pattern))))))
         (cells (collect (dummy dummies) (list dummy 0))))
    (when-let ((_ (all (dummy dummies) (dummy? dummy)))
               (_ (eq (length dummies) (length (remove-duplicates dummies))))
               (test (let ((*bindings* cells)) (compiled-expression (or (rule-condition rule) 1)))))
      (let ((fit (arguments-fitter patterns cells)))
        (lambda (arguments)
          (match (funcall fit arguments)
            (:yes (match (funcall test)
                    (nil nil)
                    (0 :no)
                    (_ (cons rule (fold (bindings nil) (cell cells)
                                    `((,(car cell) ,(cadr cell) . ,*environment*) . ,bindings))))))
            (other other)))))))

;; A function that puts the arguments in the CELLS, and gives :yes, :no or NIL.
(defun arguments-fitter (patterns cells)
  (match patterns
    (nil (lambda (arguments) (if arguments :no :yes)))
    (((:solvable shape . _) . others) (arguments-fitter (cons shape others) cells))
    ((number . others) :when (fixp number)
     (let ((next (arguments-fitter others cells)))
       (lambda (arguments)
         (and (fixp (car arguments))
              (if (= (car arguments) number) (funcall next (cdr arguments)) :no)))))
    ((pattern . others)
     (let ((next (arguments-fitter others (cdr cells)))
           (place (cdar cells))
           (amount (and (consp pattern) (third pattern))))
       (lambda (arguments)
         (and arguments
              (or (null amount) (fixp (car arguments)))
              (rplaca place (if amount (- (car arguments) amount) (car arguments)))
              (funcall next (cdr arguments))))))))
