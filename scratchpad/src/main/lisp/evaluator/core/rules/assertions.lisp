;;; Making and removing replacement rules.
;;;
;;; A statement's left side gives the key and the patterns. Its variables that have no value are the
;;; parameters, and their present ranges become the rule's condition. The right side goes through
;;; the input pass, and each branch of an IF makes a rule of its own. A new rule is put in front,
;;; and the older ones that it covers entirely are dropped.

;; Carries out a simple statement. Its rules are made in SCOPE, if there is one.
(defun assert-statement (statement scope)
  (let* ((adding (headed? statement :also))
         (simple (if adding (second statement) statement))
         (updates (if scope
                      (within-scope scope (lambda () (statement-updates simple scope adding)))
                      (statement-updates simple nil adding))))
    (each ((name . update) updates)
      (when *overridden* (push name *overridden*))
      (set-rules name (funcall update name)))))

;; Pairs of a name and a function that gives its new rules. All are made before any takes effect.
(defun statement-updates (statement scope adding)
  (match statement
    ((:local left)
     (list (cons (subject-variable left) (lambda (_) (list (simple-rule :local nil))))))
    ((:constant left)
     (let ((variable (subject-variable left)))
       (variable-updates variable (list (simple-rule '= variable)) adding)))
    ((:integer left) (statement-updates (list :in left 'integers) scope adding))
    ((relator (:vector . members) right)
     (gather (member members) (statement-updates (list relator member right) scope adding)))
    ((_ (:bare left) _) (refuse-barely "THE LEFT SIDE " left " IS A SUM WITHOUT BRACKETS"))
    (('= (:element name . indices) right) :when (and (variable? name) (not (eq right :nothing)))
     (element-updates name (collect (index indices) (evaluate index))
                      (right-side-value '= right scope)))
    ((relator left right) :when (variable? left)
     (let ((variable (subject-variable left)))
       (unless (or adding *overridden* (eq right :nothing)) (notice-dropped-range variable relator))
       (variable-updates variable (variable-rules variable relator right scope) adding)))
    (('= (head _) :nothing) :when (get head 'removal)
     (list (funcall (get head 'removal) (second statement))))
    ((relator left right)
     (with-rules (and (e-as-parameter? left right) (e-as-variable))
       (list (form-update relator left right scope))))))

;; The vector is read when the update takes effect, so that one statement can set several elements.
(defun element-updates (name indices value)
  (list (cons (subject-variable name)
              (lambda (variable)
                (variable-rules variable '=
                                (list :value (with-element (evaluate name) indices value)) nil)))))

;; The vector V with VALUE at the INDICES. Vectors fill this.
(defhook with-element (v indices value))

;; In g(a,e)=a*(1-e**2) the e is a parameter, but in log(e)=1 it is Euler's number.
(defun e-as-parameter? (left right)
  (and (form? left) (memq 'e (cdr left)) (constant-e?) (not (free-of? right 'e))))

(defun subject-variable (left)
  (unless (variable? left) (refuse left " IS NOT A VARIABLE"))
  (or (and *overridden* (enclosing-turn left)) (stands-for left) (own-variable left)))

;;; Right sides

;; The pairs (condition . expression) that the IF-clauses of a right side make, first first.
(defun branches (right)
  (match right
    ((:if condition then . else) (cons (cons condition then) (and else (branches (first else)))))
    ((:quote (:if . _))
     (collect ((condition . e) (branches (second right))) (cons condition (list :quote e))))
    (_ (list (cons nil right)))))

;; A condition is stored unevaluated, but for the values that will be gone when it is needed.
(defun stored-condition (condition scope)
  (substitute (gather ((name rule) (and scope (scope-overrides scope)))
                (and rule (variable? name) (not (get name 'form-head)) (eq (rule-relator rule) '=)
                     (list (cons name (rule-value rule)))))
              (closed-over condition)))

(defun right-side-value (relator e scope)
  (let ((value (if (eq relator :in) (checked-range (evaluate-range e)) (evaluate-whole e))))
    (if scope (without-stand-ins scope value) value)))

;;; Variables

(defun variable-rules (variable relator right scope)
  (and (not (eq right :nothing))
       (collect ((condition . e) (branches right))
         (let* ((value (right-side-value relator e scope))
                (temporary (and *overridden* (eq relator '=)))
                (derived (and temporary
                              (not condition)
                              (not (equal value e))
                              (free-of? (closed-over e) variable))))
           (when (and (eq variable 'evmode) (eq relator '=)) (check-phases value))
           (rule-with (simple-rule relator (if temporary (with-stand-in variable value) value))
                      :condition (and condition (stored-condition condition scope))
                      :source (and derived (closed-over e)))))))

;; After n integer, n > 0 is likely to be meant as a further range, and x < 1 after x > 0.
(defun notice-dropped-range (variable relator)
  (when-let ((old (and (not (eq relator '=))
                       (find (rule (rules-of variable))
                         (and (memq (rule-relator rule) '(< > <= >= :in))
                              (not (eq (direction (rule-relator rule)) (direction relator))))))))
    (notice "This range replaces the earlier one, "
            (if (eq (rule-value old) 'integers)
                (list :integer variable)
                (list (rule-relator old) variable (rule-value old)))
            ". To have both, join them with &.")))

;; If the last new rule has no condition, the earlier rules can never apply, and are dropped.
(defun variable-updates (variable rules adding)
  (list (cons variable
              (if (and rules (or adding (rule-condition (last-item rules))))
                  (lambda (name) (append rules (rules-of name)))
                  (lambda (_) rules)))))

;;; Left sides

;; A left side as patterns, the PARAMETERS that are dummies in them, and the key of its rules.
;; BOUND is the variable of a sum or an integral.
(defrecord left key patterns parameters bound)

;; An operator that may stand on the left has a function in the table LEFT-SIDE.
(defun analyse-left (e)
  (match e
    ((head . _) :when (get head 'left-side) (funcall (get head 'left-side) e))
    ((head . arguments) :when (form? e) (left-with (form-key (usual-name head)) arguments nil))
    (((or '+ '- '* '/ '** :quote) . _) :when (free-variables-or-forms? e) (term-left e))
    (_ :when (free-variables-or-forms? e) (refuse e " CANNOT BE THE LEFT SIDE OF A STATEMENT"))
    (_ (refuse-barely "THE LEFT SIDE " e " IS A NUMBER. TO TEST A RELATION, PUT IT IN BRACKETS"))))

;; For an operator whose first operand is its variable.
(defun bound-left (e) (left-with (form-key (car e)) (cdr e) (list (second e))))

(defun free-variables-or-forms? (e)
  (find-part (lambda (part) (or (variable? part) (form? part))) e))

(defun left-with (key expressions bound)
  (let ((parameters
         (remove-duplicates (append bound (gather (e expressions) (pattern-variables e))))))
    (make-left key (collect (e expressions) (argument-pattern e parameters)) parameters bound)))

(defun term-left (e)
  (let* ((parameters (pattern-variables e))
         (pattern (if (headed? e :quote)
                      (list :quote (pattern-of e nil))
                      (term-pattern e parameters))))
    (match (keep ((base . _) (pattern-factors pattern 1)) (not (rationalp base)))
      (((base . 1)) :when (dummy? base)
       (refuse "THE PATTERN " e " FITS EVERYTHING. DECLARE " base " CONSTANT, OR QUOTE IT")))
    (make-left :patterns (list pattern) parameters nil)))

;; The variables of E that range over something, and so are parameters.
(defun pattern-variables (e)
  (remove-duplicates
   (cond ((headed? e :quote) nil)
         ((consp e) (gather (part (cdr e)) (pattern-variables part)))
         ((and (variable? e) (not (assq e *bindings*)) (not (constant? e)))
          (when (any (rule (rules-of e)) (rule-condition rule))
            (refuse-barely "THE PARAMETER " e " HAS A RANGE THAT DEPENDS ON A CONDITION"))
          (and (all (rule (rules-of e)) (not (memq (rule-relator rule) '(= :is)))) (list e))))))

;; E with dummies for its PARAMETERS, and values for the parts that have none.
(defun pattern-of (e parameters)
  (match e
    ((:quote quoted) (closed-over quoted))
    (_ :when (memq e parameters) (dummy-for e))
    (_ :when (not (mentions-any? e parameters)) (canonical (evaluate e)))
    (('+ variable amount) :when (and (memq variable parameters)
                                     (rules-of variable)
                                     (fixp (simplified amount)))
     (list :offset (dummy-for variable) (simplified amount)))
    (('sqrt u) (list '** (pattern-of u parameters) (ratio 1 2)))
    (('exp u) (list '** (euler) (pattern-of u parameters)))
    ((head . _) :when (get head 'pattern) (funcall (get head 'pattern) e parameters))
    ((head . parts) :when (form? e)
     (cons (usual-name head) (collect (part parts) (argument-pattern part parameters))))
    ((head . parts) (cons head (collect (part parts) (pattern-of part parameters))))))

;; An argument such as n*pi, which is linear in one parameter that has a range, also fits whatever
;; makes that parameter an integer.
(defun argument-pattern (e parameters)
  (let ((pattern (pattern-of e parameters)))
    (or (match (and (consp pattern)
                    (memq (car pattern) '(+ - * /))
                    (keep (parameter parameters) (mentions? e parameter)))
          ((parameter) :when (rules-of parameter)
           (when-let ((u (attempt (simplified pattern)))
                      (line (linear-in u (dummy-for parameter))))
             (list :solvable pattern (dummy-for parameter) (car line) (cdr line)))))
        pattern)))

;; The factors of a term keep their places, even those that have no dummy.
(defun term-pattern (e parameters)
  (match e
    (('** base exponent) (list '** (term-pattern base parameters) (pattern-of exponent parameters)))
    (((or '+ '- '* '/) . parts)
     (cons (car e) (collect (part parts) (term-pattern part parameters))))
    (_ (pattern-of e parameters))))

(defun usual-name (head) (or (get head 'usual-name) head))

;;; Forms and terms

(defun form-update (relator e right scope)
  (unless (or (eq relator '=) (form? e) (not (free-variables-or-forms? e)))
    (refuse "ONLY A VARIABLE OR A FORM CAN BE GIVEN A RANGE, NOT " e))
  (when (headed? e 'ws) (refuse "A NUMBERED VALUE CANNOT BE CHANGED"))
  (let* ((left (analyse-left e))
         (signature (left-signature left)))
    (when (and (form? e) (not *overridden*))
      (each (name (cdr e)) (notice-false-parameter name left right)))
    (cons (left-key left)
          (if (eq right :nothing)
              (lambda (name)
                (unless (any (rule (rules-of name)) (covers? signature rule))
                  (notice "No rule has the left side " e " with these ranges, so none is removed."))
                (stack-rules (keep (rule (rules-of name)) (not (covers? signature rule))) nil))
              (let ((rules (form-rules left relator right scope signature)))
                (lambda (name) (with-new-rules rules right (rules-of name))))))))

;; An argument of the LEFT side that the RIGHT side uses in a way that will not work.
(defun notice-false-parameter (name left right)
  (cond ((not (variable? name)) nil)
        ((memq name (left-parameters left))
         (when (and (find-part (lambda (part) (headed? part name)) right)
                    (not (or (get name 'library) (eq (form-key name) (left-key left)))))
           (notice "The parameter " name " cannot stand for a function, as it can in 1974.")))
        ((and (rules-of name) (not (constant? name)) (not (index-in-use? name))
              (not (assq name *bindings*)) (mentions? right name))
         (notice name " has a value, so it is no parameter: the rule is for that value alone."))))

;; An indexed rule shadows an older one without removing it, so that a large table is built in
;; linear time.
(defun with-new-rules (rules right old)
  (if (indexed? (first rules))
      (stack-rules rules old)
      (stack-rules (append rules (keep (rule old) (not (superseded? rule rules right)))) nil)))

;; The conditions that the ranges of the parameters set.
(defun range-conditions (left)
  (gather (parameter (left-parameters left))
    (and (not (memq parameter (left-bound left)))
         (append (collect (bound (left-bound left)) (list :free-of parameter bound))
                 (gather (rule (reverse (rules-of parameter)))
                   (match (list (rule-relator rule) (rule-value rule))
                     (((or :local :open :dummy) _) nil)
                     ((:in 'integers) (list (list :integer parameter)))
                     ((relator value) (list (list relator parameter value)))))))))

(defun form-rules (left relator right scope signature)
  (let* ((parameters (left-parameters left))
         (dummies (collect (parameter parameters) (cons parameter (dummy-for parameter))))
         (ranges (range-conditions left)))
    (collect ((condition . e) (branches right))
      (with-rules (append (collect (variable (left-bound left)) (list variable))
                          (and (headed? right :if) (list (list (left-key left)))))
        (let ((value (if parameters
                         (parameterized-value left relator e scope)
                         (right-side-value relator e scope)))
              (tests (append ranges (and condition (list (stored-condition condition scope))))))
          (rule-with (simple-rule relator value)
                     :condition (substitute dummies (conjunction-tree tests))
                     :parameters (left-patterns left)
                     :signature signature))))))

(defun parameterized-value (left relator e scope)
  (let* ((parameters (left-parameters left))
         (temporary (gather ((name . _) (and scope (scope-overrides scope)))
                      (and (not (memq name parameters)) (list name))))
         (value (value-on-input parameters e
                                (lambda (text)
                                  (settled-by-qualifiers (right-side-value relator text scope)
                                                         temporary)))))
    (if (headed? e :quote) (quoted-right-side value parameters (left-key left)) value)))

(defun conjunction-tree (conditions)
  (if (cdr conditions) (cons :and conditions) (first conditions)))

;;; Rules that a new statement subsumes

;; (patterns . ranges) with the dummies numbered, so that f(x) and f(y) are the same left side.
(defun left-signature (left)
  (let* ((parameters (left-parameters left))
         (numbered (collect (n (interval 1 (length parameters))) (dummy-for n)))
         (names (append (zip parameters numbered)
                        (zip (collect (parameter parameters) (dummy-for parameter)) numbered))))
    (cons (collect (pattern (left-patterns left)) (substitute names pattern))
          (collect (condition (range-conditions left))
            (with-standard-dummies (substitute names condition) 1)))))

(defun covers? (signature rule)
  (or (equal signature (rule-signature rule))
      (bind (patterns . ranges) signature
        (and (null ranges)
             (or (equal patterns (car (rule-signature rule)))
                 (and (eq (length patterns) (length (rule-parameters rule)))
                      (all (pattern patterns) (dummy? pattern))
                      (equal patterns (remove-duplicates patterns))))))))

(defun superseded? (old rules right)
  (let ((last (last-item rules)))
    (and (eq (rule-relator old) (rule-relator last))
         (covers? (rule-signature last) old)
         (or (null (car (last-item (branches right))))
             (any (new rules) (equal (rule-condition new) (rule-condition old)))))))
