;;; The range convention: under range-convention=1 and with i in s, [x<i>] is [x<i> for i in s].
;;; A command is rewritten before it is carried out, so a rule keeps its iterators.
;;; SCOPE is a list of (name . range), innermost first. A name that is not free has no range.

(defun with-implicit-iterators (command)
  (if (or (flag-on? 'range-convention) (memq 'range-convention (unbound-names command)))
      (ranged command (list (cons :on (flag-on? 'range-convention))))
      command))

;; The names in E that no iteration within it binds.
(defun unbound-names (e)
  (cond ((variable? e) (list e))
        ((headed? e :quoted) nil)
        (t (let ((bound (and (consp e) (iterated-names e)))
                 (names (gather (part (subexpressions e)) (unbound-names part))))
             (keep (name (remove-duplicates names)) (not (memq name bound)))))))

(defun with-bound (names scope) (append (collect (name names) (list name)) scope))

(defun range-in-scope (name scope)
  (if-let (pair (assq name scope))
    (cdr pair)
    (and (not (replacing-rule name))
         (third (find (test (parameter-tests name)) (headed? test :member))))))

(defun implicit-clauses (e scope)
  (gather (name (and (cdr (assq :on scope)) (unbound-names e)))
    (when-let ((range (range-in-scope name scope))) `((:across (:over ,name ,range))))))

(defun ranged (e scope)
  (match e
    (_ :when (or (atom e) (headed? e :quoted)) e)
    ((:qualified body qualifier) (ranged-qualified body qualifier scope))
    ((:declared name) :when (cdr (assq name scope)) (list :over name (cdr (assq name scope))))
    (_ (if-let (iteration (written-out-iteration e scope))
         (ranged iteration scope)
         (let ((inner (with-bound (append (iterated-names e) (names-defined e scope)) scope)))
           (cons (car e) (collect (part (cdr e)) (ranged part inner))))))))

;; NIL unless E is a bracket around one element, or one pair, in which a free name has a range.
(defun written-out-iteration (e scope)
  (bind (head body ranging . filters)
        (match e
          ((:seq element) :when (not (headed? element :spliced)) (list :each element element))
          ((:such-that element test) `(:each ,element ,element (:such ,test)))
          ((:map-of (:entry component selector)) `(:map-each (:seq ,selector ,component) ,selector))
          ((:map-such pair test) `(:map-each ,pair ,(second pair) (:such ,test)))
          (_ '(nil nil nil)))
    (when-let ((clauses (implicit-clauses ranging scope))) `(,head ,body ,@clauses ,@filters))))

;; The parameters of a statement, with the names in their declared shapes; and the names that LET,
;; IS and CASES bind.
(defun names-defined (e scope)
  (match e
    (((or :qualified :arm :truth) inner . _) (names-defined inner scope))
    (((or :and :all-of) . tests) (gather (test tests) (names-defined test scope)))
    ((:is _ pattern) (unbound-names (ranged pattern scope)))
    ((:cases _ . arms) (gather ((_ pattern . _) arms) (unbound-names (ranged pattern scope))))
    ((:commands . commands)
     (gather (command commands)
       (and (headed? command :let) (gather (statement (cdr command)) (name-assigned statement)))))
    (('= left _) :when (and (consp left) (statement? e))
     (gather (name (unbound-names (ranged left scope)))
       (cons name (gather (test (parameter-tests name))
                    (and (headed? test :is) (unbound-names test))))))))

(defun name-assigned (item) (match item (('= name _) :when (variable? name) (list name))))

;; A range that has become an iterator leaves the qualifier, or a rule would test it.
(defun ranged-qualified (body qualifier scope)
  (let* ((items (qualifier-items qualifier))
         (ranges (gather (item items)
                   (match item
                     ((:member name range) :when (variable? name) (list (cons name range)))
                     (('= 'range-convention value) (list (cons :on (eq value 1)))))))
         (outer (with-bound (gather (item items) (name-assigned item)) (append ranges scope)))
         (inner (with-bound (names-defined `(:all-of ,body ,@(keep (item items) (headed? item :is)))
                                           outer)
                            outer))
         (new (ranged body inner))
         (left (keep (item items)
                 (not (and (headed? item :member)
                           (memq (second item) (unbound-names body))
                           (not (memq (second item) (unbound-names new))))))))
    (if (equal left items)
        (list :qualified new (ranged qualifier inner))
        (qualified-by (collect (item left) (ranged item inner)) new))))
