;;; LISP 1.5's aids to debugging, and its functions for the 7090's punch and memory.

;;; The punch is the printer here.

(defun punch (value) (print value))

(defun punchdef (names)
  (each (name names)
    (each (indicator '(expr fexpr))
      (when (get name indicator)
        (punch `(deflist (((,name ,(get name indicator))) ,indicator))))))
  nil)

(defun printprop (name)
  (print (list 'properties 'of name))
  (let ((rest (plist name)))
    (while rest
      (print (if (memq (car rest) '(subr fsubr)) (car rest) (list (car rest) (cadr rest))))
      (setq rest (cddr rest)))))

;;; The cons counter, which sees the program's own calls of CONS.

(defvar *conses* 0)
(defvar *most-conses* 0)

;; With NIL, the count goes on from where it was.
(defun count (most)
  (when most
    (setq *conses* 0)
    (setq *most-conses* most))
  (put 'cons 'subr #'counted-cons)
  nil)

(defun counted-cons (a b)
  (when (>= *conses* *most-conses*)
    (uncount)
    (error "THE CONS COUNTER HAS PASSED" *most-conses*))
  (setq *conses* (add1 *conses*))
  (cons a b))

(defun uncount (&optional _)
  (when (eq (get 'cons 'subr) #'counted-cons) (remprop 'cons 'subr))
  nil)

(defun speak (&optional _) *conses*)

;;; Tracing the SETQs of interpreted functions

(defun traceset (names)
  (each (name names)
    (unless (get name 'expr) (error name "HAS NO EXPR"))
    (let ((plain (or (untraced-definition name) (get name 'expr))))
      (put name 'expr (with-traced-assignments plain))
      (put name 'traceset (cons (get name 'expr) plain)))))

(defun untraceset (names)
  (each (name names)
    (when-let ((plain (untraced-definition name))) (put name 'expr plain))
    (remprop name 'traceset)))

;; NIL if the function is not traced, or has been defined again since.
(defun untraced-definition (name)
  (and (eq (car (get name 'traceset)) (get name 'expr)) (cdr (get name 'traceset))))

(defun with-traced-assignments (form)
  (match form
    (('quote . _) form)
    (('setq variable value)
     `(setq ,variable (,#'traced-assignment ',variable ,(with-traced-assignments value))))
    ((_ . _) (collect (part form) (with-traced-assignments part)))
    (_ form)))

(defun traced-assignment (variable value)
  (print (list variable '=))
  (print value))

;;; Memory

(defun reclaim () nil)

(defun excise (&optional _) nil)

;; The atoms, in buckets by their first character. The variable OBLIST has the same value.
(defun oblist ()
  (fold (buckets nil) (name (reverse (interned-atoms)))
    (if (and buckets (equal (first-character name) (first-character (caar buckets))))
        (cons (cons name (car buckets)) (cdr buckets))
        (cons (list name) buckets))))

(defun first-character (name) (car (explode name)))

;;; The card that is being read

(defun charcount () (car (get 'charcount 'apval)))

;; Marks the column at which the reading of a card went wrong.
(defun error1 ()
  (each (_ (interval 2 (charcount))) (prin1 " "))
  (print 'a)
  nil)
