;;; Commands, blocks and qualifiers.

(defun statement? (e)
  (match e
    (((or :qualified :repeated) inner . _) (statement? inner))
    (('= left _) (names-something? left))
    ((:truth (relator left _)) :when (memq relator '(< > <= >= :member :is :has-type))
     (declarable? left))
    ((:truth (:not (relator left _))) :when (memq relator '(= :member :is :has-type))
     (and (declarable? left) (not (euler? left))))
    (((or :parallel :in-turn :special :shown-as :notation :new-type) . _) t)))

(defun names-something? (left)
  (and (free-variables-or-forms? left)
       (not (and (consp left) (memq (car left) '(:seq :map-of :truth :each :choice))))
       (not (and (headed? left 'set) (headed? (second left) :seq)))))

;; A range or a type is asserted of a name, or of a form that is the user's own.
(defun declarable? (left)
  (match left
    ((:parallel . names) (all (name names) (declarable? name)))
    (_ :when (variable? left) (not (or (dummy? left) (literal? left) (eq left 'ws))))
    (_ (and (form? left) (not (library-entry left)) (not (primitive? (car left)))
            (not (type-word? (car left)))))))

;; Carries out a command that has been typed. USE is called with an expression that has a value.
(defun run-command (command use)
  (match command
    (('= 'ws e) (run-command e use))
    ((:repeated _ . clauses) (run-loop (loop-body command) clauses use))
    ((:qualified inner qualifier) :when (and (loop? inner) (not (statement? inner)))
     (call-qualified qualifier (lambda () (run-command inner use))))
    ((:qualified (:truth (:is e _)) qualifier)
     :when (any (item (qualifier-items qualifier)) (and (headed? item '=) (equal (second item) e)))
     (funcall use (top-level-text command)))
    (_ :when (misread-definition? command)
     (refuse "THE OPERATOR BINDS NO TIGHTER THAN =. TO DEFINE IT, PUT THE LEFT SIDE IN BRACKETS"))
    ((:truth (:is e pattern)) :when (has-shape-already? e) (match-at-top-level e pattern use))
    ((:truth (:not (:is e _))) :when (has-shape-already? e)
     (funcall use (top-level-text command)))
    ((:let . _) (refuse "LET BELONGS IN A BLOCK, BEFORE THE COMMANDS THAT IT IS FOR"))
    (_ :when (statement? command) (carry-out-statement command))
    (_ (funcall use (top-level-text (if (headed? command '=) (list :truth command) command))))))

;; Whether E is like p implies q=r, which is p implies (q=r), and has nothing to be a test of.
(defun misread-definition? (e)
  (match e
    ((:qualified inner _) (misread-definition? inner))
    ((head . operands) :when (declared-under :notations head)
     (when-let ((_ (null (last-item (declared-under :notations head))))
                (left (equation-start (last-item operands)))
                (names (cons left (all-but-last operands))))
       (and (all (name names) (atom name))
            (or (not (rules-of (form-key head)))
                (all (name names) (and (variable? name) (not (rules-of name))))))))))

(defun equation-start (e)
  (match e
    (('= left _) left)
    ((:truth ((or :and :or) left . _)) (equation-start left))))

(defun top-level-text (e) (localized (with-pattern-tests e nil nil) nil))

;; IS declares the shape of what has no value, and otherwise matches. A package only declares.
(defun has-shape-already? (e)
  (or (not (declarable? e)) (and (not *before-packages*) (not (equal (evaluate e) e)))))

;; The names of the pattern keep the parts that they fit.
(defun match-at-top-level (e pattern use)
  (let* ((names (with-locals (pattern-names pattern nil) nil))
         (found (outcome `(:and (:is ,(localized e nil) ,(localized pattern names))
                                ,(localized (cons :all-of (pattern-tests pattern nil nil))
                                            names)))))
    (each ((name . dummy) (and (headed? found :true) names))
      (when-let ((value (cadr (assq dummy (cdr found)))))
        (set-rules name (and (not (eq value name)) (list (simple-rule '= value))))
        (define-members name value pattern)))
    (funcall use (list :value (if (headed? found :undecided)
                                  (cdr found)
                                  (shown-truth (truth-of found)))))))

;; After u is [x<1>,...,x<n>], each x<i> is an element of the VALUE that the family x has taken.
(defun define-members (family value pattern)
  (when-let ((form (first (all-parts (lambda (part)
                                       (and (form? part) (eq (scripted-name part) family)))
                                     pattern))))
    (each ((selector . u) (match value
                            ((:vector . elements) (zip (interval 1 (length elements)) elements))
                            ((:map . _) (map-pairs value))))
      (carry-out-statement
       `(= (,(car form) ,@(if (cddr form) (cdr selector) (list selector))) (:quoted ,u))))))

;;; Loops

(defun loop? (e) (if (headed? e :qualified) (loop? (second e)) (headed? e :repeated)))

(defun run-loop (body clauses use)
  (if (statement? body)
      (carry-out-statement (localized `(:repeated ,body ,@clauses) nil))
      (bind (_ text . steps) (top-level-text (with-evaluations-done `(:repeated ,body ,@clauses)))
        (repeat-over steps nil (lambda () (funcall use text))))))

;; An equation in brackets is here a block of one statement. A relation on an index is a test.
(defun loop-body (loop)
  (let ((body (second loop))
        (indices (iterated-names loop)))
    (match body
      ((:truth (:not (_ left _))) :when (memq left indices) (list :truth body))
      ((:truth (_ left _)) :when (memq left indices) (list :truth body))
      ((:truth ('= left _))
       :when (or (variable? left) (and (consp left) (memq (car left) '(:select :selections)))
                 (not (computed? left)))
       (second body))
      (_ body))))

(defun repeat-over (clauses endless action)
  (unless (visit-steps clauses endless (lambda () (funcall action) nil))
    (refuse "THE ITERATION IS NOT OVER A SEQUENCE THAT IS KNOWN TO END")))

;; Whether E has a RETURN for the block around it, and so may end an endless loop.
(defun may-return? (e)
  (match e
    ((:leave _) t)
    (((or :commands :quoted) . _) nil)
    ((_ . parts) (any (part parts) (may-return? part)))))

(defun evaluate-repeated (e)
  (let ((body (loop-body e)))
    (repeat-over (cddr e) (may-return? body) (lambda () (run-step body))))
  +nil+)

;;; Statements

(defun carry-out-statement (statement)
  (match statement
    ((:repeated . _) (evaluate-repeated statement))
    ((:in-turn . statements) (each (statement statements) (carry-out-statement statement)))
    ((:special . names) (each (name names) (declare-under :specials name t)))
    ((:notation head pieces grouping)
     (declare-under :notations head pieces)
     (declare-under :groupings head grouping))
    ((:new-type name parameters syntax) (define-type name parameters syntax))
    (_ (carry-out-together (list statement)))))

;; Everything is worked out before any of the statements takes effect.
(defun carry-out-together (statements)
  (each (effect (gather (statement statements) (statement-effects statement nil)))
    (funcall effect)))

(defun statement-effects (statement qualifiers)
  (match statement
    ((:qualified inner qualifier) (statement-effects inner (cons qualifier qualifiers)))
    ((:in-turn . parts) (gather (part parts) (statement-effects part qualifiers)))
    ((:parallel ('= left _) (:truth (:not (:has-type name _))))
     :when (and (form? left) (memq name (cdr left)))
     (statement-effects (cons :qualified (cdr statement)) qualifiers))
    (_ (gather (item (qualifier-items statement))
         (cond ((and (headed? item '=) (assq (second item) *bindings*))
                (list (local-assignment (second item) (qualified-text (third item) qualifiers))))
               (t (item-effects (settled-text item)
                                (collect (qualifier qualifiers)
                                  (third (settled-text (list :qualified 0 qualifier)))))))))))

(defun qualified-text (e qualifiers)
  (fold (e e) (qualifier qualifiers) (list :qualified e qualifier)))

;; The statement as it must be kept: with % carried out, and local names replaced by their values.
(defun settled-text (item)
  (match item
    (('= (:selections whole . indices) right)
     (settled-text `(= ,(fold (part whole) (index indices) (list :select part index)) ,right)))
    (('= (:select whole _) _) :when (assq (outermost-whole whole) *bindings*) item)
    (_ (closed-text (with-evaluations-done item)))))

(defun outermost-whole (e) (if (headed? e :select) (outermost-whole (second e)) e))

(defun local-assignment (dummy e)
  (let ((binding (assq dummy *bindings*))
        (value (evaluate e)))
    (lambda () (rplacd binding (cons value *environment*)))))

;; Functions of no arguments that carry the statement out.
(defun item-effects (item qualifiers)
  (match item
    (('= left ('= middle right))
     (append (item-effects (list '= middle right) qualifiers)
             (item-effects (list '= left right) qualifiers)))
    (('= (:select whole selector) right)
     (item-effects-on-part whole selector (qualified-text right qualifiers)))
    (('= name right) :when (declares-layout? name right) (item-effects (list :is name right) nil))
    (('= left _) :when (and (primed-map left) (not qualifiers))
     (item-effects (primed-statement item) nil))
    (('= ('coerce name) types) (list (coercion-list-effect name types)))
    (('= (:folded operator body (:across (:from k (_ '<= low) (_ '<= high)))) right)
     (list (lambda () (assert-qualified `(= (,operator ,k ,low ,high ,body) ,right) nil))))
    ((:shown-as shown pattern) (list (lambda () (add-display-rule shown pattern qualifiers))))
    (_ (relation-effects item qualifiers))))

;; The effects of L r E, for each of the ten relators.
(defun relation-effects (item qualifiers)
  (match item
    ((:has-type name (:type :literal)) :when (variable? name)
     (list (lambda () (declare-under :literals name t))))
    (((or :has-type :is) left _) (declaration-effects left item qualifiers))
    ((:not ((or :has-type :is) left _)) (declaration-effects left item qualifiers))
    ((:not ('= left right)) (list (rule-effect :outside left (list :vector right) qualifiers)))
    ((:not (:member left range)) (list (rule-effect :outside left (range-text range) qualifiers)))
    ((:member left range) (list (rule-effect :in left (range-text range) qualifiers)))
    ((relator left right) :when (relation? item) (list (rule-effect relator left right qualifiers)))
    (_ (refuse item " IS NOT A STATEMENT"))))

;; The evaluator's ranges are vectors, so a set gives its sequence.
(defun range-text (e) (untyped (plain (evaluate (localized e nil)))))

(defun item-effects-on-part (whole selector e)
  (let ((value (with-component (plain (evaluate whole)) (selector-value selector)
                               (evaluate (localized e nil)))))
    (if (assq whole *bindings*)
        (list (local-assignment whole (list :value value)))
        (item-effects (list '= whole (list :quoted value)) nil))))

(defun coercion-list-effect (name types)
  (unless (headed? types :seq) (refuse "A COERCION LIST IS A SEQUENCE OF TYPES"))
  (let ((keyword (second (type-called name)))
        (sources (collect (type (cdr types)) (type-called type))))
    (lambda () (declare-under :coercions keyword sources))))

(defun declaration-effects (left test qualifiers)
  (unless (or (variable? left) (form? left))
    (refuse "ONLY A NAME OR A FORM CAN BE DECLARED, NOT " left))
  (unless (or *overridden* *before-packages*) (check-declaration left test))
  (cons (lambda ()
          (when *overridden* (push (rule-key left) *overridden*))
          (when (and (headed? test :has-type) (variable? left)) (drop-integer-range left))
          (declare-test left test)
          (when (headed? test :has-type) (declare-type left (third test) qualifiers)))
        (and (form? left)
             (equal test `(:has-type ,left (:type :integer)))
             (list (rule-effect :in left 'integers qualifiers)))))

;; The range that came with the type integer goes with it.
(defun drop-integer-range (name)
  (when (equal (declared-type name) '(:type :integer))
    (set-rules name (keep (rule (rules-of name))
                      (not (and (eq (rule-relator rule) :in) (eq (rule-value rule) 'integers)))))))

;; The rules that LEFT has already are coerced from here on, unless it is a package that declares.
(defun declare-type (left type qualifiers)
  (let ((key (rule-key left)))
    (when (form? left)
      (declare-under :form-types key (cons (cdr (rule-of-statement :has-type left type qualifiers))
                                           (declared-under :form-types key))))
    (unless *before-packages*
      (set-rules key (stack-rules (collect (rule (rules-of key)) (coercing key rule)) nil)))
    (when (and (variable? left) (equal type '(:type :integer)))
      (set-rules key (append (rules-of key) (list (simple-rule :in 'integers)))))))

(defun rule-effect (relator left right qualifiers)
  (match left
    ((:quoted inner) :when (or (variable? inner) (form? inner))
     (rule-effect relator inner right qualifiers))
    (_ :when (variable? left) (variable-effect relator left right qualifiers))
    (_ :when (and (eq relator :outside) (not (form? left)))
     (refuse "ONLY A NAME OR A FORM CAN BE GIVEN A RANGE, NOT " left))
    (_ :when (not (or (form? left) (arithmetic-left? left) (headed? left :df) (headed? left :int)))
     (refuse left " CANNOT BE THE LEFT SIDE OF A STATEMENT"))
    (_ (bind (key . rule) (rule-of-statement relator left right qualifiers)
         (when (and (form? left) (not (eq right :nothing)))
           (check-consistency left rule (rules-of key)))
         (lambda ()
           (when *overridden* (push key *overridden*))
           (if (eq right :nothing)
               (remove-rules-1974 key rule)
               (add-rule-1974 key (coercing key rule))))))))

;; A name keeps its rules of other relators, and a temporary rule hides them all.
(defun variable-effect (relator name right qualifiers)
  (when (and (literal? name) (not (declared-under :literals name)))
    (refuse name " DENOTES ITSELF, AND CANNOT BE CHANGED"))
  (let ((rule (and (not (eq right :nothing)) (variable-rule relator name right qualifiers))))
    (when (and rule (not *overridden*)) (check-consistency name rule (rules-of name)))
    (lambda ()
      (when *overridden* (push name *overridden*))
      (unless (or rule *overridden*) (declare-under :tests name nil))
      (set-rules name
                 (and rule
                      (cons rule (keep (other (rules-of name))
                                   (or (rule-condition rule)
                                       (not (relator-hides? relator (rule-relator other)))))))))))

;; Exclusions add up, and hide nothing.
(defun relator-hides? (relator other)
  (cond ((eq relator :outside) nil)
        ((memq other '(< > <= >=)) (eq (direction relator) (direction other)))
        (t (memq other (list '= relator)))))

(defun variable-rule (relator name right qualifiers)
  (bind (tests . definitions) (qualifier-parts (cons :commands (reverse qualifiers)) nil right)
    (let ((value (localized (qualified-by definitions (with-pattern-tests right nil nil)) nil)))
      (coercing name
                (rule-with (new-rule relator (if (eq relator '=) value (plain (evaluate value))))
                           :condition (and tests (localized (cons :all-of tests) nil)))))))

;;; Blocks

(defun run-step (command)
  (if (inner-statement? command) (carry-out-statement command) (evaluate command)))

(defun inner-statement? (command)
  (or (statement? command) (and (headed? command :repeated) (inner-statement? (second command)))))

(defun evaluate-commands (e)
  (second (catch :leave (list :ended (block-value (cdr e))))))

(defun block-value (commands)
  (match commands
    (nil +nil+)
    (((:let . statements) . others)
     (call-qualified (cons :let statements) (lambda () (block-value others))))
    ((last) :when (not (inner-statement? last)) (evaluate last))
    (((:truth test)) (evaluate (list :truth test)))
    ((('= left _)) (run-step (first commands))
     (if (or (variable? left) (and (form? left) (numbers? (cdr left)))) (evaluate left) +nil+))
    ((command . others) (run-step command) (block-value others))))

(defun evaluate-leave (e) (throw :leave (list :left (evaluate (second e)))))

;;; Qualified expressions

(defun evaluate-qualified (e) (call-with-value e #'identity))

;; Calls FUNCTION with the value of E, while any qualifiers of E are still in force.
(defun call-with-value (e function)
  (if (headed? e :qualified)
      (let* ((*bindings* *bindings*)
             (*stand-ins* nil)
             (overrides (collect (override (qualifier-overrides (third e)))
                          (without-self-reference override)))
             (pairs *stand-ins*)
             (finish (lambda (u) (funcall function (with-values pairs u)))))
        (call-with-local-rules overrides (lambda () (call-with-value (second e) finish))))
      (funcall function (evaluate-whole e))))

;; Calls BODY with the rules of the qualifier in force, and then takes them away.
(defun call-qualified (qualifier body)
  (let* ((*bindings* *bindings*)
         (overrides (qualifier-overrides qualifier)))
    (if overrides (call-with-local-rules overrides body) (funcall body))))

;; In y**2 where y=y+1, and where an argument brings the second y, a stand-in holds that one.
(defun without-self-reference (override)
  (match override
    ((name rule . others) :when (and (variable? name) (eq (rule-relator rule) '=)
                                     (not (rule-condition rule))
                                     (not (free-of? (value-without-quote rule) name)))
     `(,name ,(rule-with rule :value (with-stand-in name (evaluate (rule-value rule)))) ,@others))
    (_ override)))

(defun value-without-quote (rule) (match (rule-value rule) ((:quoted u) u) (u u)))

(defun qualifier-overrides (qualifier)
  (let ((outer *environment*)
        (*overridden* (list :tests)))
    (run-qualifier qualifier)
    (let ((overrides (and (not (eq outer *environment*))
                          (collect (name (remove-duplicates *overridden*))
                            (cons name (dictionary-get *environment* name))))))
      (setq *environment* outer)
      overrides)))

(defun run-qualifier (qualifier)
  (match (unwrapped qualifier)
    ((:commands . commands) (each (command commands) (run-qualifier command)))
    ((:let . statements)
     (let ((values (collect (statement statements)
                     (and (headed? statement '=) (variable? (second statement))
                          (evaluate (third statement))))))
       (each ((statement . value) (zip statements values))
         (cond ((not value) (run-qualifier statement))
               ((dummy? (second statement)) (bind-local (second statement) value))
               (t (run-qualifier (list '= (second statement) (list :quoted value))))))))
    (('= name right) :when (assq name *bindings*) (rebind-local name right))
    (test :when (headed? (first (conjuncts test)) :is)
     (match (outcome test)
       ((:true . bindings) (setq *bindings* bindings))
       (_ (bind (_ e pattern) (first (conjuncts test))
            (refuse (closed-text e) " DOES NOT HAVE THE SHAPE " pattern)))))
    (e :when (or (variable? e) (and (consp e) (memq (car e) '(:select :selections :quoted solve))))
       (run-qualifier (stored-block e)))
    ((:parallel . _) :when (any (item (qualifier-items qualifier))
                             (and (consp item) (assq (second item) *bindings*)))
     (each (item (qualifier-items qualifier)) (run-qualifier item)))
    (statement (carry-out-statement statement))))

;; A parameter whose value is a name stands for that name. Any other is bound afresh.
(defun rebind-local (dummy right)
  (let ((old (evaluate dummy))
        (value (evaluate right)))
    (if (and (variable? old) (may-be-parameter? old))
        (run-qualifier (list '= old (list :quoted value)))
        (bind-local dummy value))))

;; The block that E names, or the statements that its value is, as a solution is.
(defun stored-block (e)
  (let ((stored (and (variable? e) (stored-expression e))))
    (if (and (consp stored) (or (memq (car stored) '(:commands :truth)) (statement? stored)))
        stored
        (let* ((value (plain (evaluate e)))
               (equations (if (vector? value) (elements value) (list value))))
          (unless (all (equation equations) (headed? equation '=))
            (refuse (closed-text e) " IS NOT A STATEMENT OR A BLOCK OF THEM"))
          (cons :commands (collect ((_ left right) (reverse equations))
                            (list '= left (list :quoted right))))))))

(define-operators
 '((:commands . evaluate-commands) (:qualified . evaluate-qualified) (:leave . evaluate-leave)
   (:repeated . evaluate-repeated) (:let . evaluate-misplaced) (:special . evaluate-misplaced)
   (:in-turn . evaluate-misplaced) (:shown-as . evaluate-misplaced)))
