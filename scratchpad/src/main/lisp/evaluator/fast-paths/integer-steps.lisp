;;; The steps of a procedure, while its variables hold integers.

;; Takes the STEPS from NEXT on, for as long as it can. Gives a list of the steps that then remain.
(defun integer-steps (next steps bindings)
  (while (match (and next (integer-step (third (car next)) bindings))
           (:next (setq next (cdr next)))
           ((:go number . _) (setq next (steps-from number steps)))))
  (list next))

;; :next or (:go number ...) if the step has been taken, and NIL if it has to be performed in full.
(defun integer-step (command bindings)
  (match command
    ((_ nil main)
     (match main
       ((:go _ condition)
        (match (if condition (integer-value condition bindings) 1)
          (nil nil)
          (0 :next)
          (_ main)))
       ((:return e) (and (eq (integer-branch e bindings) :next) :next))
       ((:assert ('= left right))
        (when-let ((binding (assq left bindings))
                   (branch (integer-branch right bindings)))
          (if (eq branch :next)
              :next
              (when-let ((n (integer-value branch bindings)))
                (rplacd binding (cons n *environment*))
                :next))))))))

;; Like CHOSEN-BRANCH, but :next if there is none, and NIL if a condition is not on integers.
(defun integer-branch (e bindings)
  (match e
    ((:if condition then . else)
     (match (integer-value condition bindings)
       (nil nil)
       (0 (if else (integer-branch (first else) bindings) :next))
       (_ then)))
    (_ e)))
