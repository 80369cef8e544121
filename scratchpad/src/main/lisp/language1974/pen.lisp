;;; The 2250 and its light pen in this language.

(require "sp1/scratchpad/display/pointing")

;; The command alter(i,j,...)=e, which the pen types.
(defun alteration? (command)
  (match command
    ((:qualified inner _) (alteration? inner))
    (('= ('alter . _) e) (not (eq e :nothing)))))

;; The new workspace. The qualifiers are those of the new part alone.
(defun altered-value (command qualifiers)
  (match command
    ((:qualified inner qualifier) (altered-value inner (cons qualifier qualifiers)))
    ((_ (_ . path) e)
     (with-workspace-part (evaluate-all path)
                          (evaluate-whole (localized (qualified-text e qualifiers) nil))))))

;; Sequences are left to the display, which draws them as vectors and matrices.
(defun tree-for-display (u)
  (let ((*language* +language-1974+)) (with-own-syntax (with-display-rules (reply-tree u)))))

(defun with-own-syntax (tree)
  (if (atom tree)
      tree
      (let ((parts (collect (part (cdr tree)) (with-own-syntax part))))
        (or (in-own-syntax (declared-under :notations (car tree)) parts) (cons (car tree) parts)))))

(defun tree-for-typing (u) (with-syntax-1974 (label-tree u)))

(fill-hook 'drawn-tree-1974 'tree-for-display)
(fill-hook 'source-tree-1974 'tree-for-typing)
