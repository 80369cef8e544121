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
;;; A row is (name function kind keyword value...), and a name may have several. The keywords:
;;;   :arguments, :up-to   the fewest arguments, and the most if that differs
;;;   :variable, :unknown, :expansion
;;;                 the position, from 1, of an argument that names a variable, or a list of them.
;;;                 The keyword is its role in RANGES-FOR, where :variable is called :continuous.
;;;   :dummy 2      the second argument is a variable that is bound in the first
;;;   :ranges       the function that gives the dummy's rules from the other arguments
;;; An entry holds its VARIABLES as (position role), or (position :dummy ranges).

;; Each pair is (head . function), and the function takes the whole expression.
(defun define-operators (pairs) (fill-table 'evaluator pairs))

;; A language's own OPERATORS are such pairs, which come before those of the table.
(defrecord language operators)

;; The value that the named accelerator gives, or NIL if it declines or is switched off. Every use
;; of evaluator/fast-paths/ goes through here, and is followed by the plain way.
(defmacro fast-path (name &rest arguments)
  `(when-let ((accelerator (get ,name 'fast-path))) (funcall accelerator ,@arguments)))

(defrecord entry function kind fewest most variables)

(defun library-entry (form)
  (when-let ((entries (get (car form) 'library)))
    (let ((count (length (cdr form))))
      (find (entry entries) (and (>= count (entry-fewest entry)) (<= count (entry-most entry)))))))

(defun variable-roles (entry form)
  (let ((end (length form))) (keep ((position . _) (entry-variables entry)) (< position end))))

(defun binds-dummy? (entry) (eq (second (first (entry-variables entry))) :dummy))

;; The alist of a list of alternating keywords and values.
(defun keyword-pairs (items)
  (and items (cons (cons (first items) (second items)) (keyword-pairs (cddr items)))))

(defun row-variables (options)
  (gather ((key . positions) options)
    (and (memq key '(:variable :unknown :expansion :dummy))
         (collect (position (if (atom positions) (list positions) positions))
           `(,position ,(if (eq key :variable) :continuous key)
             ,@(when-let ((ranges (row-option :ranges options))) (list ranges)))))))

(defun row-option (key options) (when-let ((pair (assoc key options))) (cdr pair)))

(defun define-forms (rows)
  (each ((name function kind . keywords) rows)
    (let* ((options (keyword-pairs keywords))
           (fewest (row-option :arguments options))
           (most (or (row-option :up-to options) fewest))
           (entry (make-entry function kind fewest most (row-variables options))))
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
