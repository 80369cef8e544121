;;; What has been declared in the language of 1974. It is all kept in the environment.

;; The variable NIL, which is the value of what has none.
(defconstant +nil+ (intern "nil"))

(defun keyword-for (name) (intern (concat ":" name)))

(defun keyword-text (keyword) (apply #'concat (cdr (explode keyword))))

(defun declared-under (key name) (cdr (assq name (rules-of key))))

(defun declare-under (key name value)
  (set-rules key
             (cons (cons name value) (keep ((other . _) (rules-of key)) (not (eq other name))))))

(defun literal? (name)
  (or (declared-under :literals name) (memq name (list +nil+ 'true 'false 'pi 'inf))))

;; Whether a name on a left side is a parameter.
(defun may-be-parameter? (u)
  (and (variable? u)
       (not (dummy? u))
       (not (literal? u))
       (not (eq u 'ws))
       (not (declared-under :specials u))))

;; The tests that a parameter of this name must pass: its type or shape, and its ranges.
(defun parameter-tests (name)
  (append (declared-under :tests name)
          (gather (rule (rules-of name))
            (match (list (rule-relator rule) (rule-value rule))
              (_ :when (rule-condition rule) nil)
              ((:in 'integers) `((:has-type ,name (:type :integer))))
              ((:in range) `((:member ,name ,range)))
              ((:outside range) (list (exclusion name range)))
              (((or '< '> '<= '>=) bound) `((,(rule-relator rule) ,name ,bound)))))))

;; A rule with the relator :outside keeps its subject out of a range. x¬=0 is x not in [0].
(defun exclusion (subject range)
  (match range
    ((:vector only) `(:not (= ,subject ,only)))
    (_ `(:not (:member ,subject ,range)))))

;; A type or a shape replaces the one before it, and its own denial. Denials add up.
(defun declare-test (subject test)
  (let ((key (rule-key subject)))
    (declare-under :tests key
                   (cons test (keep (other (declared-under :tests key))
                                (not (or (member other (list test (denial test)))
                                         (and (eq (car other) (car test))
                                              (equal (second other) subject)))))))))

(defun denial (test) (if (headed? test :not) (second test) (list :not test)))

;; The environment as it was before each package of ours that is being loaded, innermost first.
(defvar *before-packages* nil)

;; A package has its own names: it sees neither the values nor the declarations that the user gave.
(defun enter-package ()
  (push *environment* *before-packages*)
  (each ((key . _) (dictionary-pairs *environment*))
    (when (or (private-key? key) (memq key '(:literals :specials))) (set-rules key nil))))

;; Nor does it leave any behind, except for the names that it makes special or literal. The value
;; that it gives a special name is a default.
(defun leave-package ()
  (let ((made (dictionary-pairs *environment*))
        (specials (rules-of :specials)))
    (setq *environment* (first *before-packages*))
    (setq *before-packages* (rest *before-packages*))
    (each ((key . rules) made)
      (cond ((memq key '(:literals :specials))
             (each ((name . value) (reverse rules)) (declare-under key name value)))
            ((assq key specials) (unless (replacing-rule key) (set-rules key rules)))
            ((not (or (private-key? key) (eq rules (dictionary-get *environment* key))))
             (set-rules key rules))))
    (note-holding)
    nil))

(defun private-key? (key) (or (eq key :tests) (and (variable? key) (not (get key 'form-head)))))

;; The type that was last declared of a name, or of any form with this key.
(defun declared-type (key)
  (third (find (test (declared-under :tests key)) (headed? test :has-type))))

;; The type to which the value of this very form is coerced, if it has one.
(defun form-type (form)
  (any (rule (declared-under :form-types (rule-key form)))
    (match (try-rule rule form)
      ((:undecided . _) nil)
      ((_ . bindings) (let ((*bindings* bindings)) (closed-text (rule-value rule)))))))

;; (parameters syntax), for a type that a user or a package has made.
(defun type-definition (keyword) (declared-under :types keyword))

(defun declaration-listing ()
  (append (gather ((_ . tests) (reverse (rules-of :tests)))
            (collect (test tests) (message (test-words test))))
          (collect ((name . _) (reverse (rules-of :literals))) (message (list name " IS LITERAL")))
          (collect ((name . _) (reverse (rules-of :specials))) (message (list name " IS SPECIAL")))
          (collect ((shown pattern . _) (reverse (rules-of :display-rules)))
            (message (list "SHOW " pattern " AS " shown)))))

(fill-hook 'declaration-lines 'declaration-listing)
