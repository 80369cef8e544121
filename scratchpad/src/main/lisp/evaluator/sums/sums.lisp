;;; Sums and products: over limits, over a range, with an ellipsis, or of a vector's elements.
;;; OPERATOR is :sum or :prod.

(defun combine (operator values) (if (eq operator :sum) (sum-of values) (product-of values)))

(defun evaluate-series (e)
  (match e
    ((operator name body)
     (if-let (range (index-range name))
       (with-rules (list (range-override (index-variable name) range))
         (series-of-items operator (items-over name range body :ranged) (index-variable name)))
       (call-with-dummy e nil
                        (lambda (index)
                          (with-rules (list (list index) (open-index-override index))
                            (list operator index (evaluate body)))))))
    ((operator _ from to body)
     (let ((low (limit-of (evaluate-index from)))
           (high (limit-of (evaluate-index to))))
       (call-with-dummy e (list low high)
                        (lambda (index) (series operator index low high body nil)))))))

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
                ((:run k low high _ (:with variable value body . _)) :when (eq value k)
                 (list operator variable low high body))
                ((:run k low high _ element)
                 (let ((index (unused-name (list name 'j 'k 'l) (closed-over item))))
                   (list operator index low high (substitute (list (cons k index)) element))))
                (_ item))))))

;; As the left side of a rule, a sum over a variable's range is one over limits.
(defun series-left (e)
  (match e
    ((operator index body)
     (match (index-range index)
       ((:sequence (:run k low high _ element)) :when (eq element k)
        (bound-left (list operator index low high body)))
       (_ (refuse "THE LEFT SIDE " e " NEEDS LIMITS"))))
    (_ (bound-left e))))

