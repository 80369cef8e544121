;;; Forms: the user's rules first, then the library, and otherwise the form itself.

(defun evaluate-form (e)
  (let ((entry (library-entry e)))
    (cond ((and entry (entry-variables entry))
           (evaluate-on-variables e entry (variable-positions entry e) nil))
          ((and (get (car e) 'binding-form) (binder e)) (funcall (get (car e) 'binding-form) e))
          (t (apply-form (car e) (evaluate-arguments e entry))))))

(defun evaluate-arguments (e entry)
  (cond ((null entry) (collect (argument (cdr e)) (plain (evaluate argument))))
        ((eq (entry-kind entry) :unevaluated) (cdr (closed-over e)))
        ((eq (entry-kind entry) :equations)
         (collect (argument (cdr e)) (evaluate-undecided argument)))
        (t (evaluate-all (cdr e)))))

;; What the user's advice to the simplifier makes of a form. Semantic matching fills this.
(defhook advised-form (head arguments))

(defun apply-form (head arguments)
  (if (and (rules-of :advice) (not (eq *steps-left* 0)) (not (unevaluated? (cons head arguments))))
      (advised-form head arguments)
      (unadvised-form (cons head arguments))))

(defun unevaluated? (form) (eq (entry-kind (library-entry form)) :unevaluated))

(defun unadvised-form (form)
  (let ((rules (and (not (eq *steps-left* 0)) (rules-of (rule-key form)))))
    (cond ((null rules) (library-value form))
          ((or *steps-left* *ignoring-flags*) (form-value form rules))
          (t (remembering form (lambda () (form-value form (rules-of (rule-key form)))))))))

(defun form-value (form rules)
  (match (find-rule rules form)
    (nil (library-value form))
    ((:undecided . _) form)
    ((rule . bindings) (if (waits? rule form) form (apply-rule (car form) rule bindings)))))

;; A procedure cannot run until its arguments are known.
(defun waits? (rule form) (and (headed? (rule-value rule) :procedure) (awaits-value? form)))

;;; The library

;; Frees each variable that the form names, and then evaluates it.
(defun evaluate-on-variables (e entry positions freed)
  (let ((name (and positions (nth (first positions) e))))
    (cond ((null positions) (apply-form (car e) (evaluate-arguments e entry)))
          ((or (not (variable? name)) (memq name freed) (vector? (evaluate name)))
           (evaluate-on-variables e entry (rest positions) freed))
          (t (call-with-free-variable
              name
              (lambda (_) (evaluate-on-variables e entry (rest positions) (cons name freed))))))))

(defun library-value (form)
  (let ((entry (library-entry form)))
    (cond ((null entry) form)
          ((eq (entry-kind entry) :scalar)
           (or (call-library entry (car form) (cdr form))
               (cons (car form) (collect (u (cdr form)) (plain u)))))
          ((must-wait? form entry) form)
          (t (or (call-library entry nil (library-arguments form entry)) form)))))

(defun must-wait? (form entry)
  (let ((named (operator-variables form))
        (indices (and (not (eq (entry-kind entry) :calculus)) (rules-of :indices))))
    (or (any (u named) (and (not (variable? u)) (awaits-value? u)))
        (mentions-any? form
                       (keep (variable (append (rules-of :parameters) indices))
                         (not (memq variable named)))))))

(defun library-arguments (form entry)
  (collect (argument (cdr form))
    (match (entry-kind entry)
      ((or :shape :unevaluated) argument)
      (:equations (canonical-sides argument))
      (_ (canonical (rewritten argument))))))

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
