;;; Operators that bind a variable, and how they avoid capture. docs/names.md gives the laws.
;;;
;;; The usual cure for capture is to rename the bound variable. That will not do here: after y=x**2,
;;; the y in sum<x=1;n>y must depend on the sum's own x. So the bound variable, or dummy, keeps its
;;; name, and the free occurrences that must not be captured are renamed instead. We call that
;;; shielding. With f(a)=sum<i=1;n>(a*i), the call f(i) binds a to a fresh stand-in for the outer i,
;;; evaluates the sum, and then puts i back, renaming the dummy only if the sum is still there.

;;; Which variable is meant

;; The argument of the parameter NAME, if that is a variable.
(defun stands-for (name)
  (let ((binding (assq name *bindings*)))
    (and binding (variable? (cadr binding)) (cadr binding))))

;; What NAME was given as its argument, if an operator on NAME is to act on that instead.
;; FREE is true for an operator such as DF, whose variable is still there in the result.
(defun given-variable (name body free)
  (when-let ((binding (assq name *bindings*))
             (value (cadr binding)))
    (and (cond ((not (dummy? name)) (and free (variable? value)))
               ((not (variable? value)) (and free (form? value) (free-of? body name)))
               ((and free (memq binding (car *procedure*))) t)
               (t (or (free-of? body name)
                      (not (reaches? body value))
                      (uses-other-argument? name body))))
         value)))

