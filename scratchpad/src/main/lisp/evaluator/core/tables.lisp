;;; The tables through which the evaluator reaches its operators and the library's forms.
;;;
;;; An entry's KIND says what its function needs:
;;;   :scalar       nothing; it gives NIL to leave the form as it is
;;;   :calculus     arguments free of a rule's parameters
;;;   :algebra      arguments free of open indices too
;;;   :equations    the same, and equations left undecided
;;;   :shape        the same, and arguments in the shape in which they print
;;;   :unevaluated  the same, and arguments as they were typed
;;; VARIABLES are the positions, from 1, of the arguments that name variables.

;; Each pair is (head . function), and the function takes the whole expression.
(defun define-operators (pairs) (fill-table 'evaluator pairs))

(defrecord entry function kind fewest most variables)

(defun library-entry (form)
  (when-let ((entry (get (car form) 'library)))
    (let ((count (length (cdr form))))
      (and (>= count (entry-fewest entry)) (<= count (entry-most entry)) entry))))

(defun variable-positions (entry form)
  (keep (position (entry-variables entry)) (< position (length form))))

;; Each row is (name function kind fewest most variable...).
(defun define-forms (rows)
  (each ((name function kind fewest most . variables) rows)
    (put name 'library (make-entry function kind fewest most variables))))

;; Defines forms whose functions are in the file at PATH, which loads when one is first used.
(defmacro defforms (path &rest rows)
  `(progn (autoload ,path ',(collect ((_ function . _) rows) function)) (define-forms ',rows)))

;; Adds a file of topics to )help.
(defun define-help (path) (put 'help 'files (cons path (help-files))))
(defun help-files () (get 'help 'files))
