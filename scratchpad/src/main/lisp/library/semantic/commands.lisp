;;; Semantic matching: the forms that declare variables, define patterns and rules, and advise
;;; the simplifier. What they make is kept in the environment, and so can be undone and saved.

(require "sp1/scratchpad/library/tools/univariate")
(require "sp1/scratchpad/library/simplification/simplification")
(require "sp1/scratchpad/library/semantic/compiler")

;; These forms have no value. They print a NAME, where MACSYMA did.
(defun acknowledged (name)
  (when name (print-text (message (list name))))
  :unspecified)

;;; Predicates and selectors

(defun declare-variable (variable predicate)
  (check-variable variable)
  (unless (or (variable? predicate) (form? predicate)) (refuse predicate " IS NOT A PREDICATE"))
  (set-rules :declarations
             (cons (cons variable (if (atom predicate) (list predicate) predicate))
                   (keep ((other . _) (rules-of :declarations)) (not (eq other variable)))))
  (acknowledged nil))

(defun declare-selector (name)
  (check-variable name)
  (set-rules :selectors (cons name (rules-of :selectors)))
  (acknowledged nil))

(defun always-true (_) 1)
(defun integer-test (u) (truth-of (eq (integrality u) 1)))
(defun freedom-test (x u) (truth-of (free-of? u x)))
(defun nonzero-freedom-test (x u) (if (eq u 0) 0 (freedom-test x u)))

;; The sign of the leading coefficient, so that -x is negative.
(defun leading-sign (u)
  (if (structure? u) (refuse "SIGNUM NEEDS A SCALAR") (first (signs (leading-number u)))))

(defun whole-part (u) (if (rationalp u) (integer-quotient u 1) 0))
(defun numerical-factor (u)
  (if (or (structure? u) (eq u 0)) (truth-of (not (eq u 0))) (numeric-content u)))

;;; Patterns and rules. Each is a rule on its name, whose value is (:program function shown
;;; dummy...).

