;;; The one account of bound names: which operator binds which variable, and where.
;;; Everything that looks for a variable in a value, or replaces it, goes by this.

;;; Variables of our own

(defvar *fresh-count* 0)

(defun fresh-variable ()
  (setq *fresh-count* (add1 *fresh-count*))
  (let ((variable (make-symbol (concat "?K" *fresh-count*))))
    (put variable 'serial *fresh-count*)
    variable))

;; What stands for a parameter inside a rule. No typed name can be one.
(defun dummy-for (variable)
  (let ((dummy (intern (concat "?" variable))))
    (put dummy 'original variable)
    dummy))

(defun dummy? (u) (and (symbolp u) (get u 'original)))
(defun original-name (variable) (or (get variable 'original) variable))

;; The first of NAMES, or of the numbered names after them, that is not in U.
(defun unused-name (names u)
  (let ((name (find (name names) (not (mentions? u name))))
        (number 0))
    (while (not name)
      (setq number (add1 number))
      (let ((numbered (intern (concat (first names) number))))
        (unless (mentions? u numbered) (setq name numbered))))
    name))

;;; Binders
;;;
;;; A template is an operator with the role of each operand:
;;;   :dummy    the bound variable, whose name does not matter
;;;   :name     the bound variable, whose name does: it selects a range, or is what WHERE sets
;;;   :inside   a part in which the variable is bound
;;;   :outside  a part, such as a limit, in which it is not

(defun define-binders (templates)
  (each (template templates)
    (put (car template) 'binders (cons template (get (car template) 'binders)))))

(define-binders
 '((:sum :dummy :outside :outside :inside) (:sum :name :inside)
   (:prod :dummy :outside :outside :inside) (:prod :name :inside)
   (:int :dummy :outside :outside :inside)
   (:set :dummy :inside)
   (:run :dummy :outside :outside :inside :inside)
   (:for :inside :dummy :outside :inside)
   (:listing (:at :name :inside))
   (:where :inside (= :name :outside))))

(defun binder-template (u)
  (and (consp u) (find (template (get (car u) 'binders)) (fits-template? template u))))

(defun fits-template? (template u)
  (cond ((memq template '(:dummy :name)) (variable? u))
        ((atom template) t)
        (t (and (headed? u (car template))
                (eq (length u) (length template))
                (all ((role . part) (zip (cdr template) (cdr u))) (fits-template? role part))))))

;; The operands of the binder U that have one of the ROLES.
(defun parts-in-role (roles u) (template-parts roles (binder-template u) u))

(defun template-parts (roles template u)
  (if (atom template)
      (and (memq template roles) (list u))
      (gather ((role . part) (zip (cdr template) (cdr u))) (template-parts roles role part))))

;; The binder U with (FUNCTION role part) for each operand.
(defun map-roles (function u) (map-template function (binder-template u) u))

(defun map-template (function template u)
  (if (atom template)
      (funcall function template u)
      (cons (car u)
            (collect ((role . part) (zip (cdr template) (cdr u)))
              (map-template function role part)))))

;; The variable that U binds, if it binds one.
(defun binder (u) (and (binder-template u) (first (parts-in-role '(:dummy :name) u))))

(defun renameable? (u) (and (binder-template u) (parts-in-role '(:dummy) u)))

;;; Free variables

(defun free-variables (u)
  (cond ((variable? u) (list u))
        ((binder u)
         (remove-duplicates
          (append (free-in-all (parts-in-role '(:outside) u))
                  (remove (binder u) (free-in-all (parts-in-role '(:inside) u))))))
        (t (remove-duplicates (free-in-all (subexpressions u))))))

(defun free-in-all (parts) (gather (part parts) (free-variables part)))

;; The parts of U in which KERNEL would be free.
(defun parts-open-to (kernel u)
  (if (and (consp u) (get (car u) 'binders) (equal (binder u) kernel))
      (parts-in-role '(:outside) u)
      (subexpressions u)))

(defun free-of? (u kernel)
  (and (not (equal u kernel))
       (or (symbolp u) (all (part (parts-open-to kernel u)) (free-of? part kernel)))))

;;; Substitution. Neither kind evaluates anything.

;; Replaces variables by PAIRS of (variable . expression) as in text: bound or free, all alike.
(defun substitute (pairs u)
  (cond ((null pairs) u)
        ((symbolp u) (if-let (pair (assq u pairs)) (cdr pair) u))
        ((consp u) (cons (car u) (collect (part (cdr u)) (substitute pairs part))))
        (t (map-kernels (lambda (kernel) (substitute pairs kernel)) u))))

;; Replaces only the free variables of a value. A dummy that a new value mentions is renamed.
(defun with-values (pairs u)
  (cond ((or (null pairs) (symbolp u) (headed? u :procedure)) (substitute pairs u))
        ((atom u) (map-kernels (lambda (kernel) (with-values pairs kernel)) u))
        ((binder u) (binder-with-values (keep ((name . _) pairs) (not (free-of? u name))) u))
        (t (cons (car u) (collect (part (cdr u)) (with-values pairs part))))))

;; A dummy is renamed even for a limit's sake, since int<x=0;x> is hard to read; but not while the
;; body awaits an argument, which may bring the dummy in by its name.
(defun binder-with-values (pairs u)
  (let* ((old (binder u))
         (others (keep ((name . _) pairs) (not (eq name old))))
         (inside (cons :all (parts-in-role '(:inside) u)))
         (clash (any ((name . value) others)
                  (and (not (free-of? value old))
                       (or (not (free-of? inside name))
                           (and (renameable? u) (not (find-part #'dummy? inside)))))))
         (new (if clash
                  (unused-name (list old) `(:all ,u ,@(collect ((_ . value) pairs) value)))
                  old)))
    (map-roles (lambda (role part)
                 (match role
                   (:outside (with-values pairs part))
                   (:inside (with-values (if clash (cons (cons old new) others) others) part))
                   (_ new)))
               u)))
