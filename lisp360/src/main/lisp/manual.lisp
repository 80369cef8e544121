;;; The functions of the LISP 1.5 Programmer's Manual that are not built in.
;;;
;;; They keep calling one another, and the built-ins, whatever names a deck defines for itself.

;;; Definitions and properties

(defun deflist (definitions indicator)
  (mapcar definitions
          (lambda (definition)
            (put (car definition) indicator (cadr definition))
            (car definition))))

(defun define (definitions) (deflist definitions 'expr))

;; Each function takes a whole form and returns its expansion.
(defun macro (definitions) (deflist definitions 'macro))

(defun cset (name value)
  (put name 'apval (list value))
  value)

(defun attrib (holder properties)
  (if (consp holder)
      (nconc holder properties)
      (let ((rest properties))
        (while rest
          (put holder (car rest) (cadr rest))
          (setq rest (cddr rest)))))
  properties)

;; The property list after INDICATOR, or else the value of OTHERWISE.
(defun prop (name indicator otherwise)
  (let ((found (memq indicator (if (atom name) (plist name) name))))
    (if found (cdr found) (funcall otherwise))))

(defun flag (names indicator) (mapc names (lambda (name) (put name indicator t))))
(defun remflag (names indicator) (mapc names (lambda (name) (remprop name indicator))))

(defun special (names) (mapcar names (lambda (name) (declare-special name t))))
(defun unspecial (names) (mapcar names (lambda (name) (declare-special name nil))))

;; Compiled code keeps these variables on the association list, as interpreted code keeps all.
(defun common (names) (flag names 'common) names)

(defun uncommon (names) (remflag names 'common) names)

;; Each EXPR becomes a SUBR, and each FEXPR an FSUBR. What is compiled already is left.
(defun compile (names)
  (each (name names)
    (cond ((get name 'expr) (put name 'subr (compiled name (get name 'expr))))
          ((get name 'fexpr) (put name 'fsubr (compiled name (get name 'fexpr))))))
  names)

(defun compiled (name definition) (compiled-function name definition nil))

(defvar *gensyms* 0)

(defun gensym ()
  (setq *gensyms* (add1 *gensyms*))
  (make-symbol (apply #'concat (cons 'g (cdr (explode (+ 100000 *gensyms*)))))))

(defun prog2 (_ value) value)
(defun evlis (forms alist) (mapcar forms (lambda (form) (eval form alist))))

;;; Lists

(defun pair (keys values)
  (cond ((and keys values) (cons (cons (car keys) (car values)) (pair (cdr keys) (cdr values))))
        ((or keys values) (error "THE LISTS DIFFER IN LENGTH"))))

(defun sassoc (key pairs otherwise) (or (assoc key pairs) (funcall otherwise)))

(defun subst (new old tree)
  (cond ((equal old tree) new)
        ((atom tree) tree)
        (t (cons (subst new old (car tree)) (subst new old (cdr tree))))))

(defun sublis (pairs tree)
  (cond ((assoc tree pairs) (cdr (assoc tree pairs)))
        ((atom tree) tree)
        (t (cons (sublis pairs (car tree)) (sublis pairs (cdr tree))))))

(defun copy (tree) (sublis nil tree))

;; The last pair of a list.
(defun last (items)
  (while (consp (cdr items)) (setq items (cdr items)))
  items)

(defun nconc (front back)
  (cond (front (rplacd (last front) back) front)
        (t back)))

;; Cuts the first item that is EQUAL to ITEM out of the list itself.
(defun efface (item items)
  (let* ((front (cons nil items))
         (before front))
    (while (and (cdr before) (not (equal item (cadr before)))) (setq before (cdr before)))
    (rplacd before (cddr before))
    (cdr front)))

;;; Mapping: the list comes first, and the function second.

(defun map (items action)
  (while items
    (funcall action items)
    (setq items (cdr items))))

(defun maplist (items action)
  (let ((results nil))
    (map items (lambda (tail) (setq results (cons (funcall action tail) results))))
    (reverse results)))

(defun mapcon (items action)
  (let ((joined nil))
    (mapc (reverse (maplist items action)) (lambda (piece) (setq joined (nconc piece joined))))
    joined))

(defun mapc (items action) (map items (lambda (tail) (funcall action (car tail)))))
(defun mapcar (items action) (maplist items (lambda (tail) (funcall action (car tail)))))

(defun search (items test found otherwise)
  (while (and items (not (funcall test items))) (setq items (cdr items)))
  (funcall (if items found otherwise) items))

;;; Arithmetic

(defun minus (n) (- n))
(defun divide (a b) (list (quotient a b) (remainder a b)))
(defun recip (n) (quotient 1 n))
(defun onep (n) (< (abs (- n 1)) 0.000003))
(defun floatp (value) (and (numberp value) (not (fixp value))))

;; Each (name dimensions list) becomes a function: (name i j) reads, (name 'set x i j) writes.
(defun array (declarations)
  (mapcar declarations
          (lambda (declaration)
            (put (car declaration) 'expr (array-function (cadr declaration) (make-table)))
            (car declaration))))

(defun array-function (dimensions cells)
  (lambda (&rest arguments)
    (if (eq (car arguments) 'set)
        (table-put cells (checked-subscripts (cddr arguments) dimensions) (cadr arguments))
        (table-get cells (checked-subscripts arguments dimensions)))))

(defun checked-subscripts (subscripts dimensions)
  (mapcar (pair subscripts dimensions)
          (lambda (bound)
            (if (and (<= 0 (car bound)) (< (car bound) (cdr bound)))
                (car bound)
                (error "SUBSCRIPT OUT OF RANGE:" (car bound))))))

;;; Characters

(defvar *packed* nil)

(defun clearbuff () (setq *packed* nil))

(defun pack (character)
  (setq *packed* (cons character *packed*))
  nil)

(defun take-packed ()
  (let ((characters (reverse *packed*)))
    (clearbuff)
    characters))

(defun mknam () (apply #'concat (take-packed)))
(defun numob () (compress (take-packed)))
(defun unpack (name) (explode name))

(defun liter (character) (member character (explode 'abcdefghijklmnopqrstuvwxyz)))
(defun digit (character) (member character '(0 1 2 3 4 5 6 7 8 9)))
(defun opchar (character) (member character '(+ - * / =)))
(defun dash (character) (eq character '-))

(defvar curchar nil)

;; CHARCOUNT is the column of the character that has been read.
(defun advance ()
  (cset 'charcount (if (eq curchar '$eor$) 1 (add1 (car (get 'charcount 'apval)))))
  (setq curchar (read-character)))

(defun endread ()
  (while (not (memq curchar '($eor$ $eof$))) (advance))
  curchar)

;; Goes on to the next card and reads its first character.
(defun startread ()
  (endread)
  (advance))
