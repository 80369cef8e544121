;;; The form simplify: the kernels are made plain from the inside out, and then a best-first search
;;; through rewritings looks for the form that is shortest to type.

(require "sp1/scratchpad/library/factoring/factoring")
(require "sp1/scratchpad/library/numbers/complex-parts")
(require "sp1/scratchpad/library/shortening/constants")
(require "sp1/scratchpad/library/shortening/denesting")
(require "sp1/scratchpad/library/shortening/factorials")
(require "sp1/scratchpad/library/shortening/functions")
(require "sp1/scratchpad/library/shortening/linearity")
(require "sp1/scratchpad/library/shortening/logarithms")
(require "sp1/scratchpad/library/shortening/powers")

(defconstant +forms-explored+ 8)
(defconstant +steps-for-a-rewriting+ 3000000)
(defconstant +steps-for-a-search+ 12000000)

;; The simplest form of each scalar that has been met. One that is being worked on stands for
;; itself.
(defvar *simplest-forms* nil)

(defun simplify-form (u)
  (let ((*simplest-forms* (make-table)))
    (distribute (lambda (part)
                  (check-denominators part)
                  (let ((best (simplest part)))
                    (guess-natural-binomials part best)
                    (factored-if-shorter best)))
                u)))

(defun factored-if-shorter (u)
  (let ((product (and (compoundp u) (not (numeric? u)) (within-reason #'factored u))))
    (if (and product (< (text-length product) (text-length u))) product u)))

;; (FUNCTION u), or NIL if it is refused or takes too much work.
(defun within-reason (function u)
  (attempt-within +steps-for-a-rewriting+ (funcall function u)))

(defun beyond-rewriting? (u) (or (infinite? u) (all (kernel (kernels u)) (symbolp kernel))))

(defun simplest (u)
  (cond ((beyond-rewriting? u) u)
        ((table-get *simplest-forms* u))
        (t (table-put *simplest-forms* u u)
           (let ((best (shortest-equivalent (with-plain-kernels u))))
             (table-put *simplest-forms* u best)
             best))))

(defun shortest-equivalent (u)
  (when (and (sum? (denominator u)) (eq (simplest (denominator u)) 0))
    (ratio (simplest (numerator u)) 0))
  (let ((best (if (beyond-rewriting? u) u (best-rewriting (with-simplest-parts u)))))
    (cond ((beyond-rewriting? best) best)
          ((attempt-within +steps-for-a-search+ (recognized-constant best)))
          ((within-reason #'over-an-integer best))
          (t best))))

;;; Kernels

(defun with-plain-kernels (u)
  (on-kernels (lambda (kernel) (on-kernels #'plain-kernel (rebuilt #'simplest kernel))) u))

;; A closed form, a linear form, a special value or a denested root is preferred even if longer.
(defun plain-kernel (kernel)
  (match kernel
    (((or :sum :prod :int) . _)
     (if-let (better (or (closed-series kernel) (with-unknowns-outside kernel)))
       (simplest better)
       kernel))
    (_ :when (root? kernel)
     (or (within-reason #'denested kernel) (within-reason #'odd-root-in-parts kernel) kernel))
    (_ (or (special-value kernel) kernel))))

;; An odd root of a number that is not real, as a+b*i in radicals; or NIL.
(defun odd-root-in-parts (kernel)
  (when-let ((form (and (not (even-root? kernel)) (numeric? kernel) (rectangular-form kernel))))
    (and (eq (transcendental-count form) 0) (not (mentions? form kernel)) form)))

;; The kernel written with fewer transcendental functions, or NIL.
(defun special-value (kernel)
  (any (rewrite (and (transcendental-kernel? kernel)
                     (list #'with-identities #'with-factorials-aligned #'rectangular-form)))
    (when-let ((value (funcall rewrite kernel)))
      (and (< (transcendental-count value) (transcendental-count kernel))
           (keeps-value? kernel value)
           value))))

(defun transcendental-kernel? (u) (if (headed? u '**) (not (rationalp (third u))) (form? u)))
(defun transcendental-count (u) (length (all-parts #'transcendental-kernel? u)))

;; A second opinion on definite numbers, where an identity may have crossed a branch cut.
(defun keeps-value? (u form)
  (not (and (numeric? u) (eq (agree-numerically? u form nil) :different))))

;;; The search

;; Each row is a test for the parts that a rewriting acts on, and a function that lists new forms.
(defconstant +rewritings+
  '((transcendental-kernel? identity-forms)
    (wave-function? trigonometric-forms)
    (exponential? hyperbolic-forms)
    (unreal-kernel? complex-forms)
    (rewritable-inverse? inverse-function-forms)
    (logarithm-kernel? logarithm-rewritings)
    (factorial-kernel? factorial-forms)
    (linear-operator? linear-forms)
    (stands-for-cases? spelled-out-forms)
    (power-kernel? common-power-forms)
    (root? square-base-forms)
    (root? split-root-forms)
    (root? rationalized-forms)))

;; Forms are kept as pairs (length . form), and the shortest that is unexplored is taken next.
(defun best-rewriting (u)
  (let* ((best (cons (text-length u) u))
         (waiting (list best))
         (seen (list u))
         (largest (+ 20 (* 3 (size-of u)))))
    (within-work +steps-for-a-search+
                 (lambda ()
                   (any (_ (interval 1 +forms-explored+))
                     (bind ((_ . form) . others) (sort waiting #'shorter-pair?)
                       (setq waiting others)
                       (each ((applies rewriting) +rewritings+)
                         (each (new (and (find-part applies form) (within-reason rewriting form)))
                           (unless (or (member new seen) (> (size-of new) largest))
                             (push new seen)
                             (push (cons (text-length new) new) waiting)
                             (when (and (shorter-pair? (first waiting) best) (keeps-value? u new))
                               (setq best (first waiting)))))))
                     (setq waiting (keep ((length . _) waiting) (< length (+ 10 (* 2 (car best))))))
                     (or (null waiting) (beyond-rewriting? (cdr best))))))
    (cdr best)))

(defun shorter-pair? (a b) (< (car a) (car b)))

;;; Parts on their own

;; An identity that shortens one part of U may lengthen another, so each is first taken alone.
(defun with-simplest-parts (u)
  (let ((form (within-work +steps-for-a-search+ (lambda () (or (groupwise u) (factorwise u))))))
    (if (and form (< (text-length form) (text-length u))) form u)))

;; Terms are simplified in groups, by the variables that their functions have.
(defun groupwise (u)
  (let* ((parts (summands u))
         (keys (collect (term (terms (numerator u))) (variables-under-functions term)))
         (groups (collect (key (remove-duplicates keys))
                   (sum-of (gather ((other . part) (zip keys parts))
                             (and (equal other key) (list part)))))))
    (and (cdr groups) (sum-of (collect (group groups) (simplest group))))))

(defun variables-under-functions (term)
  (sort (free-variables (cons :all (keep (kernel (kernels term)) (consp kernel))))
        #'kernel-precedes))

(defun factorwise (u)
  (let ((factors (signed-factors u)))
    (and (cdr factors)
         (product-of (cons (ratio u (product-of-factors factors))
                           (collect ((factor . times) factors) (power (simplest factor) times)))))))
