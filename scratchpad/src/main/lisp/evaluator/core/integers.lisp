;;; Whole-number arithmetic and conditions, translated into LISP.
;;; No rule or flag bears on them. The code gives NIL when it meets anything but integers.

;; A function that gives the value of E; NIL if E is never plain integer work. A variable that is
;; bound now is always read from that binding, and a dummy from the bindings of the moment.
(defun compiled-expression (e)
  (when-let ((code (guarded-code e (lambda (name)
                                     (if-let (binding (assq name *bindings*))
                                       `(cadr ',binding)
                                       (and (dummy? name) `(cadr (assq ',name *bindings*))))))))
    (lexical-function `(lambda () ,code))))

;; (SOURCE name) is the code that gives a variable's value, or NIL if there is none.
(defun guarded-code (e source)
  (let* ((places nil)
         (code (integer-code e (lambda (name)
                                 (when-let ((value (funcall source name)))
                                   (unless (assq name places)
                                     (push (list name (make-symbol name) value) places))
                                   (second (assq name places)))))))
    (and code
         `(let ,(collect (place places) (cdr place))
            (and ,@(collect ((_ variable) places) `(fixp ,variable))
                 ,(if (mentions-partial-operation? e) `(catch :no-integer ,code) code))))))

(defun mentions-partial-operation? (e)
  (find-part (lambda (part) (or (headed? part '//) (headed? part '**))) e))

(defun integer-code (e variable)
  (match e
    (_ :when (fixp e) e)
    (_ :when (compoundp e)
     (and (polynomial? e) (integer-code (scalar-tree e #'identity) variable)))
    (_ :when (atom e) (and e (funcall variable e)))
    ((:waiting tree _) (integer-code tree variable))
    (((or '+ '- '* '// '**) . parts)
     (when-let ((operands (all-codes #'integer-code parts variable)))
       (match (cons (car e) operands)
         (('// a b) `(quotient ,a (let ((n ,b)) (if (eq n 0) (throw :no-integer nil) n))))
         (('** a b) :when (and (fixp b) (> b 0)) `(expt ,a ,b))
         (('** a b) `(expt ,a (let ((n ,b)) (if (< 0 n) n (throw :no-integer nil)))))
         (('- a) `(- 0 ,a))
         ((sign a . others) (fold (code a) (other others) (list sign code other))))))
    (_ :when (logical? e) (when-let ((test (test-code e variable))) `(if ,test 1 0)))))

(defun all-codes (translate parts variable)
  (let ((codes (collect (part parts) (funcall translate part variable))))
    (and (not (memq nil codes)) codes)))

;; Code that is true or false as LISP has it.
(defun test-code (e variable)
  (match e
    (((or :and :or :not) . parts)
     (when-let ((tests (all-codes #'test-code parts variable)))
       (cons (match (car e) (:and 'and) (:or 'or) (:not 'not)) tests)))
    ((:integer u) (and (integer-code u variable) t))
    ((:in u range) (when-let ((code (integer-code u variable))
                              (tests (and (vector? range)
                                          (all-codes #'item-test (items-of range) 'n))))
                     `(let ((n ,code)) (or ,@tests))))
    (_ :when (relation? e)
     (when-let ((sides (all-codes #'integer-code (cdr e) variable)))
       (match (car e)
         ('= `(= ,@sides))
         ('< `(< ,@sides))
         ('> `(< ,@(reverse sides)))
         ('<= `(not (< ,@(reverse sides))))
         ('>= `(not (< ,@sides))))))
    (_ (when-let ((code (integer-code e variable))) `(not (eq ,code 0))))))

;; Whether N is in an item of a range, if that is an integer or a rising progression of them.
(defun item-test (item n)
  (match item
    ((:at _ element) :when (fixp element) `(= ,n ,element))
    ((:run k low high _ element) :when (and (fixp low) (or (fixp high) (eq high 'inf)))
     (match (linear-in element k)
       ((step . start) :when (and (fixp step) (> step 0) (fixp start))
        `(and (not (< ,n ,(+ start (* step low))))
              ,@(and (fixp high) `((not (< ,(+ start (* step high)) ,n))))
              ,@(and (> step 1) `((zerop (remainder (- ,n ,start) ,step))))))))))
