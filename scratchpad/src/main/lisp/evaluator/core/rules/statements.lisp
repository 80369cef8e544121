;;; Statements and qualifiers: from what was typed to simple statements, and from those to scopes.
;;; A simple statement is (relator left right), (:integer left), (:constant left) or (:local left).

;; The simple statements that STATEMENT stands for, in the order in which to carry them out.
;; (:also s) adds to the range that the statement before it gave.
(defun simple-statements (statement)
  (match statement
    ((:assert inner) (simple-statements inner))
    ((:if condition (:assert then) else)
     (simple-statements (if (decided-true? condition) then else)))
    ((:and first . others)
     (append (simple-statements first)
             (collect (other (gather (other others) (simple-statements other)))
               (list :also other))))
    (((or :integer :constant :local) left) (statement-for-each statement left))
    (((or '= '< '> '<= '>= :in) left (:assert inner))
     (append (simple-statements inner)
             (simple-statements (list (first statement) left (chained-value inner)))))
    (('= left right) :when (not (eq right :nothing)) (list statement))
    (((or '= '< '> '<= '>= :in) left _) (statement-for-each statement left))
    (_ (rule-vector-statements statement))))

(defun statement-for-each (statement left)
  (if (headed? left :vector)
      (gather (member (cdr left)) (simple-statements (replace-nth 1 member statement)))
      (list statement)))

;; In a=b=c, the value of b=c is b; in a=b=, it is nothing.
(defun chained-value (statement)
  (match statement
    (('= _ :nothing) :nothing)
    (('= _ (:assert inner)) :when (eq (chained-value inner) :nothing) :nothing)
    ((_ (:bare left) . _) left)
    ((_ left . _) left)))

;; A rule vector is read as it is stored, since to evaluate x=1 would be to decide it.
(defun rule-vector-statements (e)
  (let ((*depth* (depth-within e)))
    (match e
      ((:vector . statements)
       (gather (statement (reverse statements)) (simple-statements statement)))
      (0 nil)
      (((or :quote :quoted) inner) (simple-statements inner))
      (_ (let ((stored (stored-expression e)))
           (when (or (equal stored e) (not (or (consp stored) (variable? stored) (eq stored 0))))
             (refuse e " IS NOT A STATEMENT OR A VECTOR OF RULES"))
           (simple-statements stored))))))

;; What a variable is replaced by, before that is evaluated; the value of anything else.
(defun stored-expression (e)
  (cond ((not (variable? e)) (evaluate e))
        ((assq e *bindings*) (cadr (assq e *bindings*)))
        ((index-in-use? e) (rule-value (first (rules-of e))))
        (t (if-let (rule (replacing-rule e)) (rule-value rule) e))))

;; Qualifiers take effect from right to left.
(defun qualifying-statements (qualifiers)
  (gather (qualifier (reverse qualifiers)) (simple-statements qualifier)))

(defun statement-subject (statement)
  (if (headed? statement :also) (statement-subject (second statement)) (second statement)))

;;; Scopes

;; OVERRIDES are temporary rules and BINDINGS those of parameters. In x where x=x+1 the second x
;; is held by a stand-in, and STAND-INS are the pairs that put it back.
(defrecord scope overrides bindings stand-ins)

;; BODY, if it is given, is the expression that the qualifiers are for.
(defun scope-of (qualifiers &optional body)
  (scope-of-statements (qualifying-statements qualifiers) body))

(defun scope-of-statements (statements body)
  (let ((outer *environment*)
        (*overridden* (list :stand-ins))
        (*stand-ins* nil)
        (*bindings* *bindings*))
    (each (statement (with-their-conditions statements)) (assert-temporarily statement body))
    (let ((overrides (collect (name (remove-duplicates (all-but-last *overridden*)))
                       (cons name (dictionary-get *environment* name)))))
      (setq *environment* outer)
      (make-scope overrides *bindings* *stand-ins*))))

;; A qualifier is an assertion like the main statement, so those on its right may be its conditions.
;; They come before it in STATEMENTS. Ranges on one variable add up.
(defun with-their-conditions (statements)
  (reverse
   (fold (done nil) (statement statements)
     (let ((conditions (and (headed? statement '=)
                            (keep (other done) (parameter-condition? other statement)))))
       (cons (if (any (other done) (narrows? statement other))
                 (list :also statement)
                 (with-conditions statement (reverse conditions)))
             (keep (other done)
               (or (not (memq other conditions)) (users-form? (statement-subject other)))))))))

(defun narrows? (statement earlier)
  (and (variable? (second statement))
       (eq (second statement) (second earlier))
       (all (relator (list (car statement) (car earlier))) (memq relator '(< > <= >= :in :integer)))
       (not (and (headed? statement :in) (headed? earlier :in)))))

;; A range on such a form is worth asserting, whereas absval(k) > 2 can only be a condition.
(defun users-form? (u) (and (form? u) (not (library-entry u))))

;; A parameter whose value is a variable stands for that variable. Any other is bound afresh.
(defun assert-temporarily (statement body)
  (let ((subject (statement-subject statement)))
    (match statement
      (('= _ right) :when (and (assq subject *bindings*)
                               (not (variable? (given-variable subject body t))))
       (push (first (bindings-for (list (cons subject (evaluate right))))) *bindings*))
      (_ (assert-statement statement nil)))))

(defun scope-with (scope overrides)
  (make-scope (append (scope-overrides scope) overrides) (scope-bindings scope)
              (scope-stand-ins scope)))

(defun within-scope (scope body)
  (let ((*bindings* (scope-bindings scope))
        (*qualified* (fold (names *qualified*) ((name rule) (scope-overrides scope))
                       (if (rule-source rule) (cons name names) names))))
    (call-with-rules (scope-overrides scope) body)))

(defun without-stand-ins (scope value) (with-values (scope-stand-ins scope) value))

(defun with-stand-in (variable value)
  (match value
    ((:verbatim inner . names) (fold (inner inner) (name names) (with-one-stand-in name inner)))
    (_ (if (eq value variable) value (with-one-stand-in variable value)))))

(defun with-one-stand-in (variable value)
  (if (free-of? value variable)
      value
      (let ((stand-in (or (car (find ((_ . other) *stand-ins*) (eq other variable)))
                          (fresh-variable))))
        (push (cons stand-in variable) *stand-ins*)
        (with-values (list (cons variable stand-in)) value))))

;;; The main statement of a command

;; Carries out STATEMENT under QUALIFIERS, and keeps only its own rules.
(defun assert-qualified (statement qualifiers)
  (let ((*overridden* nil))
    (each (simple (simple-statements statement))
      (if qualifiers
          (let* ((statements (qualifying-statements qualifiers))
                 (conditions (keep (other statements) (parameter-condition? other simple))))
            (assert-statement (with-conditions simple conditions)
                              (qualified-scope simple
                                               (keep (other statements)
                                                 (not (memq other conditions))))))
          (assert-statement simple nil)))))

;; A qualifier such as x+y > 0, which restricts the parameters though it is the range of none.
(defun parameter-condition? (qualifier main)
  (let ((subject (statement-subject qualifier))
        (left (statement-subject main)))
    (and (consp left)
         (not (variable? subject))
         (not (memq (car qualifier) '(= :local :constant)))
         (not (eq (last-item main) :nothing))
         (mentions-any? qualifier (free-variables left)))))

(defun with-conditions (main conditions)
  (if conditions
      (let ((tests (collect (condition conditions)
                     (bind (relator left . right) (if (headed? condition :also)
                                                      (second condition)
                                                      condition)
                       `(,relator ,(if (headed? left :bare) (second left) left) ,@right)))))
        (list (first main) (second main) (list :if (conjunction-tree tests) (third main))))
      main))

;; A range on a parameter of the main statement is its condition, and is kept from the other
;; qualifiers. Several such ranges add up.
(defun qualified-scope (main statements)
  (let* ((left (statement-subject main))
         (parameters (and (consp left) (free-variables left)))
         (ranges (keep (statement statements) (parameter-range? statement parameters))))
    (scope-of-statements
     (append (collect (range ranges) (list '= (statement-subject range) :nothing))
             (keep (statement statements) (not (member statement ranges)))
             (collect (range ranges) (if (headed? range :also) range (list :also range))))
     nil)))

(defun parameter-range? (statement parameters)
  (and (memq (statement-subject statement) parameters) (not (memq (car statement) '(= :local)))))

;;; WHERE-clauses

(defun evaluate-where (e)
  (let ((body e)
        (qualifiers nil))
    (while (headed? body :where)
      (push (third body) qualifiers)
      (setq body (second body)))
    (if (any (qualifier qualifiers) (dummy? (closed-over qualifier)))
        (closed-over e)
        (let* ((scope (scope-of qualifiers body))
               (value (within-scope scope
                                    (lambda () (without-stand-ins scope (evaluate-whole body))))))
          (or (waiting-where body qualifiers scope value) value)))))

;; The clauses stay if the body awaits an argument, or has a form that may yet depend on one of the
;; variables that they set. The body is then evaluated with those free, so that no clause is
;; applied twice.
(defun waiting-where (body qualifiers scope value)
  (let* ((hidden (collect ((name . _) (scope-overrides scope)) (list name)))
         (subjects (gather ((name) hidden) (and (variable? name) (list name))))
         (hides-subject? (lambda (u) (any (name subjects) (hidden-dependence? u name)))))
    (when (or (awaits-parameter? `(:all ,value ,@subjects)) (funcall hides-subject? value))
      (with-rules hidden
        (when-let ((u (let ((*bindings* (scope-bindings scope))) (attempt (evaluate body)))))
          (and (or (awaits-argument? subjects u) (funcall hides-subject? u))
               (fold (clause u) (qualifier qualifiers) (with-clause clause qualifier))))))))

;; A parameter whose argument is no variable has been given its value already.
(defun with-clause (u qualifier)
  (match qualifier
    (('= name right) :when (and (variable? name) (not (eq right :nothing)))
     (if (variable? (closed-over name))
         (list :where u (list '= (closed-over name) (evaluate right)))
         u))
    (_ (list :where u (closed-over qualifier)))))

(define-operators '((:where . evaluate-where)))
