;;; What values are, and how to look into them.
;;;
;;; A scalar is an integer, a kernel, or a compound: an opaque quotient of polynomials in kernels.
;;; A kernel is a variable, or a list in prefix form whose parts are values, such as (f x).
;;; Vectors, sets and relations are lists too. Every value is also an expression.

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

;; TRUE and FALSE are 1 and 0 in arithmetic, but keep their names as arguments.
(defun named-truth? (u) (and (headed? u :kept) (memq (third u) '(true false))))
(defun as-argument (u) (if (and (shaped? u) (not (named-truth? u))) (second u) u))

(defun untyped (u) (if (headed? u :typed) (untyped (third u)) u))

;; Anything that polynomial arithmetic must not take for a kernel.
(defun structure? (u)
  (and (consp u)
       (memq (car u) '(:vector :sequence :kept :unmerged :set :for :picture = < > <= >=
                       :map :map-of :map-each :map-such :typed :string :each :such-that))))

;; An undecided IF that has a vector for a value.
(defun vector-cases? (u)
  (and (headed? u :if) (any (branch (cddr u)) (or (vector? branch) (vector-cases? branch)))))

(defun polynomial? (u) (eq (denominator u) 1))
(defun sum? (u) (and (compoundp u) (> (term-count (numerator u)) 1)))
(defun negative? (u) (minusp (leading-number u)))

;;; Looking inside

(defun subexpressions (u)
  (cond ((consp u) (cdr u))
        ((or (symbolp u) (fixp u)) nil)
        ((compoundp u) (kernels u))))

;; The first part of U, at any depth, that passes TEST.
(defun find-part (test u)
  (cond ((funcall test u) u)
        ((or (symbolp u) (fixp u)) nil)
        (t (any (part (subexpressions u)) (find-part test part)))))

(defun all-parts (test u)
  (remove-duplicates
   (append (and (funcall test u) (list u))
           (gather (part (subexpressions u)) (all-parts test part)))))

(defun mentions? (u kernel) (find-part (lambda (part) (equal part kernel)) u))
(defun mentions-any? (u variables)
  (and variables (find-part (lambda (part) (memq part variables)) u)))

(defun identity (u) u)
(defun zeros (count) (collect (_ (interval 1 count)) 0))
(defun truth-of (test) (if test 1 0))
(defun scalars? (values) (all (u values) (or (atom u) (not (structure? (plain u))))))
(defun infinite? (u) (and (not (fixp u)) (member 'inf (kernels u))))
(defun numbers? (values) (all (u values) (rationalp u)))
(defun integers? (values) (all (u values) (fixp u)))
