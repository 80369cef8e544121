;;; Local names: the parameters of a rule, and the names that FOR, LET, IS and CASES bring in.
;;;
;;; Each is replaced in its scope by a dummy of its own, so that no argument can be mistaken for it.
;;; NAMES is a list of (name . dummy). While the text runs, the dummies are in *BINDINGS*.

(defun local-for (name)
  (let ((dummy (make-symbol (concat "?" name))))
    (put dummy 'original name)
    dummy))

(defun with-locals (new names) (append (collect (name new) (cons name (local-for name))) names))

;; The names in a pattern that it would bind. The family x<1>,...,x<n> binds x as well as n.
(defun pattern-names (pattern names)
  (keep (name (remove-duplicates (names-within pattern)))
    (and (may-be-parameter? name) (not (assq name names)))))

(defun names-within (e)
  (match e
    ((:quoted _) nil)
    (_ :when (or (dotted? e) (described? e))
     (let ((own (described-names e))
           (parts (gather (part (cdr e)) (if (headed? part :entry) (cdr part) (list part)))))
       (keep (name (append (family-names e) (gather (part parts) (names-within part))))
         (not (memq name own)))))
    ((&record run (counter k)) (remove k (gather (part (cdr e)) (names-within part))))
    ((:bound _ limit) (names-within limit))
    (((or :type :category) . _) nil)
    ((:entry component . _) (names-within component))
    (_ :when (variable? e) (list e))
    (_ (gather (part (subexpressions e)) (names-within part)))))

(defun family-names (e)
  (gather (form (all-parts #'form? e)) (and (scripted-name form) (list (scripted-name form)))))

;; The names that a FOR or a predicate brings in.
(defun described-names (e)
  (match e
    (((or :such-that :map-such) element _)
     (pattern-names (if (headed? e :map-such) (second element) element) nil))
    (((or :each :map-each) . _) (iterated-names e))))

;; The name of a form that has subscripts alone.
(defun scripted-name (form)
  (let* ((characters (explode (car form)))
         (scripts (memq '< characters)))
    (and scripts
         (eq (length scripts) (add1 (* 2 (length (cdr form)))))
         (not (memq (intern ";") scripts))
         (intern (apply #'concat (take (- (length characters) (length scripts)) characters))))))

;; The names that a test binds for what follows it, by IS or by a type with parameters.
(defun names-bound-by (test names)
  (match test
    ((:truth inner) (names-bound-by inner names))
    (((or :and :all-of) . tests)
     (fold (names names) (part tests) (names-bound-by part names)))
    ((:is _ pattern) (with-locals (pattern-names pattern names) names))
    ((:has-type _ type) (with-locals (pattern-names (type-pattern type) names) names))
    (_ names)))

(defun type-pattern (type)
  (cons :all (keep (part (cdr type)) (not (and (variable? part) (type-word? part))))))

;; E with dummies for its local names. A name that FOR or LET brings in outside any rule stays as
;; it is, and gets a temporary rule, so that other rules see its value.
(defun localized (e names)
  (match e
    (_ :when (symbolp e) (if-let (pair (assq e names)) (cdr pair) e))
    (_ :when (atom e) (substitute (keep (pair names) (car pair)) e))
    ((:quoted _) e)
    ((:choice . arms) (cons :choice (collect (arm arms) (localized-arm arm names))))
    ((:cases subject . arms) (localized (cases-as-choice subject arms) names))
    (((or :each :map-each :repeated) body . clauses)
     (cons (car e)
           (localized-iteration body clauses names (or (in-rule? names) (statement? body)))))
    ((:folded operator body . clauses)
     `(:folded ,operator ,@(localized-iteration body clauses names (in-rule? names))))
    (((or :such-that :map-such) . _) (localized-parts e (with-locals (described-names e) names)))
    (((or :truth :not) test) :when (any (part (conjuncts test)) (headed? (unwrapped part) :is))
     (localized-parts e (names-bound-by test names)))
    ((:has-type name (:type (or :integer :ran :real :constant)))
     :when (dummy? (cdr (assq name names)))
     (put (cdr (assq name names)) 'numerical t)
     (localized-parts e names))
    ((:commands . commands) (cons :commands (localized-commands commands names)))
    ((:qualified body qualifier) (localized-qualified body qualifier names))
    ((head . parts) :when (form? e) (localized-form head parts names))
    (_ (localized-parts e names))))

(defun localized-parts (e names) (cons (car e) (collect (part (cdr e)) (localized part names))))

;; The names of a rule's right side end with the pair (NIL), even if there are no others.
(defun in-rule? (names) (assq nil names))

;; With a local x, x<i> is a member of it and x(u) is a call of the function that it names.
(defun localized-form (head parts names)
  (let ((arguments (collect (part parts) (localized part names)))
        (family (assq (or (scripted-name (cons head parts)) :none) names)))
    (cond ((and family (eq (car family) (cdr family)))
           `(:scripted ,(car family) (,head ,@arguments)))
          (family `(member-of ,(cdr family) ,@arguments))
          ((and (dummy? (cdr (assq head names)))
                (not (entry-variables (library-entry (cons head parts)))))
           `(:call ,(cdr (assq head names)) (:quoted ,(keyword-for head)) ,@arguments))
          ((and (memq :dots parts) (not (memq '< (explode head)))) `(:spread (,head ,@arguments)))
          (t (cons head arguments)))))

(defun localized-arm (arm names)
  (bind (_ typed body qualifier) arm
    (let* ((test (if (and (memq typed '(t true)) (not (assq typed names))) 1 typed))
           (bound (names-bound-by test names))
           (parts (and qualifier (qualifier-parts qualifier (local-names bound))))
           (whole `(:all-of ,test ,@(car parts))))
      (localized-parts (list :arm whole (qualified-by (cdr parts) body))
                       (names-bound-by whole bound)))))

(defun local-names (names) (gather ((name . _) names) (and name (list name))))

;; The subject is evaluated once, and each pattern is tried on its value.
(defun cases-as-choice (subject arms)
  (let ((value (local-for 'case)))
    `(:commands (:let (= ,value ,subject))
                (:choice ,@(collect ((_ pattern . rest) arms)
                             `(:arm ,(case-test value pattern) ,@rest))))))

(defun case-test (value pattern)
  (cond ((eq pattern 'true) 1)
        ((and (variable? pattern) (type-word? pattern)) `(:has-type ,value ,(type-called pattern)))
        (t `(:is ,value ,pattern))))

;; (body clause...). Each clause sees the names of those before it. A name that keeps its own
;; spelling stands for itself in NAMES if it has subscripts, since it may hold an aggregate.
(defun localized-iteration (body clauses names lexical)
  (let ((done (collect (clause clauses)
                (if (headed? clause :across)
                    (let ((outer names))
                      (each ((kind target . _) (cdr clause))
                        (cond ((eq kind :declared))
                              ((or lexical (consp target) (assq target names))
                               (setq names (with-locals (pattern-names target nil) names)))
                              ((and (eq kind :over)
                                    (memq target (family-names `(:all ,body ,@clauses))))
                               (push (cons target target) names))))
                      (cons :across
                            (collect ((kind target . source) (cdr clause))
                              `(,kind ,(localized target names)
                                      ,@(collect (part source) (localized part outer))))))
                    (progn (setq names (names-bound-by (second clause) names))
                           (localized clause names))))))
    (cons (localized body names) done)))

(defun localized-commands (commands names)
  (collect (typed commands)
    (if-let (command (as-let typed commands names))
        (let ((outer names))
          (setq names (names-bound-by (cons :all-of (cdr command)) names))
          (each (statement (cdr command))
            (when (and (headed? statement '=)
                       (variable? (second statement))
                       (may-be-parameter? (second statement))
                       (or (in-rule? names) (assq (second statement) names)))
              (setq names (with-locals (list (second statement)) names))))
          (cons :let (collect (statement (cdr command))
                       (match statement
                         (('= left right) :when (variable? left)
                          (list '= (localized left names) (localized right outer)))
                         (_ (localized statement names))))))
        (localized typed names))))

;; Within a block, a match on something that has a value is a LET for the names of its pattern.
(defun as-let (command commands names)
  (match (first (conjuncts (unwrapped command)))
    ((:let . _) command)
    ((:is subject _) :when (not (eq command (last-item commands)))
     (and (or (assq subject names)
              (not (declarable? subject))
              (any (other commands) (and (headed? other '=) (equal (second other) subject)))
              (and (not (in-rule? names)) (has-shape-already? subject)))
          (list :let (unwrapped command))))))

;; A qualifier may bind names by IS, for the expression that it qualifies.
(defun localized-qualified (body qualifier names)
  (let ((tests (keep (item (qualifier-items qualifier))
                 (and (headed? item :is) (not (statement? body))))))
    (localized-parts (list :qualified body qualifier) (names-bound-by (cons :all-of tests) names))))

;; E with the values of the local names written into it, for use after they have gone.
(defun closed-text (e)
  (substitute (collect ((name value . _) *bindings*)
                (cons name (if (fixp value) value (list :quoted value))))
              e))

(defun bind-local (dummy value) (push (cons dummy (cons value *environment*)) *bindings*))

;;; The evaluation that the sign % asks for, before a statement is made

;; A block's own statements have their turn when it runs.
(defun with-evaluations-done (e)
  (match e
    ((:now inner) (value-as-text (evaluate-whole (localized (with-evaluations-done inner) nil))))
    ((:qualified body (:commands . commands))
     `(:qualified ,(with-evaluations-done body)
                  (:commands ,@(collect (command commands) (with-evaluations-done command)))))
    (((or :commands :quoted) . _) e)
    ((head . parts) (cons head (collect (part parts) (with-evaluations-done part))))
    (_ e)))

;; The names in a scalar may yet become parameters.
(defun value-as-text (u) (if (structure? (as-argument u)) (list :quoted u) (plain u)))

(defun evaluate-now (e) (evaluate (second e)))

(define-operators '((:now . evaluate-now)))