;; The variable or form that NAME is at this turn of a loop, as w is in (diff(u,w) for w in (x,y)).
;; A name that BODY does not depend on may stand for one by a rule, too.
(defun turn-variable (name body)
  (when-let ((rule (and (variable? name) (not (assq name *bindings*)) (first (rules-of name))))
             (value (rule-value rule)))
    (and (or (variable? value) (and (form? value) (not (get (car value) 'library))))
         (not (memq value (list name 'pi 'e 'inf)))
         (match (rule-relator rule)
           (:is t)
           ('= (and (not (rule-condition rule)) (not (reaches? body name)))))
         value)))

;; The same for a name that is about to be bound. Only a loop in the very same text counts, and not
;; one in a caller, so a memoised value does not depend on the answer.
(defun enclosing-turn (name)
  (let ((rule (first (dictionary-get *environment* name))))
    (and (eq (rule-relator rule) :is)
         (eq (rule-signature rule) *depth*)
         (variable? (rule-value rule))
         (turn-variable name nil))))

(defun uses-other-argument? (name body)
  (any ((other value . _) *bindings*)
    (and (not (eq other name)) (not (rationalp value)) (mentions? body other))))

(defun own-variable (name) (if (assq name *bindings*) (original-name name) name))

;; Whether BODY names VARIABLE itself, once the names in it have been replaced as on input.
(defun names-dummy? (variable body)
  (and (not (headed? body :seeking))
       (or (not (free-of? body variable))
           (and (reaches? body variable)
                (let ((*bindings* nil) (*definition* (make-definition *depth* nil)))
                  (with-rules (list (dummy-override variable nil) (list *applied-form*))
                    (not (free-of? (attempt (evaluate body)) variable))))))))

;;; Shielding

;; The bindings that BODY uses, other than that of NAME, whose values mention VARIABLE.
(defun bindings-mentioning (variable name body)
  (keep ((other value . _) *bindings*)
    (and (not (eq other name)) (not (free-of? value variable)) (mentions? body other))))

;; The bindings in which VARIABLE must be renamed to avoid capture. Substituted values and outer
;; indices always are, and a procedure's locals never. An argument is, unless the operator is meant
;; to act on it: in s(u)=sum<i=1;n>u the body has no i of its own, so s(i**2) sums the squares.
(defun shielded-bindings (variable name body)
  (keep (binding (bindings-mentioning variable name body))
    (cond ((or (not (dummy? (car binding))) (open-index? variable)) t)
          ((memq binding (cdr *procedure*)) nil)
          ((assq name *bindings*) t)
          ((names-dummy? variable body) (notice-private-dummy variable) t))))

(defun notice-private-dummy (variable)
  (notice "The rule has a dummy " variable " of its own, so the " variable
          " in its argument is held fixed. If you meant the same one, pass " variable
          " as a parameter."))

;; The indices in BODY that count between limits which mention VARIABLE. A limit lies outside,
;; and is never captured. The elements of a list are, as in (int<x=0;1>p for p in (1,x,x**2)).
;; Only free variables are looked at, or a memoised value would depend on an inner sum's own index.
(defun indices-mentioning (variable body)
  (keep (name (free-variables body))
    (and (not (eq name variable))
         (index-in-use? name)
         (rule-with-relator '(:dummy) name)
         (not (free-of? (rule-value (first (rules-of name))) variable)))))

;; Calls (FUNCTION outside) with VARIABLE shielded in the BINDINGS, in the values of the INDICES,
;; and in the values OUTSIDE. A parameter that is still awaited is left for its argument to settle.
(defun call-shielded (variable bindings indices outside function)
  (if (and (not (dummy? variable))
           (or bindings indices (any (u outside) (not (free-of? u variable)))))
      (let* ((stand-in (fresh-variable))
             (pairs (list (cons variable stand-in)))
             (*bindings* (collect (binding *bindings*)
                           (if (memq binding bindings)
                               (list (car binding) (with-values pairs (cadr binding)))
                               binding))))
        (put stand-in 'appearance variable)
        (unshielded stand-in variable
                    (with-rules (cons (copied-override variable stand-in pairs)
                                      (collect (index indices) (copied-override index index pairs)))
                      (funcall function (collect (u outside) (with-values pairs u))))))
      (funcall function outside)))

;; Puts VARIABLE back for its stand-in. That may rename the dummy, so a form that depends on the
;; dummy only through its rules is first wrapped in a WHERE, which makes the dependence explicit.
(defun unshielded (stand-in variable u)
  (if (mentions? u stand-in)
      (with-values (list (cons stand-in variable))
                   (map-showing variable u (lambda (form) `(:where ,form (= ,variable ,variable)))))
      u))

;; U with FUNCTION applied to each form that hides VARIABLE inside a binder of that variable.
(defun map-showing (variable u function &optional inside)
  (cond ((compoundp u)
         (map-kernels (lambda (kernel) (map-showing variable kernel function inside)) u))
        ((atom u) u)
        ((hides? u variable) (if inside (funcall function u) u))
        (t (let ((within (if (eq (binder u) variable) (renameable? u) inside)))
             (cons (car u) (collect (part (cdr u)) (map-showing variable part function within)))))))

(defun rebound (name variable)
  (if (assq name *bindings*) (cons (list name variable) *bindings*) *bindings*))

;;; Operators whose variable is a dummy: sums, products, vectors, sets, definite integrals

;; OUTSIDE is the limits or the range, shielded. SEEKING is true, on input, if the dummy is to be
;; looked for in the arguments.
(defrecord dummy variable outside seeking)

;; Calls FUNCTION with the dummy that NAME means in BODY. The caller gives the variable its rules.
;; A loop's variable is taken for its present value, but a sum or a vector may reuse the name.
(defun call-with-dummy (name body outside function &optional continuous)
  (unless (variable? name) (refuse name " IS NOT A VARIABLE"))
  (let* ((turn (and (or continuous (free-of? body name)) (enclosing-turn name)))
         (given (or turn (given-variable name body nil)))
         (variable (or given (own-variable name)))
         (seeking (and *definition* (or given (not (names-dummy? name body))))))
    (call-shielded variable
                   (and (not given) (shielded-bindings variable name body))
                   (and (not turn) (indices-mentioning variable body))
                   outside
                   (lambda (outside)
                     (let ((*bindings* (rebound name variable)))
                       (funcall function (make-dummy variable outside seeking)))))))

;; Whether an operator on the BODY cannot be written out before the arguments are known: they may
;; hold its variable, or choose a rule that does.
(defun seeks-in-arguments? (dummy body)
  (let ((variable (dummy-variable dummy)))
    (and (awaits-parameter? body)
         (or (dummy-seeking dummy)
             (dummy? variable)
             (not *definition*)
             (find-part (lambda (part)
                          (and (form? part)
                               (awaits-parameter? part)
                               (reaches? (list (car part)) variable)))
                        body)))))

;; U as the body of an operator that waits. (:seeking u) says that the variable in U came by an
;; argument, so that the body does not count as naming it.
(defun sealed (dummy u)
  (if (and (dummy-seeking dummy) (awaits-parameter? u) (not (free-of? u (dummy-variable dummy))))
      (list :seeking u)
      u))

;; (BUILD variable body outside), for a variable that runs over the reals. (RANGES outside) gives
;; its rules, and EVALUATOR the value of the body.
(defun evaluate-continuous-binder (name body outside ranges evaluator build)
  (call-with-dummy name body outside
                   (lambda (dummy)
                     (let ((variable (dummy-variable dummy))
                           (limits (dummy-outside dummy)))
                       (funcall build variable
                                (with-rules (continuous-overrides variable ranges limits)
                                  (sealed dummy (funcall evaluator body)))
                                limits)))
                   t))

(defun continuous-overrides (variable ranges outside)
  (cons (dummy-override variable
                        (and ranges
                             (all (u outside) (free-of? u variable))
                             (funcall ranges outside)))
        (as-typed-overrides variable)))

;; A sum that was unrolled on input has no dummy left. It is marked, so that an argument which
;; mentions the former dummy still draws the notice.
(defun written-out-on-input (variable u)
  (if (and (keeping-as-written?) (not (structure? u)) (awaits-parameter? u))
      (waiting :written-out (list u (concat variable)))
      u))

(defun evaluate-written-out (e)
  (bind (_ u name) e
    (let ((variable (intern name)))
      (when (and (bindings-mentioning variable nil u) (not (open-index? variable)))
        (notice-private-dummy variable))
      (evaluate u))))

;;; Operators whose variable stays free: derivatives, indefinite integrals, series, equations

;; Calls FUNCTION with the variable that NAME means, free of any value. Where it had a value, the
;; result is taken there: df<x>x**2 is 6 while x is 3. E, as such a variable, is not Euler's number.
(defun call-with-free-variable (typed body role function)
  (let* ((name (or (turn-variable typed body) typed))
         (meant (or (given-variable name body t) name))
         (value (evaluate meant)))
    (cond ((and (eq value 'e) (constant-e?)) (with-rules (e-as-variable) (funcall function 'e)))
          ((and (variable? name) (not (equal value meant)))
           (call-at-point name (and (not (eq meant name)) meant) body value function))
          ((variable? value) (with-rules (ranges-for role value) (funcall function value)))
          ((or (form? value) (equal value meant)) (funcall function value))
          (t (refuse value " IS NOT A VARIABLE")))))

(defun e-as-variable () (list (list 'e (simple-rule :local nil))))

;; The override that hides the ranges which a variable cannot have in its ROLE. An :unknown keeps
;; all, a :continuous variable is no integer, and that of an :expansion is near 0.
(defun ranges-for (role variable)
  (let* ((rules (rules-of variable))
         (kept (keep (rule rules) (allowed-in-role? role (rule-relator rule) (rule-value rule)))))
    (and (not (eq (length kept) (length rules))) (list (cons variable kept)))))

(defun allowed-in-role? (role relator value)
  (match (list role relator)
    ((:unknown _) t)
    ((_ :in) (and (eq role :continuous)
                  (headed? value :set)
                  (not (find-part (lambda (part) (headed? part :integer)) value))))
    ((:expansion (or '< '> '<= '>=)) (eq value 0))
    (_ t)))

;; GIVEN is the variable that NAME was given as its argument, if the operator acts on that.
(defun call-at-point (name given body point function)
  (let* ((variable (or given (own-variable name)))
         (shielded (and (not given) (assq name *bindings*)
                        (bindings-mentioning variable name body))))
    (when (and (index-in-use? name) (not (reaches? body name)))
      (notice "The loop gave " name " the value " point ", and not a variable."))
    (call-shielded variable shielded nil (list point)
                   (lambda (outside)
                     (taken-at (let ((*bindings* (rebound name variable)))
                                 (with-rules (cons (list variable) (as-typed-overrides variable))
                                   (funcall function variable)))
                               variable (first outside))))))

;; Equations, such as a solution, keep their variable.
(defun taken-at (u variable point)
  (cond ((relation? (if (vector? u) (first-element u) u)) u)
        ((memq variable (operator-variables u)) (list :where u (list '= variable point)))
        (t (value-at u variable point))))

;; In the command df<x>y, y=x**2, x=3 the qualifier has made y 9. While an operator frees x, such
;; rules go back to their source, here x**2.
(defun as-typed-overrides (variable)
  (gather (name *qualified*)
    (when-let ((source (rule-source (first (rules-of name)))))
      (and (mentions? source variable) (list (list name (simple-rule '= source)))))))

;; The variables that a kernel needs to keep as variables.
(defun operator-variables (u)
  (match u
    ((:df _ . variables) variables)
    ((:int variable _) (list variable))
    (_ (when-let ((entry (and (form? u) (library-entry u))))
         (collect ((position . _) (variable-roles entry u)) (nth position u))))))

;;; Alpha-equivalence: a dummy's name does not matter

;; U with one name for any two of its kernels that differ only in their dummies.
(defun with-like-binders-merged (u)
  (if (and (not (symbolp u)) (not (fixp u)) (find-part #'has-variants? u)) (merged-binders u) u))

(defun has-variants? (u) (or (binder u) (headed? u :retry)))

(defun merged-binders (u)
  (cond ((compoundp u)
         (let ((seen (and (cdr (keep (kernel (kernels u)) (consp kernel)))
                          (make-table))))
           (map-kernels (lambda (kernel) (first-of-its-kind (merged-binders kernel) seen)) u)))
        ((or (atom u) (memq (car u) '(:quoted :procedure :waiting :program))) u)
        (t (let ((parts (collect (part (cdr u)) (merged-binders part))))
             (if (equal parts (cdr u)) u (reevaluate (cons (car u) parts)))))))

(defun first-of-its-kind (kernel seen)
  (if seen
      (let ((key (with-standard-dummies kernel 1)))
        (or (table-get seen key) (table-put seen key kernel)))
      kernel))

;; U with each dummy named after its DEPTH (de Bruijn levels), so that EQUAL ignores their names.
(defun with-standard-dummies (u depth)
  (cond ((compoundp u) (map-kernels (lambda (kernel) (with-standard-dummies kernel depth)) u))
        ((atom u) u)
        ((headed? u :retry) (with-standard-dummies (second u) depth))
        ((and (renameable? u)
              (not (hidden-dependence? (cons :all (parts-in-role '(:inside) u)) (binder u))))
         (let ((pair (cons (binder u) (intern (concat "#" depth)))))
           (map-roles (lambda (role part)
                        (match role
                          (:dummy (cdr pair))
                          (:outside (with-standard-dummies part depth))
                          (_ (with-standard-dummies (renamed-part pair part) (add1 depth)))))
                      u)))
        (t (cons (car u) (collect (part (cdr u)) (with-standard-dummies part depth))))))

;; The sign inside an absolute value or an integer quotient goes by the order of the names.
(defun renamed-part (pair u)
  (let ((new (with-values (list pair) u)))
    (or (and (find-part (lambda (part) (or (headed? part 'absval) (headed? part '//))) new)
             (attempt (simplified new)))
        new)))

(define-operators '((:seeking . evaluate-quoted) (:written-out . evaluate-written-out)))
