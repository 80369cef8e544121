;;; The variables that sums, sets, vectors, derivatives and integrals bind.

(defun stands-for (name)
  (let ((binding (assq name *bindings*)))
    (and binding (variable? (cadr binding)) (cadr binding))))

(defun renamed (name variable)
  (if (eq name variable) *bindings* (cons (list name variable) *bindings*)))

;; Calls FUNCTION with the variable to use for the dummy of E, a sum, set or vector.
;; It gets another name if it would capture a variable of LIMITS or of a parameter's value.
(defun call-with-dummy (e limits function)
  (let* ((name (binder e))
         (given (stands-for name))
         (wanted (or given (original-name name)))
         (taken (append limits (and (not given) (other-bound-values name))))
         (variable (if (all (u taken) (free-of? u wanted))
                       wanted
                       (unused-name (list wanted) (cons :all (cons e taken)))))
         (*bindings* (renamed name variable)))
    (unless (variable? wanted) (refuse name " IS NOT A VARIABLE"))
    (funcall function variable)))

(defun other-bound-values (name)
  (gather ((other value . environment) *bindings*)
    (and (not (eq other name)) (not (eq environment :unassigned)) (list value))))

;; Calls FUNCTION with the variable that NAME means, free of any value. Where it had a value, the
;; result is taken there: df<x>x**2 is 6 while x is 3. E, as such a variable, is not Euler's number.
(defun call-with-free-variable (name function)
  (let* ((meant (or (stands-for name) name))
         (value (evaluate meant)))
    (cond ((and (eq value 'e) (constant-e?))
           (with-rules (list (list 'e (simple-rule :local nil))) (funcall function 'e)))
          ((equal value meant) (funcall function value))
          ((variable? name) (call-at-point name meant value function))
          ((form? value) (funcall function value))
          (t (refuse value " IS NOT A VARIABLE")))))

(defun call-at-point (name meant value function)
  (let* ((variable (if (assq meant *bindings*)
                       (unused-name (list (original-name name))
                                    (cons :all (other-bound-values name)))
                       meant))
         (result (let ((*bindings* (renamed name variable)))
                   (with-rules (cons (list variable) (as-typed-overrides variable))
                     (funcall function variable)))))
    (cond ((find-part #'relation? result) result)
          ((memq variable (operator-variables result))
           (list :where result (list '= variable value)))
          (t (value-at result variable value)))))

;; In df<x>y, y=x**2, x=3 the rule for y was made with x at 3. While x is free it is as typed.
(defun as-typed-overrides (variable)
  (gather (name (rules-of :derived))
    (when-let ((source (rule-source (first (rules-of name)))))
      (and (mentions? (car source) variable) (list (list name (simple-rule '= (car source))))))))

;; The variables that a kernel needs to keep as variables.
(defun operator-variables (u)
  (match u
    ((:df _ . variables) variables)
    ((:int variable _) (list variable))
    (_ (when-let ((entry (and (form? u) (library-entry u))))
         (collect (position (variable-positions entry u)) (nth position u))))))
