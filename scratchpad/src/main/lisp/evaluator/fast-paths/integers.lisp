;;; A second evaluator, for arithmetic and conditions on integers, on which no rule or flag bears.
;;;
;;; Each function gives an integer, or NIL as soon as it meets anything else. It has no side
;;; effects, so the caller can then fall back on the general evaluator. A truth value is 1 or 0.

(defun integer-value (e bindings)
  (cond ((consp e) (integer-operation (car e) (cdr e) bindings))
        ((symbolp e)
         (if-let (binding (assq e bindings))
           (and (fixp (cadr binding)) (cadr binding))
           (integer-variable e)))
        ((fixp e) e)
        ((not (polynomial? e)) nil)
        ((eq (term-count e) 1) (integer-term e bindings))
        (t (integer-polynomial e bindings))))

(defun integer-term (term bindings)
  (fold (product (leading-number term)) ((kernel . k) (leading-powers term))
    (when-let ((n (and product (integer-value kernel bindings))))
      (* product (if (eq k 1) n (expt n k))))))

(defun integer-polynomial (p bindings)
  (let ((values nil))
    (and (all (kernel (kernels p))
           (when-let ((n (integer-value kernel bindings))) (push (cons kernel n) values)))
         (polynomial-substitute p values))))

(defun integer-variable (name)
  (when-let ((rule (car (rules-of name))))
    (and (fixp (rule-value rule))
         (match (rule-relator rule)
           (:is t)
           ('= (and (null (rule-condition rule)) (not (eq *steps-left* 0)))))
         (rule-value rule))))

;; The body's value with NAME as the integer value of E, if it has one.
(defmacro with-integer (name e &rest body) `(when-let ((,name (integer-value ,e bindings))) ,@body))

(defun integer-operation (operator operands bindings)
  (match operator
    ((or '+ '*)
     (with-integer total (car operands)
       (while (and total (setq operands (cdr operands)))
         (setq total (with-integer n (car operands) (if (eq operator '+) (+ total n) (* total n)))))
       total))
    ('- (with-integer n (car operands) (- 0 n)))
    ((or :waiting :quoted) (integer-value (car operands) bindings))
    (:value (and (fixp (car operands)) (car operands)))
    ((or '// '** '= '< '> '<= '>=)
     (with-integer a (car operands)
       (with-integer b (second operands) (on-two-integers operator a b))))
    (:and (integer-connective 0 operands bindings))
    (:or (integer-connective 1 operands bindings))
    (:not (with-integer n (car operands) (if (eq n 0) 1 0)))
    (:if (with-integer n (car operands)
           (when-let ((branch (if (eq n 0) (third operands) (second operands))))
             (integer-value branch bindings))))
    (:integer (with-integer _ (car operands) 1))
    (:in (with-integer n (car operands) (integer-membership n (second operands) bindings)))
    (_ (integer-form operator operands bindings))))

;; The present bindings and the SHARED ones, with a :forms entry that permits calls of the user's
;; forms. The SHARED bindings are those of indices, which the rules of such forms see too.
(defun bindings-with-forms (shared)
  (let ((bindings (if shared (append *bindings* shared) *bindings*)))
    (if (or *definition* *steps-left* (rules-of :advice))
        bindings
        (cons (cons :forms shared) bindings))))

;; The value that is memoised, or else that by the form's newest rule. The rule may call no further
;; form, so there is no recursion. The library's forms are left alone, since to look at the dummy
;; of a sum would tie the memoised value to the caller's variable of that name.
(defun integer-form (head operands bindings)
  (when-let ((permit (and (not (keywordp head)) (assq :forms bindings)))
             (_ (not (get head 'library)))
             (arguments (integer-values operands bindings)))
    (or (recalled-integer (memo-key (cons head arguments)) (cdr permit))
        (when-let ((rule (and (not (get head 'evaluator)) (car (rules-of (form-key head))))))
          (match (and (eq (rule-relator rule) '=)
                      (not (rule-matcher rule))
                      (decided-rule rule arguments (cdr permit)))
            ((_ . inner) (integer-value (rule-value rule) inner)))))))

;; NIL unless all of the OPERANDS are integers.
(defun integer-values (operands bindings)
  (when-let ((n (and operands (integer-value (car operands) bindings))))
    (if (cdr operands)
        (when-let ((others (integer-values (cdr operands) bindings))) (cons n others))
        (list n))))

;; The SHARED indices have no rules here, so a value that depends on one of them is of no use.
(defun recalled-integer (key shared)
  (when-let ((memory (memo-get key)))
    (let ((names (memory-names memory)))
      (and (fixp (memory-value memory))
           (not (eq names :everything))
           (not (any ((index . _) shared) (memq index names)))
           (valid-value memory)))))

(defun on-two-integers (operator a b)
  (match operator
    ('// (and (not (eq b 0)) (quotient a b)))
    ('** (and (> b 0) (expt a b)))
    ('= (if (= a b) 1 0))
    ('< (if (< a b) 1 0))
    ('> (if (> a b) 1 0))
    ('<= (if (<= a b) 1 0))
    ('>= (if (>= a b) 1 0))))

;; Stops at the first operand whose truth is DECISIVE.
(defun integer-connective (decisive operands bindings)
  (let ((truth (if (eq decisive 0) 1 0)))
    (while (and operands truth (not (eq truth decisive)))
      (setq truth (with-integer n (car operands) (if (eq n 0) 0 1)))
      (setq operands (cdr operands)))
    truth))

(defun integer-membership (n range bindings)
  (and (vector? range)
       (let ((items (cdr range))
             (truth 0))
         (while (and items (eq truth 0))
           (setq truth (integer-in-item n (car items) bindings))
           (setq items (cdr items)))
         truth)))

(defun integer-in-item (n item bindings)
  (match item
    ((&record run (counter k) low high element)
     (if (eq element k)
         (integer-between n low high bindings)
         (match (linear-in element k)
           ((step . start) :when (and (fixp step) (fixp start))
            (and (fixp low)
                 (if (zerop (remainder (- n start) step))
                     (integer-between (quotient (- n start) step) low high bindings)
                     0))))))
    ((:at _ element) (and (fixp element) (if (= n element) 1 0)))
    (_ (and (fixp item) (if (= n item) 1 0)))))

(defun integer-between (n low high bindings)
  (with-integer least low
    (with-integer most (if (eq high 'inf) n high) (if (and (<= least n) (<= n most)) 1 0))))
