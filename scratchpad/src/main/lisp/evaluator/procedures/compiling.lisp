;;; Shortcuts for the steps of a running procedure, while its variables hold integers.
;;;
;;; No rule or flag bears on whole-number arithmetic, so it can be done by functions made in
;;; advance. Each gives NIL when it meets anything else, and the evaluator then takes the step.

;; Each step with a last part: a function that gives :next, (:go number), (:return value) or NIL.
(defun compiled-steps (steps)
  (collect (step steps) (append step (list (or (compiled-command (third step)) (lambda () nil))))))

(defun compiled-command (command)
  (match command
    ((_ nil (:go number condition))
     (let ((jump (list :go number))) (compiled-choice (or condition 1) (lambda () jump))))
    ((_ nil (:return (:if condition _))) (compiled-choice condition (lambda () nil)))
    ((_ nil (:assert ('= left (:if condition right))))
     (when-let ((assignment (compiled-assignment left right)))
       (compiled-choice condition assignment)))
    ((_ nil (:assert ('= left right))) (compiled-assignment left right))))

(defun compiled-choice (condition action)
  (when-let ((test (compiled-expression condition)))
    (lambda ()
      (match (funcall test)
        (nil nil)
        (0 :next)
        (_ (funcall action))))))

(defun compiled-assignment (left right)
  (when-let ((binding (assq left *bindings*))
             (value (compiled-expression right)))
    (lambda () (when-let ((n (funcall value))) (rplacd binding (cons n *environment*)) :next))))

;; A function that gives the value of E if that is plain integer work; NIL if it never is.
(defun compiled-expression (e)
  (match e
    (_ :when (fixp e) (lambda () e))
    (_ :when (atom e)
     (when-let ((binding (assq e *bindings*)))
       (lambda () (and (fixp (cadr binding)) (cadr binding)))))
    (('- negated) (compiled-expression (list '* -1 negated)))
    ((operator a b)
     (compiled-operation (integer-operation operator) (compiled-expression a)
                         (compiled-expression b)))
    (((or '+ '* :and :or) a b . others)
     (compiled-expression `(,(car e) (,(car e) ,a ,b) ,@others)))))

(defun compiled-operation (operation left right)
  (and operation left right
       (lambda () (when-let ((a (funcall left)) (b (funcall right))) (funcall operation a b)))))

(defun integer-operation (operator)
  (match operator
    ('+ #'+)
    ('* #'*)
    ('// (lambda (a b) (and (not (eq b 0)) (quotient a b))))
    ('** (lambda (a b) (and (> b 0) (expt a b))))
    ('= (lambda (a b) (if (= a b) 1 0)))
    ('< (lambda (a b) (if (< a b) 1 0)))
    ('> (lambda (a b) (if (< b a) 1 0)))
    ('<= (lambda (a b) (if (< b a) 0 1)))
    ('>= (lambda (a b) (if (< a b) 0 1)))
    (:and (lambda (a b) (if (or (eq a 0) (eq b 0)) 0 1)))
    (:or (lambda (a b) (if (and (eq a 0) (eq b 0)) 0 1)))))
