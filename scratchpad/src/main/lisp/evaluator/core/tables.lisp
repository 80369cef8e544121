;;; The tables through which the evaluator reaches its operators and the library's forms.
;;;
;;; An entry's KIND says what its function needs:
;;;   :scalar       nothing; it gives NIL to leave the form as it is
;;;   :calculus     arguments free of a rule's parameters
;;;   :integral     the same, and equations left undecided
;;;   :algebra      arguments free of open indices too
;;;   :equations    the same, and equations left undecided
;;;   :shape        the same, and arguments in the shape in which they print
;;;   :unevaluated  the same, and arguments as they were typed
;;;
;;; Each of its VARIABLES is (position role) for an argument that names a variable, counting from 1.
;;; The roles :unknown, :continuous and :expansion are those of RANGES-FOR, and a position alone is
;;; :continuous. (2 :dummy function) makes the second argument a dummy of the first, whose rules the
;;; function gives from the other arguments.

;; Each pair is (head . function), and the function takes the whole expression.
(defun define-operators (pairs) (fill-table 'evaluator pairs))

(defrecord entry function kind fewest most variables)

(defun library-entry (form)
  (when-let ((entries (get (car form) 'library)))
    (let ((count (length (cdr form))))
      (find (entry entries) (and (>= count (entry-fewest entry)) (<= count (entry-most entry)))))))

(defun variable-roles (entry form)
  (let ((end (length form))) (keep ((position . _) (entry-variables entry)) (< position end))))

(defun binds-dummy? (entry) (eq (second (first (entry-variables entry))) :dummy))

;; Each row is (name function kind fewest most variable...). A name may have several.
(defun define-forms (rows)
  (each ((name function kind fewest most . variables) rows)
    (let ((entry (make-entry function kind fewest most
                             (collect (variable variables)
                               (if (atom variable) (list variable :continuous) variable)))))
      (put name 'library (cons entry (get name 'library)))
      (when (binds-dummy? entry)
        (define-binders (collect (count (interval fewest most))
                          `(,name :inside :dummy ,@(collect (_ (interval 3 count)) :outside))))))))

;; Defines forms whose functions are in the file at PATH, which loads when one is first used.
(defmacro defforms (path &rest rows)
  `(progn (autoload ,path ',(collect ((_ function . _) rows) function)) (define-forms ',rows)))

;; Adds a file of topics to )help.
(defun define-help (path) (put 'help 'files (cons path (help-files))))
(defun help-files () (get 'help 'files))
