;;; The workspace for a display: the tree that prints, and which of its parts alter can reach.

;; (tree . outlines), or NIL if the workspace is empty or cannot be shown.
;; The table DRAWING has the function that gives the tree of a picture.
(defun workspace-formula ()
  (let ((shown nil))
    (catch :refusal
      (let ((value (stored-workspace (rules-of 'ws))))
        (setq shown (if (headed? value :picture)
                        (list (funcall (get :picture 'drawing) value))
                        (let ((tree (reply-tree value))) (cons tree (part-outlines value tree)))))))
    shown))

;; For each operand of TREE, which shows E, (step . outlines) or NIL if it is no part of E.
;; The step is the number that alter takes, or 0 beneath a minus sign, which alter passes over.
(defun part-outlines (e tree)
  (let ((node (unfolded e)))
    (cond ((not (and (consp node) (headed? tree (car node)) (eq (length node) (length tree)))) nil)
          ((headed? node '-) (list (cons 0 (part-outlines (second node) (second tree)))))
          (t
           (collect ((n part . shown) (zip (interval 1 (length node)) (zip (cdr node) (cdr tree))))
             (and (equal (reply-tree part) shown) (cons n (part-outlines part shown))))))))
