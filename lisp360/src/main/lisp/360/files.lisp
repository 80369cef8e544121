;;; LISP/360's files and its printer.

(defvar *batch* t)

(defun batch () *batch*)

;;; Files. An open file is (name direction . device), and the standard ones have no device.

(defconstant +standard-files+
  '((nil) (lispin input) (guser input) (lispout output) (sercom output)))

(defvar *open-files* nil)
(defvar *reading* 'lispin)
(defvar *writing* 'lispout)

;; The kind may be left out. A SYSFILE held a memory image, so nothing is opened for it.
(defun open (name kind &optional last)
  (let ((direction (or last kind)))
    (cond ((not (memq direction '(input output))) (error "A FILE IS OPENED FOR INPUT OR OUTPUT"))
          ((or (eq kind 'sysfile) (assq name +standard-files+)))
          (t (close name)
             (push `(,name ,direction
                           . ,(if (eq direction 'input) (input-file name) (output-file name)))
                   *open-files*))))
  name)

(defun close (name)
  (when-let ((file (assoc name *open-files*)))
    (when (equal name *reading*) (rds nil))
    (when (equal name *writing*) (wrs nil))
    (when (eq (cadr file) 'output) (close-output (cddr file)))
    (setq *open-files* (remove file *open-files*)))
  name)

(defun device-of (name direction)
  (let ((file (or (assq name +standard-files+) (assoc name *open-files*))))
    (if (or (null name) (eq (cadr file) direction))
        (cddr file)
        (error "THE FILE" name "IS NOT OPEN FOR" direction))))

(defun rds (name)
  (select-input (device-of name 'input))
  (setq *reading* name))

(defun wrs (name)
  (select-output (device-of name 'output))
  (setq *writing* name))

;;; The printer

(defvar *line-length* 120)

(set-line-width *line-length*)

(defun otll (columns)
  (unless (and (fixp columns) (> columns 0)) (error "A LINE HAS AT LEAST ONE COLUMN"))
  (set-line-width columns)
  (setq *line-length* columns))

(defun otllng () *line-length*)

(defun xtab (columns) (each (_ (interval 1 columns)) (prin1 " ")))

;; The paper is continuous, so a new page is a new line.
(defun eject () (terpri))
