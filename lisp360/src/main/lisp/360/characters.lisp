;;; LISP/360's characters. Each is an atom, and a digit is not a number.

(cset 'eof 'eof)

(defconstant +plain-explode+ #'explode)

(defun explode (value)
  (collect (character (funcall +plain-explode+ value)) (intern character)))

;; The end of a card counts as a blank.
(defun readch (&optional _)
  (match (read-character)
    ('$eor$ (intern " "))
    ('$eof$ 'eof)
    (character (intern character))))

(defconstant +plain-read+ #'read)

(defun read ()
  (let ((value (funcall +plain-read+)))
    (if (eq value '$eof$) 'eof value)))

(defun among? (character text)
  (and (atom character) (memq (intern character) (explode text)) t))

(defun letp (character) (among? character "ABCDEFGHIJKLMNOPQRSTUVWXYZ"))

(defun digp (character) (among? character "0123456789"))

(defun breakp (character) (among? character " ,.()"))

(defun liter (character) (letp character))

(defun digit (character) (digp character))

;;; Making an atom a character at a time

(defvar *spelling* nil)
(defvar *spelling-a-number* t)

(defun rnumb (character)
  (push character *spelling*)
  nil)

(defun rlit (character)
  (setq *spelling-a-number* nil)
  (rnumb character))

(defun mkatom ()
  (let ((characters (reverse *spelling*))
        (number *spelling-a-number*))
    (setq *spelling* nil)
    (setq *spelling-a-number* t)
    (if number (compress characters) (intern (apply #'concat characters)))))

(defun gensym1 (prefix) (make-symbol (apply #'concat (cons prefix (cddr (explode (gensym)))))))

;;; The order of atoms

(defvar *ranks* (make-table))
(defvar *atoms-ranked* 0)

;; By name. Two atoms of one name are in the order in which they were first compared.
(defun orderp (a b)
  (cond ((alphalessp a b) t)
        ((alphalessp b a) nil)
        (t (<= (atom-rank a) (atom-rank b)))))

(defun atom-rank (name)
  (or (table-get *ranks* name)
      (table-put *ranks* name (setq *atoms-ranked* (add1 *atoms-ranked*)))))