;; FORMS are the kernels at whose conditions the range may be cut; NIL for any.
(defun series (operator index low high body forms)
  (let ((count (if (or (infinite? low) (infinite? high)) 'inf (add (subtract high low) 1))))
    (cond ((not (rationalp count))
           (with-rules (whole-limits (list low high))
             (open-series operator index low high body forms)))
          ((not (fixp count)) (refuse "THE LIMITS " low " AND " high " DIFFER BY A FRACTION"))
          ((and (> count 100)
                (eq operator :sum)
                (attempt (long-polynomial-sum index low high body))))
          ((> count 10000000) (refuse "A SUM OR PRODUCT MAY HAVE AT MOST 10000000 TERMS"))
          (t (written-series operator index low count body)))))

;; By halves, so that the operands of each step are of like size.
(defun written-series (operator index low count body)
  (if (<= count 64)
      (combine operator
               (collect (step (interval 0 (sub1 count)))
                 (with-rules (list (index-override index (add low step))) (evaluate-operand body))))
      (let ((half (quotient count 2)))
        (combine operator
                 (list (written-series operator index low half body)
                       (written-series operator index (add low half) (- count half) body))))))

;; Tried only on plain arithmetic, where to evaluate the general term costs nothing.
(defun long-polynomial-sum (index low high body)
  (and (not (find-part (lambda (part) (and (consp part) (not (memq (car part) '(+ - * / **)))))
                       body))
       (let ((term (general-term index low high body)))
         (and (not (structure? term))
              (polynomial-in? term index)
              (not (find-part (lambda (part) (and (headed? part '/) (mentions? (third part) index)))
                              body))
              (polynomial-sum term index low high)))))

(defun general-term (index low high body)
  (with-rules (index-overrides index low high) (plain (rewritten (evaluate body)))))

;; A limit such as n or 1-n makes n an integer.
(defun whole-limits (limits)
  (gather (limit limits)
    (match (kernels limit)
      ((n) :when (and (variable? n) (not (numeric? n)) (polynomial? limit) (eq (degree limit n) 1)
                      (eq (abs (coefficient limit n 1)) 1))
       (list (integer-override n))))))

(defun open-series (operator index low high body forms)
  (let ((term (general-term index low high body))
        (*bindings* nil))
    (if (two-sided-or-vector? term index)
        (distribute (lambda (part) (open-series operator index low high part forms)) term)
        (or (operator-rule-value (list operator index low high term))
            (split-series operator index low high term (or forms (all-parts #'consp term)))
            (if (eq operator :sum)
                (open-sum index low high term)
                (open-product index low high term))))))

(defun two-sided-or-vector? (term index)
  (or (vector? term) (and (headed? term '=) (free-of? term index))))

;;; Closed forms

;; A closed form is wrong for limits that have crossed. A free limit is taken to be large, but
;; an outer index or a rule's parameter will have all its values.
(defun countable? (low high)
  (and (not (infinite? low)) (not (infinite? high))
       (or (not (awaits-value? (subtract high low))) (holds? '>= (add high 1) low))))

(defun open-sum (index low high term)
  (if (eq term 0)
      0
      (let* ((finite (countable? low high))
             (polynomial (sum-of (keep (part (and finite (summands (canonical term))))
                                   (polynomial-in? part index))))
             (others (if (eq polynomial 0) term (subtract (canonical term) polynomial))))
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
         (power term (add (subtract high low) 1)))
        (t (list :prod index low high term))))

;;; Splitting the range where the summand changes its definition

(defun split-series (operator index low high term forms)
  (when-let ((cut (and (not (awaits-parameter? (list :all low high)))
                       (find (cut (with-rules (index-overrides index low high)
                                    (cuts index term forms)))
                         (and (exceeds? cut low (list low high))
                              (exceeds? (add high 1) cut (list low high)))))))
    (combine operator (list (series operator index low (subtract cut 1) term forms)
                            (series operator index cut high term forms)))))

;; The first values of INDEX at which a condition that holds up part of TERM may change.
(defun cuts (index term forms)
  (gather (part (all-parts (lambda (part) (member part forms)) term))
    (gather (question (all-parts #'logical? (blocking-condition part)))
      (match question
        ((:in u (:vector . values)) (gather (value values) (relation-cuts index '= u value)))
        ((relator a b) :when (relation? question) (relation-cuts index relator a b))))))

;; A recurrence is left alone, since each cut would only call for another.
(defun blocking-condition (u)
  (cond ((logical? u) u)
        ((headed? u :if) (second u))
        ((form? u)
         (let ((rules (rules-of (rule-key u))))
           (and (not (any (rule rules)
                       (find-part (lambda (part) (headed? part (car u))) (rule-value rule))))
                (match (find-rule rules u) ((:undecided . condition) condition)))))))

(defun relation-cuts (index relator a b)
  (when-let ((line (and (scalars? (list a b)) (linear-in (subtract a b) index)))
             (point (and (rationalp (car line)) (opposite (ratio (cdr line) (car line))))))
    (cond ((eq (integrality point) 1)
           (match (if (negative? (car line)) (reversed-relator relator) relator)
             ('= (list point (add point 1)))
             ((or '>= '<) (list point))
             (_ (list (add point 1)))))
          ((rationalp point) (list (add1 (floor-of point)))))))

;; Whether A > B, with the variables of the LIMITS taken to be large.
(defun exceeds? (a b limits)
  (let ((truth (settle '> a b)))
    (or (eq truth 1)
        (and (not (eq truth 0))
             (all (term (summands (subtract a b)))
               (or (rationalp term)
                   (and (not (negative? term))
                        (polynomial? term)
                        (all (kernel (kernels term))
                          (any (limit limits) (member kernel (kernels limit)))))))))))

(define-operators
 '((:sum . evaluate-series) (:prod . evaluate-series) (:reduce . evaluate-reduction)
   (:dotted-sum . evaluate-dotted) (:dotted-product . evaluate-dotted)))

(fill-table 'left-side '((:sum . series-left) (:prod . series-left)))

(fill-hook 'reduce-vector 'reduced-elements)

(define-help "sp1/scratchpad/evaluator/sums/help.txt")
