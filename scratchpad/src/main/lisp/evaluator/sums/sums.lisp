;;; Sums and products: over limits, over a range, with an ellipsis, or of a vector's elements.
;;; OPERATOR is :sum or :prod.

(defun combine (operator values)
  (cond ((and (keeping-as-written?) (cdr values))
         (arithmetic-on-input (cons (if (eq operator :sum) '+ '*)
                                    (collect (u values) (list :value u)))))
        ((eq operator :sum) (sum-of values))
        (t (product-of values))))

(defun series? (u) (and (consp u) (memq (car u) '(:sum :prod))))

(defun evaluate-series (e)
  (match e
    ((operator name body) :when (index-range name)
     (over-own-range name body :ranged
                     (lambda (items variable)
                       (written-out-on-input variable (series-of-items operator items variable)))
                     (lambda (variable u) (list operator variable u))))
    ((operator name body)
     (call-with-dummy name body nil
                      (lambda (dummy)
                        (with-rules (list (open-override (dummy-variable dummy) nil))
                          (list operator (dummy-variable dummy) (sealed dummy (evaluate body)))))))
    ((operator name from to body)
     (call-with-dummy name body (collect (limit (list from to)) (limit-of (evaluate-index limit)))
                      (lambda (dummy)
                        (bind (index (low high) _) dummy
                          (if (or *definition*
                                  (and (eq *steps-left* 0) (awaits-parameter? (closed-over e))))
                              (series-on-input operator dummy body)
                              (explained (series operator index low high body nil)))))))))

;; U, the value of an operator. If a series is left in it, the user is told why.
(defun explained (u)
  (match (and (not (or *ignoring-flags* (eq *steps-left* 0) (structure? u)))
              (find (kernel (kernels u)) (series? kernel)))
    ((operator index _ _ term)
     (let ((name (if (eq operator :sum) 'sum 'prod)))
       (stays "THE OPERATOR " name "<...> CLOSES ONLY "
              (if (eq operator :sum) "A POLYNOMIAL" "A CONSTANT")
              " BETWEEN FINITE LIMITS. THE FORM " name "(E,K,A,B) TRIES OTHER TERMS")
       (when (and (zerop *depth*)
                  (all (part (all-parts #'form? term))
                    (or (free-of? part index) (get (car part) 'library)))
                  (not (awaits-value? u)))
         (notice "The operator " name "<...> stays. The form " name
                 "(e,k,a,b) also looks for a closed form.")))))
  u)

;; A series is written out now if its count is known and no argument can bring its index in.
(defun series-on-input (operator dummy body)
  (bind (index (low high) _) dummy
    (let ((counted (rationalp (subtract high low))))
      (if (and counted (not (awaiting-body dummy body)))
          (written-out-on-input index (series operator index low high body nil))
          (let ((term (general-term index low high body)))
            (cond ((not (premature? (list :all low high term)))
                   (let ((*definition* nil) (*bindings* nil))
                     (series operator index low high term nil)))
                  ((and (eq operator :sum) (certain-closed-form index low high term)))
                  (t (list operator index low high (sealed dummy term)))))))))

;; That of a polynomial, where the ranges of the parameters keep the limits whole and in order.
(defun certain-closed-form (index low high term)
  (and (not (structure? term))
       (not (premature? (list :all index term)))
       (eq (integrality (subtract high low)) 1)
       (countable? low high)
       (plain-arithmetic? (if (headed? term :waiting) (second term) term) index)
       (polynomial-in? (canonical term) index)
       (polynomial-sum (canonical term) index low high)))

(defun evaluate-dotted (e)
  (if (headed? e :dotted-sum)
      (series-of-items :sum (with-runs (cdr e) #'term-runs) 'i)
      (series-of-items :prod (with-runs (cdr e) #'factor-runs) 'i)))

;; As in the 1974 paper, an array is reduced along its last index.
(defun evaluate-reduction (e) (reduction (second e) (plain (evaluate (third e)))))

(defun reduction (sign v)
  (cond ((and (vector? v) (nested? v)) (map-vector (lambda (row) (reduction sign row)) v))
        ((or (vector? v) (eq v 0)) (reduce-vector sign v))
        ((rationalp v) v)
        (t (list :reduce sign v))))

(defun reduced-elements (sign v)
  (let ((operator (if (eq sign '+) :sum :prod)))
    (if (open-ended? v)
        (let ((*bindings* nil))
          (series-of-items operator
                           (collect (item (cdr v)) (if (headed? item :at) (third item) item)) 'i))
        (combine operator (elements v)))))

;; Each item is an expression or a run. A run's index is called NAME if that is free.
(defun series-of-items (operator items name)
  (combine operator
           (collect (item items)
             (evaluate
              (match item
                ((&record run counter low high (element (:with variable value body . _)))
                 :when (eq value counter)
                 (list operator variable low high body))
                ((&record run (counter k) low high element)
                 (let ((index (index-name-for (list name 'j 'k 'l) (closed-over item))))
                   (list operator index low high (substitute (list (cons k index)) element))))
                (_ item))))))

;; The first of NAMES that is neither in the run nor in the value of any name in it.
(defun index-name-for (names run)
  (let* ((texts (list run))
         (note (lambda (e) (push e texts) nil)))
    (rules-mention? run note)
    (unused-name names (cons :all (cons run (gather (e texts) (free-variables e)))))))

;; As the left side of a rule, a sum over a variable's range is one over limits.
(defun series-left (e)
  (match e
    ((operator index body)
     (match (index-range index)
       ((:sequence (&record run (counter k) low high element)) :when (eq element k)
        (bound-left (list operator index low high body)))
       (_ (refuse "THE LEFT SIDE " e " NEEDS LIMITS"))))
    (_ (bound-left e))))

;; FORMS are the kernels at whose conditions the range may be cut; NIL for any.
(defun series (operator index low high body forms)
  (let ((count (if (or (infinite? low) (infinite? high)) 'inf (add (subtract high low) 1))))
    (cond ((not (rationalp count))
           (with-rules (whole-limits (list low high))
             (if (eq (at-least high low) 0)
                 (combine operator nil)
                 (open-series operator index low high body forms))))
          ((not (fixp count)) (refuse "THE LIMITS " low " AND " high " DIFFER BY A FRACTION"))
          ((and (> count 100)
                (eq operator :sum)
                (attempt (long-polynomial-sum index low high body))))
          ((> count 10000000) (refuse "A SUM OR PRODUCT MAY HAVE AT MOST 10000000 TERMS"))
          (t (written-series operator index low count body)))))

;; By halves, so that the operands of each step are of like size.
(defun written-series (operator index low count body)
  (if (<= count 64)
      (combine operator (terms-from index low count body))
      (let ((half (quotient count 2)))
        (combine operator
                 (list (written-series operator index low half body)
                       (written-series operator index (add low half) (- count half) body))))))

;; The fast path is not tried again once it has failed.
(defun terms-from (index low count body)
  (let ((fast t)
        (hoisted (and (> count 4) (fast-path :invariants body index))))
    (collect (step (interval 0 (sub1 count)))
      (let ((value (add low step)))
        (or (setq fast (and fast (fast-path :term (or hoisted body) index value)))
            (with-rules (list (counter-override index value)) (evaluate-operand body)))))))

;; Tried only on plain arithmetic, where to evaluate the general term costs nothing.
(defun long-polynomial-sum (index low high body)
  (when-let ((term (and (plain-arithmetic? body index)
                        (canonical (general-term index low high body)))))
    (and (not (structure? term))
         (polynomial-in? term index)
         (not (awaits-parameter? term))
         (polynomial-sum term index low high))))

;; Whether E has no form in it, and nowhere divides by the index.
(defun plain-arithmetic? (e index)
  (not (find-part (lambda (part)
                    (and (consp part)
                         (or (not (memq (car part) '(+ - * / **)))
                             (and (headed? part '/) (mentions? (third part) index)))))
                  e)))

(defun general-term (index low high body)
  (with-rules (if (and (infinite? low) (not (infinite? high)) (free-of? high index))
                  (list (open-override index (list (simple-rule :in 'integers)
                                                   (simple-rule '<= high))))
                  (index-overrides index low high))
    (plain (rewritten (evaluate body)))))

;; A limit such as n or 1-n makes n an integer.
(defun whole-limits (limits)
  (gather (limit limits)
    (match (kernels limit)
      ((n) :when (and (variable? n) (not (numeric? n)) (polynomial? limit) (eq (degree limit n) 1)
                      (eq (abs (coefficient limit n 1)) 1))
       (list (integer-override n))))))

(defun open-series (operator index low high body forms)
  (let ((term (revealed (general-term index low high body) index))
        (*bindings* nil))
    (if (two-sided-or-vector? term index)
        (distribute (lambda (part) (open-series operator index low high part forms)) term)
        (or (operator-rule-value (list operator index low high term))
            (split-series operator index low high term (or forms (all-parts #'consp term)))
            (cond ((hidden-dependence? term index) (list operator index low high term))
                  ((eq operator :sum) (open-sum index low high term))
                  (t (open-product index low high term)))))))

(defun two-sided-or-vector? (term index)
  (or (vector? term) (and (headed? term '=) (free-of? term index))))

;;; Closed forms

;; Whether HIGH >= LOW-1, without which a closed form is wrong. That is guessed of a free limit, but
;; must be known of an outer index or a rule's parameter, since those take all their values.
(defun countable? (low high)
  (and (not (infinite? low)) (not (infinite? high))
       (or (not (awaits-value? (subtract high low))) (eq (at-least (add high 1) low) 1))))

(defun open-sum (index low high term)
  (if (eq term 0)
      0
      (let* ((finite (countable? low high))
             (polynomial (sum-of (keep (part (and finite (summands (canonical term))))
                                   (polynomial-in? part index))))
             (others (if (eq polynomial 0) term (subtract (canonical term) polynomial))))
        (unless (eq polynomial 0) (guess-uncrossed low high))
        (add (if (eq polynomial 0) 0 (polynomial-sum polynomial index low high))
             (if (eq others 0) 0 (remaining-sum index low high others))))))

;; The user's rules are tried on each term without its constant factor.
(defun remaining-sum (index low high term)
  (let ((known 0)
        (unknown 0))
    (each (part (if (rules-of (form-key :sum)) (summands term) (list term)))
      (bind (constant . varying) (split-constant part index)
        (if-let (value (operator-rule-value (list :sum index low high varying)))
          (setq known (add known (multiply constant value)))
          (setq unknown (add unknown part)))))
    (if (eq unknown 0) known (add known (list :sum index low high unknown)))))

;; Newton's formula: the sum of (kth difference at LOW) * binomial(count, k+1).
(defun polynomial-sum (p index low high)
  (let ((count (add (subtract high low) 1))
        (differences (collect (step (interval 0 (degree (numerator p) index)))
                       (replace-kernels (list (cons index (add low step))) p)))
        (choices 1)
        (k 0)
        (total 0))
    (while differences
      (setq choices (ratio (multiply choices (subtract count k)) (add1 k)))
      (setq total (add total (multiply choices (first differences))))
      (setq differences (collect ((a . b) (zip differences (rest differences))) (subtract b a)))
      (setq k (add1 k)))
    total))

(defun open-product (index low high term)
  (cond ((eq term 1) 1)
        ((and (free-of? term index) (countable? low high))
         (guess-uncrossed low high)
         (power term (add (subtract high low) 1)))
        (t (list :prod index low high term))))

(define-operators
 '((:sum . evaluate-series) (:prod . evaluate-series) (:reduce . evaluate-reduction)
   (:dotted-sum . evaluate-dotted) (:dotted-product . evaluate-dotted)))

(fill-table 'left-side '((:sum . series-left) (:prod . series-left)))

(fill-hook 'reduce-vector 'reduced-elements)

(define-help "sp1/scratchpad/evaluator/sums/help.txt")
