;;; Associative-commutative matching of a value against a pattern, by backtracking.
;;;
;;; A pattern is an expression with dummies in it, and FOUND is the list of (dummy . value) so far.
;;; Each function takes a success continuation, THEN. It calls that for each way to match, until one
;;; call gives something other than NIL. A sum is matched as a multiset of terms, and a product as
;;; one of factors. A bare dummy is tried last, and takes all that the other patterns leave. A
;;; pattern whose dummies are all bound is "settled", and is compared by value.

(defun unbound-dummy? (pattern found) (and (dummy? pattern) (not (assq pattern found))))

(defun settled? (pattern found)
  (cond ((fixp pattern) t)
        ((symbolp pattern) (not (unbound-dummy? pattern found)))
        (t (not (find-part (lambda (part) (unbound-dummy? part found)) pattern)))))

;; The parameters of a form. Unless EXACT, a parameter that is settled and may or may not equal
;; its argument gives THEN an equation to decide.
(defun match-parameters (patterns values exact then)
  (and (eq (length patterns) (length values))
       (if exact
           (match-each patterns values nil (lambda (found) (funcall then found nil)))
           (match-with-equations patterns values nil nil then))))

(defun match-with-equations (patterns values found equations then)
  (let ((pattern (car patterns))
        (value (car values)))
    (cond ((null patterns) (funcall then found equations))
          ((unbound-dummy? pattern found)
           (match-with-equations (cdr patterns) (cdr values) (cons (cons pattern value) found)
                                 equations then))
          ((and (fixp pattern) (fixp value))
           (and (= pattern value)
                (match-with-equations (cdr patterns) (cdr values) found equations then)))
          ((and (rationalp pattern) (unlike-any-number? value)) nil)
          ((settled? pattern found)
           (match-with-equations (cdr patterns) (cdr values) found
                                 (cons (list '= (list :value value) pattern) equations) then))
          (t (match-pattern pattern (if (has-waiting-part? value) (simplified value) value) found
                            (lambda (found)
                              (match-with-equations (cdr patterns) (cdr values) found equations
                                                    then)))))))

;; A truth value is no number, nor can a name that is declared literal turn out to be one.
(defun unlike-any-number? (u)
  (or (named-truth? u)
      (any ((name . _) (rules-of :literals)) (and (not (rules-of name)) (mentions? u name)))))

(defun match-each (patterns values found then)
  (if (and patterns values)
      (match-pattern (car patterns) (car values) found
                     (lambda (found) (match-each (cdr patterns) (cdr values) found then)))
      (and (null patterns) (null values) (funcall then found))))

(defun match-pattern (pattern value found then)
  (cond ((unbound-dummy? pattern found) (funcall then (cons (cons pattern value) found)))
        ((settled? pattern found)
         (and (same-value? (simplified-with found pattern) value) (funcall then found)))
        (t (match pattern
             (((or '+ '- '* '/ '** :offset :solvable) . _) :when (structure? value) nil)
             ((:offset dummy amount) (match-pattern dummy (subtract value amount) found then))
             ((:solvable shape dummy slope intercept)
              (or (match-pattern shape value found then)
                  (let ((solution (ratio (subtract (canonical value) intercept) slope)))
                    (and (eq (integrality solution) 1) (match-pattern dummy solution found then)))))
             (('+ . patterns) (match-terms patterns (terms-to-match value) found then))
             (((or '- '* '/ '**) . _)
              (match-factors (pattern-factors pattern 1) (factors-to-match value) found nil
                             (lambda (found others) (and (null others) (funcall then found)))))
             ((head . patterns)
              (and (headed? value head) (match-each patterns (cdr value) found then)))))))

;; The patterns with the bare dummies last, since they take what the others leave.
(defun choosiest-first (patterns bare?)
  (if (cdr patterns)
      (append (keep (pattern patterns) (not (funcall bare? pattern)))
              (keep (pattern patterns) (funcall bare? pattern)))
      patterns))

;;; Sums

(defun terms-to-match (value) (if (headed? value :held) (cdr value) (summands value)))

(defun match-terms (patterns terms found then)
  (match (choosiest-first patterns (lambda (pattern) (unbound-dummy? pattern found)))
    (nil (and (null terms) (funcall then found)))
    ((last) (and terms (match-pattern last (sum-of terms) found then)))
    ((pattern . others) :when (settled? pattern found)
     (let ((wanted (summands (simplified-with found pattern))))
       (and (all (term wanted) (member term terms))
            (match-terms others (keep (term terms) (not (member term wanted))) found then))))
    ((pattern . others)
     (any (term terms)
       (match-pattern pattern term found
                      (lambda (found)
                        (match-terms others (without-first term terms) found then)))))))

;;; Products, as lists of (base . exponent)

(defun pattern-factors (pattern times)
  (match pattern
    (1 nil)
    (('* . factors) (gather (factor factors) (pattern-factors factor times)))
    (('/ top bottom) (append (pattern-factors top times) (pattern-factors bottom (- times))))
    (('- negated) (cons (cons -1 1) (pattern-factors negated times)))
    (('** base exponent) :when (fixp exponent) (pattern-factors base (* times exponent)))
    (('** base exponent) (list (cons base (if (eq times 1) exponent (list '* times exponent)))))
    (_ (list (cons pattern times)))))

(defun factors-to-match (value)
  (if (eq value 0)
      (list (cons 0 1))
      (bind (others . powers) (split-powers value)
        (append (polynomial-factors-to-match (numerator others) 1)
                powers
                (and (not (polynomial? others))
                     (polynomial-factors-to-match (denominator others) -1))))))

(defun polynomial-factors-to-match (p side)
  (let* ((others (if (sum? p) (magnitude (polynomial-quotient p (common-term p))) 1))
         (common (if (eq others 1) p (polynomial-quotient p others))))
    (gather ((base . exponent)
             `((,(leading-number common) . 1) ,@(merged-powers common) (,others . 1)))
      (and (not (eq base 1)) (list (cons base (multiply side exponent)))))))

(defun product-of-factors (factors)
  (product-of (collect ((base . exponent) factors) (power base exponent))))

;; THEN also gets the factors that are left. A last bare dummy takes them all, and may be left
;; with none only if SPARE is true.
(defun match-factors (patterns factors found spare then)
  (let ((bare? (lambda (pattern) (and (eq (cdr pattern) 1) (unbound-dummy? (car pattern) found)))))
    (match (choosiest-first patterns bare?)
      (nil (funcall then found factors))
      ((last) :when (funcall bare? last)
       (and (or factors spare)
            (funcall then (cons (cons (car last) (product-of-factors factors)) found) nil)))
      ((pattern . others)
       (if-let (parts (settled-product pattern found))
         (match-factors (append parts others) factors found spare then)
         (any (factor factors)
           (match-factor pattern factor found
                         (lambda (found left)
                           (match-factors others (append left (without-first factor factors)) found
                                          spare
                                          then)))))))))

;; The factors of a pattern that has turned out to be a product.
(defun settled-product (pattern found)
  (bind (base . exponent) pattern
    (when-let ((value (and (fixp exponent)
                           (atom base)
                           (settled? base found)
                           (simplified-with found base))))
      (and (compoundp value)
           (cdr (factors-to-match value))
           (collect ((factor . times) (factors-to-match value))
             (cons factor (multiply times exponent)))))))

;; THEN also gets a list of what is left of the factor, as x**2 leaves x from x**3.
(defun match-factor (pattern factor found then)
  (bind ((base . exponent) . (value . times)) (cons pattern factor)
    (cond ((and (fixp base) (fixp value) (fixp exponent) (fixp times))
           (match-number (expt base (abs exponent)) value (eq (minusp exponent) (minusp times))
                         times found then))
          ((and (fixp exponent) (fixp times))
           (and (> (* exponent times) 0)
                (>= (abs times) (abs exponent))
                (match-pattern base value found
                               (lambda (found)
                                 (funcall then found (and (not (eq times exponent))
                                                          (list (cons value
                                                                      (- times exponent)))))))))
          ((eq exponent 1)
           (and (dummy? base)
                (match-pattern base (power value times) found
                               (lambda (found) (funcall then found nil)))))
          ((not (eq times 1))
           (match-each (list base exponent) (list value times) found
                       (lambda (found) (funcall then found nil)))))))

;; 2 fits 6 and leaves 3; -1 fits only a negative number.
(defun match-number (wanted number same-side times found then)
  (and same-side
       (not (zerop wanted))
       (zerop (remainder number wanted))
       (or (> wanted 0) (minusp number))
       (funcall then found
                (and (not (= number wanted)) (list (cons (quotient number wanted) times))))))

;;; Patterns that are solved for their dummy, once that has its value

(defun evaluate-offset (e) (evaluate (cons '+ (cdr e))))

(define-operators '((:offset . evaluate-offset) (:solvable . evaluate-quoted)))
