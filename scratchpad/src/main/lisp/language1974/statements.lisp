;;; Commands, blocks and qualifiers.

(defun statement? (e)
  (match e
    (((or :qualified :repeated) inner . _) (statement? inner))
    (('= left _) (names-something? left))
    ((:truth (relator left _)) :when (memq relator '(< > <= >= :member :is :has-type))
     (declarable? left))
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
    ((:repeated body . _) :when (not (statement? body))
     (bind (_ body . clauses) (localized (with-evaluations-done command) nil)
       (repeat-over clauses (lambda () (funcall use body)))))
    ((:truth (:is e pattern)) :when (not (declarable? e)) (match-at-top-level e pattern use))
    ((:let . _) (refuse "LET BELONGS IN A BLOCK, BEFORE THE COMMANDS THAT IT IS FOR"))
    (_ :when (statement? command) (carry-out-statement (if (headed? command :repeated)
                                                      (localized command nil)
                                                      command)))
    (_ (funcall use (localized (if (headed? command '=) (list :truth command) command) nil)))))

;; The names of the pattern keep the parts that they fit.
(defun match-at-top-level (e pattern use)
  (let* ((names (with-locals (pattern-names pattern nil) nil))
         (found (outcome (list :is (localized e nil) (localized pattern names)))))
    (each ((name . dummy) (and found names))
      (set-rules name (list (simple-rule '= (cadr (assq dummy (cdr found)))))))
    (funcall use (list :value (shown-truth (truth-of found))))))

(defun repeat-over (clauses action)
  (unless (visit-steps clauses nil (lambda () (funcall action) nil))
    (refuse "THE ITERATION IS NOT OVER A SEQUENCE THAT IS KNOWN TO END")))

(defun carry-out-statement (statement)
  (match statement
    ((:repeated body . clauses) (repeat-over clauses (lambda () (run-step body))))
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
    (('= (:select whole _) _) :when (assq whole *bindings*) item)
    (_ (closed-text (with-evaluations-done item)))))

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
    (('= ('coerce name) types) (list (coercion-list-effect name types)))
    (('= (:folded operator body (:across (:from k (_ '<= low) (_ '<= high)))) right)
     (list (lambda () (assert-qualified `(= (,operator ,k ,low ,high ,body) ,right) nil))))
    ((:shown-as shown pattern) (list (lambda () (add-display-rule shown pattern qualifiers))))
    ((:has-type name (:type :literal)) (list (lambda () (declare-under :literals name t))))
    (((or :has-type :is) name _) (list (lambda () (declare-test name item))))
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

(defun declare-test (name test)
  (unless (variable? name) (refuse "ONLY A NAME CAN BE DECLARED, NOT " name))
  (declare-under :tests name
                 (cons test (keep (other (declared-under :tests name))
                              (not (eq (car other) (car test))))))
  (when (equal (third test) '(:type :integer))
    (set-rules name (append (rules-of name) (list (simple-rule :in 'integers))))))

(defun rule-effect (relator left right qualifiers)
  (match left
    ((:quoted inner) :when (or (variable? inner) (form? inner))
     (rule-effect relator inner right qualifiers))
    (_ :when (variable? left) (variable-effect relator left right qualifiers))
    (_ :when (not (or (form? left) (arithmetic-left? left) (headed? left :df) (headed? left :int)))
     (refuse left " CANNOT BE THE LEFT SIDE OF A STATEMENT"))
    (_ (bind (key . rule) (rule-of-statement relator left right qualifiers)
         (unless (or (table-entry? rule) (not (form? left)) (eq right :nothing))
           (check-consistency left rule (rules-of key)))
         (lambda ()
           (when *overridden* (push key *overridden*))
           (if (eq right :nothing) (remove-rules-1974 key rule) (add-rule-1974 key rule)))))))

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

(defun relator-hides? (relator other)
  (if (memq other '(= < > <= >=))
      (or (eq other '=) (and (not (eq relator :in)) (eq (direction relator) (direction other))))
      (eq relator other)))

(defun variable-rule (relator name right qualifiers)
  (bind (tests . definitions) (qualifier-parts (cons :commands (reverse qualifiers)) nil)
    (let* ((value (localized (qualified-by definitions right) nil))
           (type (and (eq relator '=) (declared-type name))))
      (rule-with (new-rule relator (cond (type (list :coerced type value))
                                         ((eq relator '=) value)
                                         (t (plain (evaluate value)))))
                 :condition (and tests (localized (cons :all-of tests) nil))))))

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
    ((('= left _)) (run-step (first commands)) (if (variable? left) (evaluate left) +nil+))
    ((command . others) (run-step command) (block-value others))))

(defun evaluate-leave (e) (throw :leave (list :left (evaluate (second e)))))

(defun evaluate-repeated (e)
  (repeat-over (cddr e) (lambda () (run-step (second e))))
  +nil+)

;;; Qualified expressions

(defun evaluate-qualified (e)
  (call-qualified (third e) (lambda () (evaluate-whole (second e)))))

;; Calls BODY with the rules of the qualifier in force, and then takes them away.
(defun call-qualified (qualifier body)
  (let* ((*bindings* *bindings*)
         (overrides (qualifier-overrides qualifier)))
    (if overrides (call-with-local-rules overrides body) (funcall body))))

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
    ((:is e pattern)
     (match (outcome (list :is e pattern))
       ((:true . bindings) (setq *bindings* bindings))
       (_ (refuse (closed-text e) " DOES NOT HAVE THE SHAPE " pattern))))
    (e :when (or (variable? e) (memq (car e) '(:select :selections :quoted solve)))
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
