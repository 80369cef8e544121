;;; Variables: those of our own, those that an operator binds, and substitution.

(defvar *fresh-count* 0)

(defun fresh-variable ()
  (setq *fresh-count* (add1 *fresh-count*))
  (make-symbol (concat "?K" *fresh-count*)))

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

;; The dummy of a sum, product, definite integral, set or vector.
(defun binder (u)
  (match u
    (((or :sum :prod :set :run) variable . _) variable)
    ((:int variable _ _ _) variable)
    ((:for _ variable . _) variable)
    (('integrate _ variable _ _) variable)
    ((:listing (:at variable _)) :when (variable? variable) variable)))

(defun free-variables (u)
  (if (variable? u)
      (list u)
      (remove (binder u)
              (remove-duplicates (gather (part (subexpressions u)) (free-variables part))))))

(defun free-of? (u kernel)
  (cond ((equal u kernel) nil)
        ((equal (binder u) kernel) t)
        (t (all (part (subexpressions u)) (free-of? part kernel)))))

;; Replaces variables by PAIRS of (variable . expression), and evaluates nothing.
(defun substitute (pairs u)
  (cond ((null pairs) u)
        ((symbolp u) (if-let (pair (assq u pairs)) (cdr pair) u))
        ((consp u) (cons (car u) (collect (part (cdr u)) (substitute pairs part))))
        (t (map-kernels (lambda (kernel) (substitute pairs kernel)) u))))
