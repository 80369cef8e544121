;;; What values are, and how to look into them.
;;;
;;; A scalar is an integer, a kernel, or a compound: an opaque quotient of polynomials in kernels.
;;; A kernel is a variable, or a list in prefix form whose parts are values, such as (f x).
;;; Vectors, sets and relations are lists too. Every value is also an expression.

;;; Refusals

;; Strings stand for themselves, and values are written as they would be typed.
(defun message (parts)
  (apply #'concat
         (collect (part parts) (if (stringp part) part (linear-text (display-tree part))))))

(defun refuse (&rest cause) (throw :refusal (list (message (cons "CAN'T DO: " cause)) nil)))

;; A hint for the person, which is no part of the reply. NIL.
(defun notice (&rest parts)
  (print-notice
   (apply #'concat
          (collect (part parts) (if (stringp part) part (lower-case (message (list part))))))))

;; The paper's bare reply, which keeps its cause for )why.
(defun refuse-barely (&rest cause) (throw :refusal (list "CAN'T DO" (message cause))))

(defun refuse-undecided (condition)
  (throw :refusal (list (message (list "DON'T KNOW THAT " condition)) nil)))

;;; Kinds of value

(defun headed? (u head) (and (consp u) (eq (car u) head)))
(defun variable? (u) (and u (symbolp u) (not (keywordp u))))
(defun relation? (u) (and (consp u) (memq (car u) '(= < > <= >=))))
(defun logical? (u) (and (consp u) (memq (car u) '(= < > <= >= :in :integer :and :or :not))))
(defun vector? (u) (and (consp u) (memq (car u) '(:vector :sequence))))

;; A name with parameters, as opposed to an operator with operands.
(defun form? (u) (and (consp u) (not (keywordp (car u))) (not (get (car u) 'evaluator))))

;; (:kept value shown) remembers a shape to print, and so does :unmerged while its flag lasts.
(defun shaped? (u) (and (consp u) (memq (car u) '(:kept :unmerged))))
(defun plain (u) (if (shaped? u) (second u) u))

;; Anything that polynomial arithmetic must not take for a kernel.
(defun structure? (u)
  (and (consp u)
       (memq (car u) '(:vector :sequence :kept :unmerged :set :for :picture = < > <= >=))))

(defun polynomial? (u) (eq (denominator u) 1))
(defun sum? (u) (and (compoundp u) (> (term-count (numerator u)) 1)))
(defun negative? (u) (minusp (leading-number u)))

;;; Variables of our own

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

;;; Looking inside

(defun subexpressions (u)
  (cond ((consp u) (cdr u))
        ((compoundp u) (kernels u))))

;; The first part of U, at any depth, that passes TEST.
(defun find-part (test u)
  (if (funcall test u) u (any (part (subexpressions u)) (find-part test part))))

(defun all-parts (test u)
  (remove-duplicates
   (append (and (funcall test u) (list u))
           (gather (part (subexpressions u)) (all-parts test part)))))

(defun mentions? (u kernel) (find-part (lambda (part) (equal part kernel)) u))
(defun mentions-any? (u variables)
  (and variables (find-part (lambda (part) (memq part variables)) u)))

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

;; (slope . intercept) if U is of the first degree in KERNEL.
(defun linear-in (u kernel)
  (and (not (structure? u))
       (polynomial-in? u kernel)
       (eq (degree (numerator u) kernel) 1)
       (cons (coefficient u kernel 1) (coefficient u kernel 0))))

(defun polynomial-in? (u kernel)
  (and (eq (degree (denominator u) kernel) 0)
       (all (other (kernels u)) (or (equal other kernel) (free-of? other kernel)))))

;; The coefficient of KERNEL to the Nth in U, whose denominator lacks it.
(defun coefficient (u kernel n)
  (if-let (pair (assoc n (coefficients (numerator u) kernel)))
    (ratio (cdr pair) (denominator u))
    0))
