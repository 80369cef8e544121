;;; Refusals and notices.

;; A value as it would be typed. The display fills this.
(defhook typed-text (u))

;; Strings stand for themselves, and values are written as they would be typed.
(defun message (parts)
  (apply #'concat (collect (part parts) (if (stringp part) part (typed-text part)))))

(defun refuse (&rest cause) (throw :refusal (list (message (cons "CAN'T DO: " cause)) nil)))

;; The paper's bare reply, which keeps its cause for )why.
(defun refuse-barely (&rest cause) (throw :refusal (list "CAN'T DO" (message cause))))

(defun refuse-undecided (condition)
  (throw :refusal (list (message (list "DON'T KNOW THAT " condition)) nil)))

;; A hint for the person, which is no part of the reply. NIL.
(defun notice (&rest parts)
  (print-notice
   (apply #'concat
          (collect (part parts) (if (stringp part) part (lower-case (message (list part))))))))

;; Names something that the reply takes for granted without knowing it. docs/guesses.md lists all
;; such guesses. NIL.
(defun guess (&rest parts) (apply #'notice `("This rests on the guess that " ,@parts ".")))

;; Whether the command under way has given a cause for )why.
(defvar *explained* nil)

;; Gives )why the cause for which a form stays as it is. NIL.
(defun stays (&rest cause)
  (setq *explained* t)
  (explain (message cause))
  nil)
