;;; Rules on + - * / ** df and int, for operands that are not scalars.

(defun aggregate? (u)
  (or (map? u) (and (consp u) (memq (car u) '(:typed :string :each :such-that)))))

;; The value that a rule for the operator gives, or NIL.
(defun by-operator-rule (operator operands)
  (match (find-rule (rules-of (form-key operator)) (cons operator operands))
    ((:undecided . _) nil)
    ((rule . bindings) (apply-rule operator rule bindings))))

(defun operate-by-rules (operator a b)
  (cond ((by-operator-rule operator (list a b)))
        ((and (eq operator '*) (eq a -1) (by-operator-rule '- (list b))))
        ((not (or (aggregate? a) (aggregate? b))) (operate-on-structures operator a b))
        ((and (memq operator '(* /)) (vector? a)) (operate-on-arrays operator a b))
        ((and (eq operator '*) (vector? b)) (operate-on-arrays operator a b))
        (t (refuse "THERE IS NO RULE FOR " (list operator a b)))))

;; A difference is an operation of its own for sets, so the signs of the terms are kept apart.
(defun evaluate-sum-by-rules (e)
  (if (or *definition* (null (rules-of (form-key '-)))
          (not (any (term (cddr e)) (headed? term '-))))
      (evaluate-sum e)
      (let ((terms (collect (term (cddr e))
                     (if (headed? term '-) (list '- (evaluate (second term)))
                         (list '+ (evaluate term)))))
            (start (evaluate (second e))))
        (if (or (structure? (plain start)) (any ((_ u) terms) (structure? (plain u))))
            (fold (total start) ((sign u) terms)
              (if (eq sign '+)
                  (add total u)
                  (or (by-operator-rule '- (list (plain total) (plain u))) (subtract total u))))
            (evaluate-sum `(+ (:value ,start)
                              ,@(collect ((sign u) terms)
                                  (if (eq sign '+) `(:value ,u) `(- (:value ,u))))))))))

(defun has-rules-1974? (operator) (any (rule (rules-of (form-key operator))) (rule-1974? rule)))

(defun by-calculus-rule (e)
  (any (rule (rules-of (form-key (car e))))
    (match (and (rule-1974? rule) (try-rule rule e))
      ((:undecided . _) nil)
      ((found . bindings) (apply-rule (car e) found bindings)))))

(defun evaluate-derivative-by-rules (e)
  (or (and (has-rules-1974? :df)
           (let ((u (plain (evaluate (second e))))
                 (pairs (cddr e)))
             (while (and u pairs)
               (let ((order (evaluate (second pairs))))
                 (each (_ (if (fixp order) (interval 1 order) (setq u nil)))
                   (setq u (and u (by-calculus-rule (list :df u (evaluate (first pairs)) 1))))))
               (setq pairs (cddr pairs)))
             u))
      (funcall (get :df 'evaluator) e)))

(defun evaluate-integral-by-rules (e)
  (or (and (has-rules-1974? :int)
           (eq (length e) 3)
           (by-calculus-rule (list :int (evaluate (second e)) (plain (evaluate (third e))))))
      (funcall (get :int 'evaluator) e)))

;; (:call f name argument...), where f is a parameter. If it holds no name, NAME is the form's.
;; A form of the library gives way only to a name that is known for a function.
(defun evaluate-call (e)
  (bind (_ function (_ name) . arguments) e
    (let* ((head (evaluate function))
           (own (type-head name))
           (replaced (and (variable? head)
                          (or (not (get own 'library))
                              (get head 'library)
                              (rules-of (form-key head))))))
      (evaluate (cons (if replaced head own) arguments)))))

(refill-hook 'operate 'operate-by-rules)

(define-operators '((:call . evaluate-call)))
