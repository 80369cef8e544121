;;; The workspace for a display: the tree that prints, and which of its parts alter can reach.

;; (tree . outlines), or NIL if the workspace is empty or cannot be shown.
;; The table DRAWING has the function that gives the tree of a picture.
(defun workspace-formula ()
  (let ((shown nil))
    (catch :refusal
      (let ((value (stored-workspace (rules-of 'ws))))
        (setq shown (if (headed? value :picture)
                        (list (funcall (get :picture 'drawing) value))
                        (let ((tree (drawn-tree value))) (cons tree (part-outlines value tree)))))))
    shown))

;; The language of 1974 fills these.
(defhook drawn-tree-1974 (u))
(defhook source-tree-1974 (u))

(defun drawn-tree (u)
  (if (eq (language-year) 1974) (drawn-tree-1974 u) (in-notations (reply-tree u))))

;; The tree of U in the base language, which reads back as the very value.
(defun source-tree (u) (if (eq (language-year) 1974) (source-tree-1974 u) (label-tree u)))

;; For each operand of TREE, which shows E, (step source . outlines) or NIL if it is no part of E.
;; The step is the number that alter takes, or 0 for what alter passes over, such as a minus sign.
(defun part-outlines (e tree)
  (let* ((node (unfolded e))
         (parts (and (consp node) (zip (interval 1 (length node)) (cdr node)))))
    (cond ((or (atom node) (atom tree)) nil)
          ((spelled-out? tree)
           (spelled-outlines tree (collect (part parts) (cons (drawn-tree (cdr part)) part))))
          ((not (and (headed? tree (car node)) (eq (length node) (length tree)))) nil)
          ((headed? node '-) `((0 ,(second tree) . ,(part-outlines (second node) (second tree)))))
          (t (collect (((n . part) . shown) (zip parts (cdr tree)))
               (and (equal (drawn-tree part) shown) (outline n part shown)))))))

(defun outline (n part shown) `(,n ,(source-tree part) . ,(part-outlines part shown)))

(defun spelled-out? (tree)
  (and (consp tree) (memq (car tree) '(:spelled :spelled-loosely :operand))))

;; A notation may reorder its operands, so a piece is known by its looks, if only one part has them.
;; PARTS are lists (tree n . part).
(defun spelled-outlines (tree parts)
  (collect (piece (cdr tree))
    (match (keep ((shown . _) parts) (shows? shown piece))
      (((shown n . part)) :when (equal shown piece) (outline n part piece))
      (_ (and (spelled-out? piece) `(0 ,piece . ,(spelled-outlines piece parts)))))))

(defun shows? (tree piece)
  (or (equal tree piece) (and (consp tree) (any (part (cdr tree)) (shows? part piece)))))
