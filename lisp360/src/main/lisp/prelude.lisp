;;; The macros and list functions that the system's own LISP is written with.
;;; Each macro uses only built-ins and the macros above it.

;;; Control

(defmacro when (test &rest body) `(if ,test (progn ,@body)))
(defmacro unless (test &rest body) `(if ,test nil (progn ,@body)))

(defmacro let* (bindings &rest body)
  (if (cdr bindings)
      `(let (,(car bindings)) (let* ,(cdr bindings) ,@body))
      `(let ,bindings ,@body)))

;; Like LET*, but NIL as soon as one of the values is.
(defmacro when-let (bindings &rest body)
  (if bindings
      `(let (,(car bindings)) (if ,(caar bindings) (when-let ,(cdr bindings) ,@body)))
      `(progn ,@body)))

(defmacro if-let (binding then else)
  `(let (,binding) (if ,(car binding) ,then ,else)))

(defmacro push (item variable) `(setq ,variable (cons ,item ,variable)))

;; A global whose value is never changed or rebound, such as a table.
(defmacro defconstant (name value) `(put ',name 'apval (list ,value)))

;;; Pattern matching
;;;
;;; In a pattern, a name binds, _ matches anything, a list matches part by part, and a
;;; quoted symbol, keyword, number or NIL matches itself. (or a b) matches either literal.
;;; (&record point x (y 0)) matches a tagged record by the names of its fields.

;; The steps that take apart the value of PLACE, in order: (:test form), (:part variable form) to
;; keep a pair that is looked at more than once, and (:name name form).
(defun pattern-steps (pattern place)
  (cond ((eq pattern '_) nil)
        ((null pattern) `((:test (null ,place))))
        ((or (numberp pattern) (keywordp pattern)) `((:test (eq ,place ,pattern))))
        ((atom pattern) `((:name ,pattern ,place)))
        ((eq (car pattern) 'quote) `((:test (eq ,place ,pattern))))
        ((eq (car pattern) 'or) `((:test (or ,@(alternative-tests (cdr pattern) place)))))
        ((consp place)
         (let ((part (make-symbol "PART")))
           `((:part ,part ,place) ,@(pattern-steps pattern part))))
        ((eq (car pattern) '&record)
         `((:test (,(intern (concat (cadr pattern) '?)) ,place))
           ,@(field-steps (cadr pattern) (cddr pattern) place)))
        (t `((:test (consp ,place))
             ,@(pattern-steps (car pattern) `(car ,place))
             ,@(pattern-steps (cdr pattern) `(cdr ,place))))))

(defun field-steps (record fields place)
  (and fields
       (let ((field (if (atom (car fields)) (list (car fields) (car fields)) (car fields))))
         `(,@(pattern-steps (cadr field) `(,(intern (concat record '- (car field))) ,place))
           ,@(field-steps record (cdr fields) place)))))

(defun alternative-tests (literals place)
  (and literals
       (cons `(eq ,place ,(car literals)) (alternative-tests (cdr literals) place))))

;; The pairs (variable form) of the STEPS of one KIND.
(defun step-bindings (kind steps)
  (cond ((null steps) nil)
        ((eq (caar steps) kind) (cons (cdar steps) (step-bindings kind (cdr steps))))
        (t (step-bindings kind (cdr steps)))))

;; Code that is true if the STEPS pass, and that leaves each part in its variable.
(defun step-tests (steps)
  (cond ((null steps) nil)
        ((eq (caar steps) :test) (cons (cadar steps) (step-tests (cdr steps))))
        ((eq (caar steps) :part) (cons `(progn (setq ,@(cdar steps)) t) (step-tests (cdr steps))))
        (t (step-tests (cdr steps)))))

(defun part-variables (parts) (and parts (cons (caar parts) (part-variables (cdr parts)))))

(defun match-clauses (clauses place)
  (and clauses
       (let* ((steps (pattern-steps (caar clauses) place))
              (names (step-bindings :name steps))
              (guarded (eq (cadar clauses) :when)))
         `(let ,(part-variables (step-bindings :part steps))
            (if (and ,@(step-tests steps) ,@(and guarded `((let ,names ,(caddar clauses)))))
                (let ,names ,@(if guarded (cdddar clauses) (cdar clauses)))
                ,(match-clauses (cdr clauses) place))))))

;; Each clause is (pattern body...) or (pattern :when test body...). NIL if none fits.
(defmacro match (subject &rest clauses)
  (let ((place (make-symbol "SUBJECT")))
    `(let ((,place ,subject)) ,(match-clauses clauses place))))

;; Names the parts of a value whose shape is known.
(defmacro bind (pattern value &rest body)
  (if (atom pattern)
      `(let ((,pattern ,value)) ,@body)
      (let* ((place (make-symbol "WHOLE"))
             (steps (pattern-steps pattern place)))
        `(let* ((,place ,value) ,@(step-bindings :part steps))
           (let ,(step-bindings :name steps) ,@body)))))

;;; Loops over a list. The clause is (name list), or (pattern list) as for BIND.

(defun loop-over (clause going-on body)
  (let ((rest (make-symbol "REST")))
    `(let ((,rest ,(cadr clause)))
       (while (and ,rest ,@going-on)
         (bind ,(car clause) (car ,rest) ,@body)
         (setq ,rest (cdr ,rest))))))

(defmacro each (clause &rest body) (loop-over clause nil body))

;; The list of the body's values.
(defmacro collect (clause &rest body)
  (let ((results (make-symbol "RESULTS")))
    `(let (,results)
       ,(loop-over clause nil `((setq ,results (cons (progn ,@body) ,results))))
       (reverse ,results))))

;; The body's lists, joined.
(defmacro gather (clause &rest body)
  (let ((results (make-symbol "RESULTS"))
        (item (make-symbol "ITEM")))
    `(let (,results)
       (each ,clause (each (,item (progn ,@body)) (push ,item ,results)))
       (reverse ,results))))

;; The items for which the body is true.
(defmacro keep (clause &rest body)
  (let ((item (make-symbol "ITEM")))
    `(gather (,item ,(cadr clause))
       (and (bind ,(car clause) ,item ,@body) (list ,item)))))

;; The body's first true value.
(defmacro any (clause &rest body)
  (let ((found (make-symbol "FOUND")))
    `(let (,found)
       ,(loop-over clause `((null ,found)) `((setq ,found (progn ,@body))))
       ,found)))

(defmacro all (clause &rest body) `(not (any ,clause (not (progn ,@body)))))

;; The first item for which the body is true.
(defmacro find (clause &rest body)
  (let ((item (make-symbol "ITEM")))
    `(any (,item ,(cadr clause)) (and (bind ,(car clause) ,item ,@body) ,item))))

;; (fold (total 0) (n numbers) (+ total n))
(defmacro fold (start clause &rest body)
  `(let (,start)
     (each ,clause (setq ,(car start) (progn ,@body)))
     ,(car start)))

;;; Records

;; A list with named parts: (defrecord point x y) gives MAKE-POINT, POINT-X and POINT-Y. With
;; (point :point) for its name, the list starts with that tag, which POINT? tests.
(defmacro defrecord (title &rest fields)
  (let* ((name (if (atom title) title (car title)))
         (tags (if (atom title) nil (cdr title)))
         (keys (append tags (collect (field fields) (intern (concat ":" field)))))
         (place (if tags '(cdr record) 'record)))
    `(progn
       (defun ,(intern (concat 'make- name)) ,fields (list ,@tags ,@fields))
       (put ',name 'record-keys ',keys)
       ,@(and tags `((defun ,(intern (concat name '?)) (u) (and (consp u) (eq (car u) ,@tags)))))
       ,@(collect (field fields)
           (let ((selector `(defun ,(intern (concat name '- field)) (record) (car ,place))))
             (setq place `(cdr ,place))
             selector)))))

;; A copy with some fields changed: (with-fields 'point p '(:y 0)).
(defun with-fields (name record changes)
  (collect (key (get name 'record-keys))
    (let ((value (car record))
          (rest changes))
      (while (and rest (not (eq (car rest) key))) (setq rest (cddr rest)))
      (setq record (cdr record))
      (if rest (cadr rest) value))))

;;; Lists

(defun last-item (items) (car (reverse items)))
(defun all-but-last (items) (reverse (cdr (reverse items))))

(defun take (count items)
  (let ((taken nil))
    (while (and items (> count 0))
      (push (car items) taken)
      (setq items (cdr items))
      (setq count (sub1 count)))
    (reverse taken)))

(defun drop (count items)
  (while (and items (> count 0))
    (setq items (cdr items))
    (setq count (sub1 count)))
  items)

;; The integers from LOW to HIGH.
(defun interval (low high)
  (let ((numbers nil))
    (while (>= high low)
      (push high numbers)
      (setq high (sub1 high)))
    numbers))

;; The pairs (a . b) of corresponding items, as far as both lists go.
(defun zip (left right)
  (let ((pairs nil))
    (while (and left right)
      (push (cons (car left) (car right)) pairs)
      (setq left (cdr left))
      (setq right (cdr right)))
    (reverse pairs)))

;; The list with ITEM at INDEX, counting from 0.
(defun replace-nth (index item items)
  (append (take index items) (cons item (drop (add1 index) items))))

(defun position (item items)
  (any ((index . other) (zip (interval 0 (length items)) items))
    (and (equal item other) index)))

(defun remove (item items) (keep (other items) (not (equal item other))))

(defun remove-duplicates (items)
  (let ((seen (and (cdr items) (make-table))))
    (keep (item items) (or (null seen) (and (not (table-get seen item)) (table-put seen item t))))))

;; The list without the first item that is EQUAL to ITEM.
(defun without-first (item items)
  (if-let (index (position item items))
    (append (take index items) (drop (add1 index) items))
    items))

;;; Numbers

(defun abs (n) (if (minusp n) (- n) n))
(defun evenp (n) (zerop (remainder n 2)))
(defun oddp (n) (not (evenp n)))
(defun max (n &rest others)
  (fold (best n) (other others) (floated-like (if (> other best) other best) best other)))
(defun min (n &rest others)
  (fold (best n) (other others) (floated-like (if (< other best) other best) best other)))

;; N in floating point, if either A or B is.
(defun floated-like (n a b) (if (and (fixp a) (fixp b)) n (* n 1.0)))

;; An old program's LABEL name or functional argument outranks these, which LISP 1.5 lacked.
(let ((names '(when unless push match bind each collect gather keep any all find fold first second
               third rest take drop interval zip position remove abs evenp oddp nth sort assoc gcd
               concat explode compress put memq assq consp symbolp stringp keywordp plist throw
               require autoload macroexpand defconstant defrecord)))
  (while names
    (put (car names) 'added t)
    (setq names (cdr names))))

;;; The rest of the LISP 1.5 manual

(autoload "sp1/lisp/manual"
          '(define deflist macro cset attrib prop flag remflag special unspecial common
            uncommon compile gensym prog2 evlis pair sassoc subst sublis nconc copy last map
            maplist mapcon mapc mapcar search minus divide recip onep floatp array clearbuff pack
            mknam numob unpack liter digit opchar dash startread advance endread efface))

(autoload "sp1/lisp/debugging"
          '(punch punchdef printprop count uncount speak traceset untraceset reclaim error1 excise
            oblist charcount))

(defmacro csetq (name value) `(cset ',name ,value))
(defmacro conc (&rest lists) (and lists `(nconc ,(car lists) (conc ,@(cdr lists)))))

;; (select key (candidate value)... default)
(defmacro select (key &rest cases)
  (let ((place (make-symbol "KEY")))
    `(let ((,place ,key))
       (cond ,@(collect ((candidate value) (all-but-last cases))
                `((equal ,place ,candidate) ,value))
             (t ,(last-item cases))))))

;; The characters that the reader would take for syntax, and the ends of a card and a deck.
(let ((constants '((blank $$/ /) (comma $$/,/) (period $$/./) (lpar $$/(/) (rpar $$/)/)
                   (dollar $) (slash /) (star *) (pluss +) (dash -) (eqsign =)
                   (eor $eor$) (eof $eof$) (charcount 0))))
  (while constants
    (put (caar constants) 'apval (cdar constants))
    (setq constants (cdr constants))))
