;;; Making replacement rules as section 3 of the paper does, and trying them.
;;; The right side is kept as it was written, and so is the condition.

;; The operators that mean more here than in 1971, because they may have rules: see operators.lisp.
(defconstant +language-1974+
  (make-language '((+ . evaluate-sum-by-rules) (:df . evaluate-derivative-by-rules)
                   (:int . evaluate-integral-by-rules))))

(defun new-rule (relator value) (rule-with (simple-rule relator value) :language +language-1974+))

;; Whether the rule is matched as this language matches. A table entry or a term rule is not.
(defun rule-1974? (rule) (headed? (rule-signature rule) 1974))

;;; Qualifiers

;; The statements of a qualifier, in order. In (a,b raf) the names share the test that follows.
(defun qualifier-items (qualifier)
  (match (unwrapped qualifier)
    ((:commands . commands) (gather (command commands) (qualifier-items command)))
    ((:parallel ('= name start) . others) :when (memq :dots others)
     `((:member ,name (:seq ,start ,@others))))
    ((:parallel . statements) (with-shared-tests statements))
    ((relator (:parallel . subjects) right) :when (not (eq relator '=))
     (collect (subject subjects) (list relator subject right)))
    ((:not (relator (:parallel . subjects) right))
     (collect (subject subjects) (list :not (list relator subject right))))
    (item (list item))))

(defun with-shared-tests (statements)
  (fold (items nil) (statement (reverse statements))
    (append (match (and (variable? statement) (first items))
              ((:not (relator _ right)) `((:not (,relator ,statement ,right))))
              ((relator _ right) :when (or (relation? (first items)) (test? (first items)))
               `((,relator ,statement ,right)))
              (_ (qualifier-items statement)))
            items)))

(defun test? (item)
  (and (consp item) (memq (car item) '(< > <= >= :member :is :has-type :not :and :or :folded))))

;; (tests . definitions). An equation is a test if it is about the PARAMETERS alone. BODY is the
;; expression that is qualified.
(defun qualifier-parts (qualifier parameters &optional body)
  (let* ((items (qualifier-items qualifier))
         (known (names-known parameters items))
         (tests (keep (item items) (rule-test? item known body))))
    (cons tests (keep (item items) (not (memq item tests))))))

(defun names-known (parameters tests)
  (local-names (names-bound-by (cons :all-of tests) (with-locals parameters nil))))

(defun rule-test? (item parameters body)
  (match item
    (('= left _) :when (variable? left) (or (dummy? left) (memq left parameters)))
    (('= left _) (and (computed? left) (not (redefined? left parameters body))))
    ((:qualified ('= . _) _) nil)
    (_ (or (test? item) (form? item)))))

;; The forms of the library that a rule's qualifier can only test, with the elementary functions.
(defconstant +reserved-forms+
  '(absval approx binomial ceiling coeff complement den det diff fact factor floor freeof gcd im
    integer integrate intersection invlaplace laplace ldesolve limit member-of num numfactor
    partfrac prod rank re resultant signum simplify solve sqrt sum taylor trace transpose trigsimp
    union))

;; Whether an equation on a form of the library gives that name a local meaning of the user's own.
;; It does if it says nothing of the PARAMETERS, or if BODY has a form that it could replace.
(defun redefined? (left parameters body)
  (and (form? left)
       (library-entry left)
       (not (or (memq (car left) +reserved-forms+) (get (car left) 'elementary)))
       (not (rules-of (rule-key left)))
       (or (not (mentions-any? left parameters))
           (find-part (lambda (part)
                        (and (headed? part (car left))
                             (all ((pattern . u) (zip (cdr left) (cdr part)))
                               (or (variable? pattern) (equal pattern u)))))
                      body))))

;; Whether a left side already has a meaning, which a local rule would hardly be meant to hide.
(defun computed? (left)
  (or (not (form? left))
      (library-entry left)
      (and (not (scripted-name left)) (rules-of (rule-key left)))
      (declared-under :notations (car left))))

(defun qualified-by (definitions e)
  (if definitions `(:qualified ,e (:commands ,@definitions)) e))

;;; The names that IS and CASES bind are restricted as parameters are

;; The tests on the names that PATTERN binds: those among TESTS, and those that they have already.
;; The KNOWN names are bound elsewhere.
(defun pattern-tests (pattern tests known)
  (let* ((names (simple-pattern-names pattern known))
         (own (keep (test tests) (mentions-any? test names))))
    (remove-duplicates (append (inherited-tests names own) own))))

;; An index of a map or of an ellipsis has no one value to test, so such patterns give no names.
(defun simple-pattern-names (pattern known)
  (and (not (find-part (lambda (part)
                         (or (eq part :dots)
                             (and (consp part)
                                  (memq (car part) '(:map-of :map-each :each :such-that)))))
                       pattern))
       (keep (name (pattern-names pattern nil)) (not (memq name known)))))

;; E with each of its patterns followed by its tests.
(defun with-pattern-tests (e tests known)
  (match e
    ((:is _ pattern) (if-let (own (pattern-tests pattern tests known)) `(:and ,e ,@own) e))
    ((:cases subject . arms)
     `(:cases ,subject ,@(collect (arm arms) (arm-with-pattern-tests arm tests known))))
    ((:qualified body qualifier) (list :qualified (with-pattern-tests body tests known) qualifier))
    ((:quoted _) e)
    ((head . parts) (cons head (collect (part parts) (with-pattern-tests part tests known))))
    (_ e)))

(defun arm-with-pattern-tests (arm tests known)
  (bind (_ pattern body . qualifiers) arm
    (let ((own (append (and (consp pattern) (pattern-tests pattern tests known)) qualifiers)))
      `(:arm ,pattern ,(with-pattern-tests body tests known)
             ,@(if (equal own qualifiers) qualifiers (list (cons :commands own)))))))

(defun names-matched-in (e known)
  (match e
    ((:is _ pattern) (simple-pattern-names pattern known))
    ((:cases _ . arms)
     (gather ((_ pattern body . _) arms)
       (append (simple-pattern-names pattern known) (names-matched-in body known))))
    ((_ . parts) (gather (part parts) (names-matched-in part known)))))

;;; Left sides

;; (key pattern...). The rules for an operator are under its sign, as those for a form are.
(defun left-parts (left)
  (match left
    (('+ a ('- b)) (list (form-key '-) a b))
    (('- a) (list (form-key '-) a))
    (((or '+ '*) a b . others) :when others
     (left-parts `(,(car left) ,(all-but-last left) ,(last-item left))))
    ((:int variable u) (list (form-key :int) variable u))
    ((head . patterns) (cons (form-key (usual-name head)) patterns))))

(defun arithmetic-left? (left) (and (consp left) (memq (car left) '(+ - * / **))))

;; Whether a rule on an operator is for operands that are not scalars.
(defun aggregate-rule? (left tests)
  (find-part (lambda (part)
               (match part
                 ((:type keyword . _)
                  (not (memq keyword '(:integer :real :ran :poly :raf :scalar :constant :identifier
                                       :form :literal :expression :arbitrary))))
                 (((or :seq :each :such-that :map-of :map-each :map-such :string :type-named) . _)
                  t)
                 ((head . _) (and (form? part) (type-definition (keyword-for head))))))
             (cons :all (cons left (keep (test tests) (not (headed? test :member)))))))

;; (key . rule) for the statement LEFT RELATOR RIGHT under its QUALIFIERS.
(defun rule-of-statement (relator left written qualifiers)
  (let* ((items (gather (qualifier (reverse qualifiers)) (qualifier-items qualifier)))
         (literals (gather (item items) (and (literal-declaration? item) (list (second item)))))
         (parameters (keep (name (pattern-names left nil)) (not (memq name literals))))
         (others (keep (item items) (not (literal-declaration? item))))
         (plain-rule (without-layouts parameters written others))
         (right (car plain-rule))
         (parts (qualifier-parts (cons :commands (cdr plain-rule))
                                 (names-known parameters (inherited-tests parameters others))
                                 (cons :all (cons right (right-sides (cdr plain-rule))))))
         (guard (and (headed? right :choice) (null (cddr right)) (second right)))
         (own (append (car parts) (and guard (list (second guard)))))
         (known (append parameters (names-matched-in (cons :all own) parameters)))
         (body (if guard (third guard) right))
         (inner (let ((matched (names-matched-in body known)))
                  (keep (test own) (mentions-any? test matched))))
         (tests (append (remove (own-type-test left) (inherited-tests known own))
                        (keep (test own) (not (memq test inner)))))
         (names (names-bound-by (cons :all-of tests) (with-locals parameters '((nil)))))
         (condition (and tests (localized (guarded-by (cdr parts) (cons :all-of tests)) names)))
         (value (localized (qualified-by (cdr parts) (with-pattern-tests body inner known)) names)))
    (if (and (arithmetic-left? left) (not (aggregate-rule? left tests)))
        (term-rule (localized left names) value condition)
        (bind (key . patterns) (left-parts (localized-parts left names))
          (cons key (rule-from relator (with-coercion left patterns value) condition patterns))))))

;; With a declared tps, the coercion rule tps(a)=... is for what has the layout but not the type.
(defun own-type-test (left)
  (and (form? left) `(:has-type ,(second left) (:type ,(keyword-for (car left))))))

(defun right-sides (items) (gather (item items) (and (headed? item '=) (cddr item))))

;; What has been declared of the parameters, but for a type that the rule's own TESTS replace.
(defun inherited-tests (parameters tests)
  (gather (name parameters)
    (and (not (typed-by? tests name)) (keep (test (parameter-tests name)) (not (layout-in test))))))

(defun typed-by? (tests name)
  (any (test tests) (and (headed? test :has-type) (eq (second test) name))))

;; The local definitions are in force for the tests only if the tests have need of them.
(defun guarded-by (definitions tests)
  (if (any (definition definitions)
        (and (headed? definition '=) (mentions? tests (second definition))))
      (qualified-by definitions tests)
      tests))

(defun with-coercion (left patterns value)
  (cond ((and (form? left) (type-word? (car left)))
         `(:as-type ,value ,(keyword-for (car left)) ,@(all-but-last patterns)))
        (t value)))

;; A rule whose parameters are all numbers is an entry of a table, as in 1971.
(defun rule-from (relator value condition patterns)
  (let ((numbers (and patterns
                      (not condition)
                      (not (free-variables-or-forms? (cons :all patterns)))
                      (attempt (evaluate-all patterns)))))
    (if (and numbers (numbers? numbers))
        (rule-with (new-rule relator value) :parameters numbers :signature (list numbers))
        (rule-with (new-rule relator value) :condition condition :parameters patterns
                   :signature (list 1974 (concat patterns) (concat condition))
                   :matcher (if (optional-parameters patterns condition)
                                'try-with-defaults
                                'try-coercion-or-rule)))))

;; A rule such as cos(x)**2=1-sin(x)**2 is applied in the pattern-matching phase.
(defun term-rule (left value condition)
  (let ((pattern (term-shape left)))
    (match (keep ((base . _) (pattern-factors pattern 1)) (not (rationalp base)))
      (nil (refuse "THE LEFT SIDE " left " IS A NUMBER"))
      (((base . 1)) :when (and (dummy? base) (not condition))
       (refuse "THE PATTERN " left " FITS EVERYTHING. DECLARE " base " LITERAL")))
    (cons :patterns
          (rule-with (new-rule '= value) :condition condition :parameters (list pattern)
                     :signature (list (list (concat left) (concat condition)))))))

(defun term-shape (e)
  (if (arithmetic-left? e)
      (cons (car e) (collect (part (cdr e)) (term-shape part)))
      (algebraic-pattern e)))

;; A new rule hides one with the same left side and condition. A user's rule on an operator holds in
;; 1971 too, which then borrows this language's operators.
(defun add-rule-1974 (key rule)
  (when (and (memq (get key 'form-head) '(- :df :int)) (rules-of :system-rules))
    (set-rules :language (make-language (language-operators +language-1974+))))
  (let ((old (rules-of key)))
    (set-rules key
               (if (indexed? rule)
                   (stack-rules (list rule) old)
                   (stack-rules (cons rule (keep (other old) (not (same-left? rule other))))
                                nil)))))

(defun same-left? (a b)
  (and (eq (rule-relator a) (rule-relator b))
       (not (eq (rule-relator a) :outside))
       (equal (rule-signature a) (rule-signature b))))

;; L= takes away the rules with that left side; and all of them, with the form's declarations, if it
;; has only parameters.
(defun remove-rules-1974 (key rule)
  (let ((general (and (not (eq key :patterns))
                      (not (rule-condition rule))
                      (all (pattern (rule-parameters rule)) (dummy? pattern)))))
    (when (and general (declared-under :tests key) (not *overridden*))
      (declare-under :tests key nil)
      (declare-under :form-types key nil))
    (set-rules key
               (stack-rules (keep (other (rules-of key))
                              (or (system-rule? key other)
                                  (not (or (same-left? rule other)
                                           (and general
                                                (eq (length (rule-parameters rule))
                                                    (length (rule-parameters other))))))))
                            nil))))

;; L <- R is a rule for the display alone: see notation.lisp.
(defun add-display-rule (shown pattern qualifiers)
  (let* ((parameters (pattern-names pattern nil))
         (tests (cons :all-of (car (qualifier-parts (cons :commands qualifiers) parameters))))
         (names (names-bound-by tests (with-locals parameters '((nil))))))
    (when (memq pattern parameters) (refuse "THE PATTERN " pattern " FITS EVERYTHING"))
    (set-rules :display-rules
               (cons (collect (e (list shown pattern tests)) (localized e names))
                     (rules-of :display-rules)))))

;;; Trying a rule

;; With OPTIONAL parameters, this is the second try of TRY-WITH-DEFAULTS.
(defun try-rule-of-1974 (rule u &optional optional)
  (let ((*bindings* nil)
        (*language* +language-1974+)
        (*optional* (collect ((dummy . _) optional) dummy))
        (*steps-left* nil)
        (*depth* (depth-within (if (consp u) (car u) u))))
    (catch :uncertain
      (with-defaults optional
        (lambda ()
          (fit-all (rule-parameters rule) (and (consp u) (cdr u))
                   (lambda ()
                     (and (or (not optional) (last-resort? rule u))
                          (satisfy (or (rule-condition rule) 1)
                                   (lambda () (cons rule *bindings*)))))))))))

(defun try-with-defaults (rule u)
  (or (try-coercion-or-rule rule u)
      (try-rule-of-1974 rule u (optional-parameters (rule-parameters rule) (rule-condition rule)))))

;; Defaults serve only if no rule fits U as it stands, and if the right side does not have U again,
;; as that of f(a*t)=a*f(t) has f(t).
(defun last-resort? (rule u)
  (not (or (any (other (rules-of (rule-key u)))
             (and (eq (rule-relator other) '=)
                  (match (if (eq (rule-matcher other) 'try-with-defaults)
                             (try-coercion-or-rule other u)
                             (try-rule other u))
                    ((found . _) (not (eq found :undecided))))))
           (find-part (lambda (part)
                        (and (headed? part (car u))
                             (not (find-part (lambda (inner) (headed? inner (car u)))
                                             (cons :all (cdr part))))
                             (equal (attempt (plain-values (cdr part))) (cdr u))))
                      (rule-value rule)))))

;; The form f(x) is x itself, if x already has the type f.
(defun try-coercion-or-rule (rule u)
  (let ((value (rule-value rule))
        (given (and (consp u) (last-item u))))
    (if (and (headed? value :as-type)
             (headed? given :typed)
             (eq (second given) (third value))
             (equal (drop 3 given) (all-but-last (cdr u))))
        (list (simple-rule '= (list :value given)))
        (try-rule-of-1974 rule u))))
