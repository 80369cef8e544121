;;; A rule as a decision procedure, as section 1 of the 1974 paper proposes.
;;;
;;; A rule whose parameters are dummies and integers is made, once it is in much use, into a
;;; function of the arguments. That gives (rule . bindings) if the rule applies, :no if it does
;;; not, and NIL if only the matcher can tell.

(autoload "sp1/scratchpad/evaluator/core/integers" '(compiled-expression guarded-code))

;; To compile costs about as much as to interpret this many times.
(defconstant +uses-before-compiling+ 40)

(defun decided-rule (rule arguments)
  (let ((known (table-get *compiled* rule)))
    (if (consp known)
        (and (car known) (funcall (car known) arguments))
        (count-use rule known #'rule-decision))))

;; The value of a waiting part of a right side, if it is arithmetic on integers.
(defun shortcut-value (e)
  (let ((known (table-get *compiled* e)))
    (if (consp known)
        (and (car known) (funcall (car known)))
        (count-use e known (lambda (e) (let ((*bindings* nil)) (compiled-expression e)))))))

;; The table has the number of USES so far, and in the end a list of what TRANSLATE gives. NIL.
(defun count-use (source uses translate)
  (when (> (table-size *compiled*) 100000) (setq *compiled* (make-identity-table)))
  (table-put *compiled* source (if (eq uses +uses-before-compiling+)
                                   (list (funcall translate source))
                                   (add1 (or uses 0))))
  nil)

;; The arguments are named A1, A2 and so on. SOURCES pairs each dummy with the code for its value.
(defun rule-decision (rule)
  (let* ((patterns (collect (pattern (rule-parameters rule))
                     (if (headed? pattern :solvable) (second pattern) pattern)))
         (names (collect (n (interval 1 (length patterns))) (intern (concat 'a n))))
         (pairs (zip patterns names))
         (sources (gather ((pattern . name) pairs)
                    (match pattern
                      ((:offset dummy amount) `((,dummy . (- ,name ,amount))))
                      (_ (and (not (fixp pattern)) (list (cons pattern name))))))))
    (when-let ((_ (not (later-rule? rule)))
               (_ (all ((dummy . _) sources) (dummy? dummy)))
               (_ (eq (length sources)
                      (length (remove-duplicates (collect (source sources) (car source))))))
               (truth (guarded-code (or (rule-condition rule) 1)
                                    (lambda (name) (cdr (assq name sources))))))
      (lexical-function
       `(lambda (arguments)
          (bind ,names arguments
            (cond ((not (eq (length arguments) ,(length names))) :no)
                  ((not (and ,@(gather ((pattern . name) pairs)
                                 (and (not (dummy? pattern)) `((fixp ,name))))))
                   nil)
                  ((not (and ,@(gather ((pattern . name) pairs)
                                 (and (fixp pattern) `((= ,name ,pattern))))))
                   :no)
                  (t (match ,truth
                       (nil nil)
                       (0 :no)
                       (_ (list ',rule
                                ,@(collect ((dummy . code) (reverse sources))
                                    `(cons ',dummy (cons ,code *environment*))))))))))))))