;; A pattern or a replacement is not evaluated, unless it is a lone variable or a number.
(defun as-meant (e role)
  (if (or (atom e) (and (headed? e '-) (fixp (second e))))
      (let ((value (display-tree (canonical (evaluate e)))))
        (print-text (message (list value " IS THE " role)))
        value)
      e))

(defun define-program (name function shown variables)
  (check-variable name)
  (let ((dummies (collect (variable (cons 'expression variables)) (dummy-for variable))))
    (set-rules (form-key name)
               (list (rule-with (simple-rule '= `(:program ,function (:quoted ,shown) ,name
                                                           ,@dummies))
                                :parameters dummies :signature (list dummies)))))
  (acknowledged name))

(defun evaluate-program (e)
  (bind (_ function _ name . dummies) e
    (let ((arguments (evaluate-all dummies)))
      (if (awaits-value? (cons :all arguments))
          (cons name arguments)
          (or (apply function arguments) 0)))))

(defun define-match (name typed &rest variables)
  (each (variable variables) (check-variable variable))
  (let* ((pattern (as-meant typed "PATTERN"))
         (program (match-program pattern variables)))
    (define-program name
                    (lambda (u &rest values)
                      (when-let ((found (funcall program u (zip variables values))))
                        (match-equations (first found))))
                    pattern variables)))

;; A pattern with no variable to report gives 1. A value that mentions one of the variables is
;; marked, so that under WHERE they are all replaced at once.
(defun match-equations (pairs)
  (let* ((telling (keep ((variable . value) pairs)
                    (not (and (eq value variable) (not (assq variable (rules-of :declarations)))))))
         (names (collect ((variable . _) telling) variable)))
    (if telling
        (vector-from (collect ((variable . value) telling)
                       (list '= variable
                             (if (mentions-any? value names) `(:verbatim ,value ,@names) value))))
        1)))

;; A function that gives the replacement for a value, or NIL if the pattern does not fit it.
(defun replacer (pattern typed)
  (let ((program (match-program pattern nil))
        (replacement (if (memq typed (collect ((name . _) (rules-of :declarations)) name))
                         typed
                         (as-meant typed "REPLACEMENT"))))
    (lambda (u)
      (when-let ((found (with-rules '((:advice)) (funcall program u nil))))
        (let ((*depth* (depth-within pattern)))
          (rewritten (filled-in replacement (first found))))))))

(defun define-rule (name typed replacement)
  (let ((pattern (as-meant typed "PATTERN")))
    (define-program name (replacer pattern replacement) (list '= pattern replacement) nil)))

;;; Markov algorithms

(defun rule-function (name)
  (match (rule-value (first (and (variable? name) (rules-of (form-key name)))))
    ((:program function (_ ('= . _)) _ _) function)
    (_ (refuse name " IS NOT A RULE MADE BY DEFRULE"))))

(defun apply-one-by-one (u &rest names) (fold (u u) (name names) (apply-together u name)))

(defun apply-together (u &rest names)
  (applied-top-down u (collect (name names) (rule-function name)) (first names)))

(defun applied-top-down (u rules name)
  (let ((*depth* (depth-within name))
        (new (any (rule rules) (when-let ((new (funcall rule u))) (and (not (equal new u)) new)))))
    (if new
        (applied-top-down new rules name)
        (with-operands-changed (lambda (part) (applied-top-down part rules name)) u))))

(defun with-operands-changed (function u)
  (if (headed? u :sequence)
      (cons :sequence (collect (item (cdr u))
                        (replace-nth (sub1 (length item))
                                     (funcall function (simplified (last-item item))) item)))
      (let* ((node (operation-of u))
             (kept (unmatched-part-count node))
             (old (collect (part (drop kept node)) (simplified part)))
             (parts (collect (part old) (funcall function part))))
        (if (equal parts old)
            u
            (evaluate (append (take kept node) (collect (part parts) (list :value part))))))))

;;; Advice to the simplifier, newest first

(defrecord advice operator after function pattern replacement)

(defun advise-before (pattern replacement) (advise pattern replacement nil))
(defun advise-after (pattern replacement) (advise pattern replacement t))

(defun advise (typed replacement after)
  (let* ((pattern (as-meant typed "PATTERN"))
         (operator (match (plain-pattern pattern) ((head . _) head))))
    (cond ((null operator) (refuse "THE SIMPLIFIER TAKES NO ADVICE ON A VARIABLE OR A NUMBER"))
          ((and (memq operator '(+ *)) (not after))
           (refuse "ADVICE ON A SUM OR A PRODUCT NEEDS TELLSIMPAFTER"))
          ((not (or (memq operator '(+ * **)) (form? pattern)))
           (refuse "THE SIMPLIFIER TAKES NO ADVICE ON " pattern)))
    (let ((advice (list (make-advice operator after (replacer pattern replacement) pattern
                                     replacement))))
      (set-rules :advice
                 (if after (append (rules-of :advice) advice) (append advice (rules-of :advice)))))
    (acknowledged (or (cdr (assq operator +operator-names+)) operator))))

;; What the advice that comes AFTER the built-in simplifications, or before, makes of U; or NIL.
(defun advice-on (operator after u)
  (any (advice (rules-of :advice))
    (and (eq (advice-operator advice) operator)
         (eq (advice-after advice) after)
         (funcall (advice-function advice) u))))

(defun form-under-advice (head arguments)
  (let ((form (cons head (collect (u arguments) (rewritten u)))))
    (or (advice-on head nil form)
        (let ((value (unadvised-form form)))
          (or (and (headed? value head) (advice-on head t value)) value)))))

;; Sums, products and powers take their advice in the phase of pattern matching. NIL for none.
(defun arithmetic-under-advice (u)
  (or (and (sum? u) (advice-on '+ t u))
      (let ((new (sum-of (collect (term (summands u)) (advised-term term)))))
        (and (not (equal new u)) new))))

(defun advised-term (term)
  (let ((factors (factors-to-match term)))
    (or (and (cdr factors) (advice-on '* t term))
        (product-of (collect ((base . times) factors)
                      (let ((factor (power base times)))
                        (or (and (not (eq times 1)) (not (rationalp factor))
                                 (or (advice-on '** nil factor) (advice-on '** t factor)))
                            factor)))))))

;;; For printing, and for )rules

(defun program-notation (e) (list 'match (third e)))

(defun semantic-lines ()
  (append (collect ((variable name . arguments) (reverse (rules-of :declarations)))
            (message (list (list 'declare variable (if arguments (cons name arguments) name)))))
          (collect (name (reverse (rules-of :selectors))) (message (list (list 'selector name))))
          (collect (advice (rules-of :advice))
            (message (list (list (if (advice-after advice) 'tellsimpafter 'tellsimp)
                                 (advice-pattern advice) (advice-replacement advice)))))))
