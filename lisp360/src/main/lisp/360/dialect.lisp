;;; LISP/360: what differs from LISP 1.5 in truth, variables, compiled code and errors.
;;;
;;; A function that is defined here again takes the place of the system's, in the prelude too.

(require "sp1/lisp/manual")
(require "sp1/lisp/360/characters")
(require "sp1/lisp/360/files")

(respell t "T")

(cset 'alist nil)

;;; Special cells. The property SPECIAL is a list of one item, and that item is the value.

(defconstant +plain-put+ #'put)

(defun put (name indicator value)
  (when (eq indicator 'special)
    (keep-value-in name value)
    (declare-special name t))
  (funcall +plain-put+ name indicator value))

;; A cell outlives UNSPECIAL, since compiled code may still be using it.
(defun special (names)
  (each (name names) (put name 'special (or (get name 'special) (list (car (get name 'apval))))))
  names)

(defun flagp (name indicator) (and (get name indicator) t))

;;; The compiler

(defun compiled (name definition) (compiled-function name definition t))

(defun com1 (name expr fexpr)
  (put name (if expr 'subr 'fsubr) (compiled name (or expr fexpr)))
  name)

;;; Errors

(defconstant +plain-errorset+ #'errorset)

(defconstant +plain-error+ #'error)

(defvar *within-errorset* nil)
(defvar *error-value* nil)

;; A list of the value; after (ERROR X), X; after any other error, NIL.
(defun errorset (form &optional report)
  (let ((*within-errorset* t)
        (*error-value* nil))
    (catch 'silent-error (or (funcall +plain-errorset+ form 0 report) *error-value*))))

;; The system's own messages start with a string, and have no value.
(defun error (&rest parts)
  (when (and *within-errorset* (null (car parts))) (throw 'silent-error nil))
  (setq *error-value* (and (not (stringp (car parts))) (car parts)))
  (apply +plain-error+ parts))

;;; Switches of the 360's memory, printer and compiler, which have nothing to act on here.

(each (name '(restore chkpoint asa verbos exiterr optimize bpsused ovon ovoff))
  (put name 'subr (lambda (&rest _) nil)))
