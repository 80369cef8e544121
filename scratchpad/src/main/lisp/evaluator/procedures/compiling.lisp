;;; Shortcuts for the steps of a running procedure, while its variables hold integers.
;;;
;;; Each gives NIL when it meets anything else, and the evaluator then takes the step.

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
