;;; SEMIPAL 2, after N. G. de Bruijn's note of 1969: checks a book, and finds its normal forms.
;;;
;;; An expression is (identifier argument...). The numbers (i) to (v) are the rules of section 2.

;; DEFINITION is :opener, :primitive or an expression; NORMAL is that expression's normal form.
(defrecord line indicators identifier definition normal)

;; The lines so far by identifier, and every normal form so far by its parts.
(defvar *book* nil)
(defvar *forms* nil)

;; Prints each line with its forms; or, given two expressions, whether they are equivalent.
(defun check-book (texts expressions)
  (let ((*book* (make-table))
        (*forms* (make-table))
        (sound t))
    (each ((number . text) (zip (interval 1 (length texts)) texts))
      (when-let ((words (words-of (explode text)))
                 (fault (catch :fault (enter-line words (null expressions)) nil)))
        (print (concat "line " number ": " fault))
        (setq sound nil)))
    (and sound (or (null expressions) (report-equivalence expressions)))))

(defun book-fault (&rest parts) (throw :fault (apply #'concat parts)))

;;; Reading

;; Identifiers are strings, and signs are the keywords :open, :close, :comma and :is.
(defun words-of (characters)
  (let ((words nil)
        (letters nil))
    (each (character (append (without-comment characters) (list blank)))
      (let ((sign (cond ((eq character lpar) :open)
                        ((eq character rpar) :close)
                        ((eq character comma) :comma)
                        ((and (eq character '=) (eq (first letters) (intern ":"))) :is))))
        (when (eq sign :is) (setq letters (rest letters)))
        (if (or sign (eq character blank))
            (progn (when letters (push (apply #'concat (reverse letters)) words))
              (when sign (push sign words))
              (setq letters nil))
            (push character letters))))
    (reverse words)))

(defun without-comment (characters)
  (take (or (position (intern "#") characters) (length characters)) characters))

;; (expression . the words after it)
(defun read-expression (words)
  (match words
    ((name :open . inside) :when (stringp name) (read-arguments (list name) inside))
    ((name . after) :when (stringp name) (cons (list name) after))
    (_ (not-a-definition))))

(defun read-arguments (reversed words)
  (match (read-expression words)
    ((argument :comma . after) (read-arguments (cons argument reversed) after))
    ((argument :close . after) (cons (reverse (cons argument reversed)) after))
    (_ (not-a-definition))))

(defun whole-expression (words)
  (bind (expression . after) (read-expression words)
    (if after (not-a-definition) expression)))

(defun not-a-definition () (book-fault "rule (i) is broken: this is not ---, PN or an expression"))

(defun read-definition (words)
  (cond ((member words '(("---") ("--") ("-"))) :opener)
        ((member words '(("PN") ("pn"))) :primitive)
        (t (whole-expression words))))

(defun read-indicators (words)
  (match words
    ((name) :when (stringp name) (list name))
    ((name :comma . others) :when (stringp name) (cons name (read-indicators others)))
    (_ (book-fault
        "rule (iii) is broken: an indicator string is 0, or names with commas between"))))

;;; Checking

;; A line that is wrong still enters the book, so that one misprint draws one complaint.
(defun enter-line (words printing)
  (let* ((place (or (position :is words) 0))
         (identifier (and (> place 1) (nth (sub1 place) words))))
    (unless (stringp identifier)
      (book-fault "a line is: indicator-string identifier := definition"))
    (when (table-get *book* identifier) (book-fault "the identifier " identifier " is not new"))
    (let* ((string (take (sub1 place) words))
           (indicators (and (not (equal string '("0"))) (read-indicators string)))
           (definition :primitive)
           (normal nil)
           (fault (catch :fault
                    (setq definition (read-definition (drop (add1 place) words)))
                    (check-indicators indicators)
                    (when (consp definition)
                      (check-valid definition indicators)
                      (setq normal (normal-form definition)))
                    nil))
           (line (make-line indicators identifier
                            (if (and fault (consp definition)) :primitive definition) normal)))
      (table-put *book* identifier line)
      (cond (fault (book-fault fault))
            (printing (print-line line))))))

(defun opener? (name) (eq (line-definition (table-get *book* name)) :opener))

(defun check-indicators (indicators)
  (each (name indicators)
    (unless (opener? name)
      (book-fault "rule (iii) is broken: " name " is not an earlier block opener")))
  (unless (equal indicators (remove-duplicates indicators))
    (book-fault "rule (iii) is broken: a block opener is repeated"))
  (each (name indicators)
    (let ((needed (append (line-indicators (table-get *book* name)) (list name))))
      (unless (equal needed (keep (other indicators) (member other needed)))
        (book-fault "rule (iv) is broken: " name " needs " (string-text needed)
                    " in that order")))))

;; Section 3.2. CONTEXT is an indicator string, or :any for one with every block opener.
(defun check-valid (expression context)
  (bind (name . arguments) expression
    (let ((line (table-get *book* name))
          (invalid (lambda (&rest why) (apply #'book-fault (cons "rule (v) is broken: " why)))))
      (cond ((null line) (funcall invalid name " is not an earlier identifier"))
            ((and arguments (opener? name))
             (funcall invalid "the block opener " name " takes no arguments"))
            ((> (length arguments) (length (line-indicators line)))
             (funcall invalid name " takes at most " (length (line-indicators line)) " arguments")))
      (each (needed (if (opener? name) (list name) (omitted-indicators expression)))
        (unless (or (eq context :any) (member needed context))
          (funcall invalid needed " is not in the indicator string"
                   (if (opener? name) "" (concat ", and " name " needs it")))))
      (each (argument arguments) (check-valid argument context)))))

;;; Completions and normal forms

(defun omitted-indicators (expression)
  (let ((indicators (line-indicators (table-get *book* (first expression)))))
    (take (- (length indicators) (length (rest expression))) indicators)))

;; Section 5: only the outermost identifier gets its missing arguments.
(defun completion (expression)
  (if (opener? (first expression))
      expression
      (append (list (first expression))
              (collect (name (omitted-indicators expression)) (list name))
              (rest expression))))

;; Normal forms may be huge, so equal ones are one object. SIZE counts identifiers.
(defrecord term number name arguments size openers)

(defun term-of (name arguments)
  (let ((key (cons name (collect (argument arguments) (term-number argument)))))
    (or (table-get *forms* key)
        (table-put *forms* key
                   (make-term (table-size *forms*) name arguments
                              (fold (size 1) (argument arguments) (+ size (term-size argument)))
                              (if (opener? name)
                                  (list name)
                                  (remove-duplicates (gather (argument arguments)
                                                       (term-openers argument)))))))))

;; Section 6.
(defun normal-form (expression)
  (bind (name . arguments) (completion expression)
    (let ((line (table-get *book* name))
          (forms (collect (argument arguments) (normal-form argument))))
      (if (line-normal line)
          (replaced (line-normal line) (zip (line-indicators line) forms) (make-table))
          (term-of name forms)))))

;; TERM with all the block openers of PAIRS replaced at once.
(defun replaced (term pairs done)
  (or (cdr (assoc (term-name term) pairs))
      (table-get done (term-number term))
      (table-put done (term-number term)
                 (term-of (term-name term)
                          (collect (argument (term-arguments term))
                            (replaced argument pairs done))))))

;; Section 9.
(defun reduced-indicators (line)
  (keep (name (line-indicators line)) (member name (term-openers (line-normal line)))))

;;; Printing

(defun string-text (names)
  (if names (apply #'concat (rest (gather (name names) (list "," name)))) "0"))

(defun expression-text (expression)
  (if (rest expression)
      (concat (first expression) "("
              (string-text (collect (part (rest expression)) (expression-text part))) ")")
      (first expression)))

(defun term-expression (term)
  (cons (term-name term) (collect (argument (term-arguments term)) (term-expression argument))))

(defun term-text (term)
  (if (> (term-size term) 10000)
      (concat "too long to print, with " (term-size term) " identifiers")
      (expression-text (term-expression term))))

(defun print-line (line)
  (let ((definition (line-definition line)))
    (print (concat (string-text (line-indicators line)) " " (line-identifier line) " := "
                   (match definition
                     (:opener "---")
                     (:primitive "PN")
                     (_ (expression-text definition)))))
    (when (consp definition)
      (print (concat "    completion: " (expression-text (completion definition))))
      (print (concat "    normal form: " (term-text (line-normal line))))
      (print (concat "    reduced indicator string: " (string-text (reduced-indicators line)))))))

;; Section 8.
(defun report-equivalence (texts)
  (let ((forms (collect (text texts) (typed-normal-form text))))
    (and (all (form forms) form)
         (let ((same (eq (first forms) (second forms))))
           (print (if same "equivalent" "not equivalent"))
           same))))

(defun typed-normal-form (text)
  (let ((outcome (catch :fault
                   (let ((expression (whole-expression (words-of (explode text)))))
                     (check-valid expression :any)
                     (normal-form expression)))))
    (print (concat text ": "
                   (if (stringp outcome) outcome (concat "normal form " (term-text outcome)))))
    (and (consp outcome) outcome)))
