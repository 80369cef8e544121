;;; Forms: the user's rules first, then the library, and otherwise the form itself.

;; A loop's variable may name the function, as in (f(0) for f in (sin,cos)).
(defun evaluate-form (typed)
  (let* ((e (if-let (head (enclosing-turn (car typed))) (cons head (cdr typed)) typed))
         (entry (library-entry e)))
    (cond ((not (entry-variables entry)) (apply-form (car e) (evaluate-arguments e entry)))
          ((not (binds-dummy? entry)) (evaluate-on-variables e entry (variable-roles entry e) nil))
          ((or (not (binder e)) (users-own-form? e))
           (apply-form (car e) (evaluate-arguments e nil)))
          (t (or (unrolled-series e) (evaluate-binding-form e entry))))))

(defun plain-values (arguments)
  (collect (e arguments)
    (or (and (consp e) (fast-path :integer e)) (as-argument (evaluate e)))))

(defun evaluate-arguments (e entry)
  (cond ((null entry) (plain-values (cdr e)))
        ((eq (entry-kind entry) :unevaluated) (cdr (closed-over e)))
        (t (collect (argument (cdr e)) (evaluate-argument argument entry)))))

(defun evaluate-argument (e entry)
  (if (memq (entry-kind entry) '(:equations :integral)) (evaluate-undecided e) (evaluate e)))

;; What the user's advice to the simplifier makes of a form. Semantic matching fills this.
(defhook advised-form (head arguments))

(defun apply-form (head arguments)
  (if (and (rules-of :advice) (not (eq *steps-left* 0)) (not (unevaluated? (cons head arguments))))
      (advised-form head arguments)
      (unadvised-form (cons head arguments))))

(defun unevaluated? (form) (eq (entry-kind (library-entry form)) :unevaluated))

(defun unadvised-form (form)
  (let* ((rules (and (not (eq *steps-left* 0)) (rules-of (form-key (car form)))))
         (key (and rules (memo-key form))))
    (cond ((null rules) (library-value form))
          (key (remembering key (form-value form (rules-of (form-key (car form))))))
          (t (form-value form rules)))))

;; NIL if the form's value is not to be memoised. The library ignores flags, so the terms of a
;; recurrence that it asks for are kept apart.
(defun memo-key (form)
  (cond (*steps-left* nil)
        ((not *ignoring-flags*) form)
        ((numbers? (cdr form)) (cons :ignoring-flags form))))

(defun form-value (form rules)
  (match (find-rule rules form)
    (nil (library-value form))
    ((:undecided . _) form)
    ((rule . _) :when (waits? rule form) form)
    ((rule . bindings)
     (let ((value (apply-rule (car form) rule bindings)))
       (if *definition* (kept-small value) value)))))

;; A procedure cannot run until its arguments are known.
(defun waits? (rule form) (and (headed? (rule-value rule) :procedure) (awaits-value? form)))

;;; The library

;; Frees each variable that the form names, and then evaluates it.
(defun evaluate-on-variables (e entry roles freed)
  (match roles
    (nil (apply-form-as-typed e entry))
    (((position role) . others)
     (let ((name (nth position e)))
       (if (or (not (variable? name)) (memq name freed) (vector? (evaluate name)))
           (evaluate-on-variables e entry others freed)
           (call-with-free-variable name (without-variables e entry) role
                                    (lambda (_)
                                      (evaluate-on-variables e entry others
                                                             (cons name freed)))))))))

;; SOLVE must exclude the zeros of divisors that cancel, so it may ask for FORM-AS-TYPED.
(defun apply-form-as-typed (e entry)
  (let ((arguments (or (fast-path :expansion e entry) (evaluate-arguments e entry))))
    (if (any ((_ role) (entry-variables entry)) (eq role :unknown))
        (let ((value (with-rules `((:as-typed ,(simple-rule '= (list :quoted (closed-over e)))))
                       (apply-form (car e) arguments))))
          (if (and (headed? e 'solve) (headed? value 'solve) (fragile? (second e)))
              (replace-nth 1 (evaluate-uncancelled (second e)) value)
              value))
        (apply-form (car e) arguments))))

;; Whether E has a divisor, a root or an absolute value, which simplification may lose.
(defun fragile? (e)
  (match e
    (((or 'sqrt 'absval) _) t)
    (('/ top bottom) (or (not (fixp bottom)) (fragile? top)))
    (('** base exponent) (or (not (fixp exponent)) (fragile? base)))
    ((head . parts) :when (or (relation? e) (memq head '(+ - * :vector)))
     (any (part parts) (fragile? part)))))

;; For an equation that must wait: its parts have their values, but the fragile ones stay apart.
(defun evaluate-uncancelled (e)
  (if (fragile? e)
      (cons (car e) (collect (part (cdr e)) (evaluate-uncancelled part)))
      (evaluate-undecided e)))

(defun form-as-typed ()
  (when-let ((rules (rules-of :as-typed))) (second (rule-value (first rules)))))

;; The form with 0 in place of each argument that names a variable.
(defun without-variables (form entry)
  (fold (body (cons :all (cdr form))) ((position . _) (variable-roles entry form))
    (replace-nth position 0 body)))

;; Whether a rule of the user's takes the form with a value where the library has its dummy.
(defun users-own-form? (e)
  (when-let ((rules (rules-of (rule-key e)))
             (form (attempt (cons (car e) (evaluate-arguments e nil)))))
    (and (not (eq (third form) (third e))) (find-rule rules form))))

;; A sum or product of the user's forms between integers is its terms, so a recurrence never works
;; out a general term. NIL if something is left for the library to close.
(defun unrolled-series (e)
  (match e
    (((or 'sum 'prod) body index low high)
     :when (and (not (or *definition* *steps-left*))
                (find-part (lambda (part) (and (form? part) (rules-of (rule-key part)))) body))
     (when-let ((limits (plain-values (list low high)))
                (u (and (integers? limits)
                        (evaluate `(,(get (car e) 'operator-form) ,index ,@limits ,body)))))
       (and (not (or (structure? u) (find-part #'open-operator? u))) u)))))

(defun open-operator? (u) (and (consp u) (memq (car u) '(:sum :prod :if))))

(defun evaluate-binding-form (e entry)
  (bind (head body name . others) e
    (let* ((ranges (third (first (entry-variables entry))))
           (form (evaluate-continuous-binder
                  name body (collect (other others) (plain (evaluate other))) ranges
                  (lambda (body) (evaluate-argument body entry))
                  (lambda (variable u outside) `(,head ,u ,variable ,@outside)))))
      (with-rules (append (inner-dummy-overrides form)
                          (continuous-overrides (third form) ranges (drop 3 form)))
        (apply-form head (cdr form))))))

;; The library looks inside an inner sum, where the outer rules of its dummy must not be seen.
(defun inner-dummy-overrides (form)
  (gather (name (private-counters (second form)))
    (and (not (reaches? form name)) (list (dummy-override name nil)))))

(defun library-value (form)
  (let ((entry (library-entry form)))
    (cond ((null entry) form)
          ((eq (entry-kind entry) :scalar)
           (or (and (not (and (keeping-as-written?) (awaits-value? form)))
                    (call-library entry (car form) (cdr form)))
               (cons (car form) (collect (u (cdr form)) (plain u)))))
          ((and (not (all-known? (cdr form))) (deferred-value form entry)))
          ((worth-remembering? form entry)
           (remembering (cons :library form) (library-result form entry)))
          (t (library-result form entry)))))

(defun library-result (form entry)
  (let ((value (call-library entry nil (library-arguments form entry))))
    (cond ((null value) form)
          ((get (car form) 'operator-form) (marked-for-retry (car form) value))
          ((find-part (lambda (part) (headed? part :retry)) form) (with-operators-retried value))
          (t value))))

;; A series or a derivative of an integral that stayed may hold integrals that can be done.
(defun with-operators-retried (u)
  (cond ((compoundp u) (map-kernels #'with-operators-retried u))
        ((and (consp u) (memq (car u) '(:int :sum :prod))) (reevaluate (list :retry u)))
        (t u)))

;; What integrate, sum or prod cannot do is left as an operator, which alone would not ask the
;; library again. So it is wrapped as (:retry kernel), which prints as the kernel does.
(defun marked-for-retry (head u)
  (cond ((not (and (get head 'operator-form) (scalars? (list u)))) u)
        ((compoundp u) (map-kernels (lambda (kernel) (marked-for-retry head kernel)) u))
        ((headed? u (get head 'operator-form)) (list :retry u))
        (t u)))

(fill-table 'operator-form '((integrate . :int) (sum . :sum) (prod . :prod)))

(defun evaluate-retry (e)
  (bind (_ (operator variable . parts)) e
    (let* ((head (find (head '(integrate sum prod)) (eq (get head 'operator-form) operator)))
           (form `(,head ,(last-item parts) ,variable ,@(all-but-last parts))))
      (cond ((and *ignoring-flags* (eq *steps-left* 0)) (evaluate (second e)))
            ((or *bindings* *definition* *steps-left*) (evaluate form))
            (t (remembering form (evaluate form)))))))

(define-operators '((:retry . evaluate-retry)))
(fill-table 'notation '((:retry . second)))

;; Calculus is memoised inside a rule, where the same derivative recurs, as in a curvature tensor.
;; To differentiate a long polynomial costs no more than to hash it, so that result is not kept.
(defun worth-remembering? (form entry)
  (and (eq (entry-kind entry) :calculus)
       *applied-form*
       (not (long-polynomial? (second form)))
       (not (or *procedure* *definition* *steps-left*))))

(defun long-polynomial? (u) (and (compoundp u) (polynomial? u) (> (term-count u) 100)))

;; Whether the VALUES are made of nothing but numbers and variables that are not awaited.
(defun all-known? (values)
  (all (u values)
    (cond ((fixp u) t)
          ((symbolp u) (not (or (awaited? u) (unsettled? u))))
          ((consp u) (and (eq (car u) :vector) (all-known? (cdr u))))
          (t (all-known? (subexpressions u))))))

;; NIL if the library can take the form now. The form stays while it awaits an argument or an index.
;; A name in it that is defined by cases on its variable is first replaced by an IF, where possible.
(defun deferred-value (form entry)
  (let* ((named (operator-variables form))
         (bound (binder form))
         (body (if bound (second form) (without-variables form entry))))
    (cond ((or (awaits-argument? named body)
               (and bound (premature? (cons :all (drop 3 form))))
               (and (not (memq (entry-kind entry) '(:calculus :integral)))
                    (find-part (lambda (part) (and (awaited? part) (not (memq part named)))) form)))
           form)
          ((any (variable named) (hidden-dependence? body variable))
           (let ((shown (fold (u (second form)) (x named) (revealed u x))))
             (if (equal shown (second form)) form (library-value (replace-nth 1 shown form))))))))

(defun library-arguments (form entry)
  (collect (argument (opened-arguments form entry))
    (match (entry-kind entry)
      ((or :shape :unevaluated) argument)
      ((or :equations :integral) (canonical-sides argument))
      (_ (canonical (rewritten argument))))))

;; U with each max, min and mod in one of the VARIABLES written by absval and floor.
(defhook opened-argument (u variables))

;; Derivatives and integrals open such forms for themselves, and sums keep them.
(defun opened-arguments (form entry)
  (if (and (entry-variables entry)
           (memq (entry-kind entry) '(:algebra :equations))
           (not (get (car form) 'operator-form))
           (find-part #'stands-for-cases? form))
      (let ((variables (gather ((position . _) (variable-roles entry form))
                         (free-variables (nth position form)))))
        (collect (u (cdr form)) (opened-argument (plain u) variables)))
      (cdr form)))

;; A scalar function is told its name, since one function may serve several.
(defun call-library (entry name arguments)
  (let ((*bindings* nil)
        (*ignoring-flags* (or *ignoring-flags*
                              (not (memq (entry-kind entry) '(:scalar :shape :unevaluated))))))
    (apply (entry-function entry) (if name (cons name arguments) arguments))))

;; The base of natural logarithms, which is E unless E has been given another meaning.
(defun euler () (if (constant-e?) 'e '(exp 1)))
(defun constant-e? () (all (rule (rules-of 'e)) (eq (rule-value rule) 'e)))
(defun euler? (u) (or (equal u '(exp 1)) (and (eq u 'e) (constant-e?))))

;; Whether a variable denotes itself.
(defun constant? (variable)
  (if-let (rules (rules-of variable))
    (eq (rule-value (first rules)) variable)
    (memq variable '(pi e inf))))
