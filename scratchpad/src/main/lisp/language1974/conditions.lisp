;;; Conditions. One may bind local names for what follows it, and may be uncertain.
;;;
;;; As in the paper, two expressions are equal when they have the same canonical form. Only where a
;;; name in them has been given a range can their equality be uncertain.

;; (:true . bindings), (:undecided . condition), or NIL if the test is false.
(defun outcome (test)
  (catch :uncertain (satisfy test (lambda () (cons :true *bindings*)))))

;; Calls THEN for each way in which TEST holds, until it gives something other than NIL.
(defun satisfy (test then)
  (match test
    (1 (funcall then))
    ((:truth inner) (satisfy inner then))
    ((:all-of . tests) (satisfy-all (binding-tests-first tests) then))
    ((:and . tests) (satisfy-all tests then))
    ((:is e pattern) (fit-all (list pattern) (list (as-argument (evaluate e))) then))
    ((:has-type e type) (satisfy-type e type then))
    ((:qualified inner qualifier)
     (call-qualified qualifier (lambda () (satisfy inner then))))
    (_ (match (truth-value test)
         (1 (funcall then))
         (0 nil)
         (open (throw :uncertain (cons :undecided open)))))))

(defun satisfy-all (tests then)
  (if tests (satisfy (car tests) (lambda () (satisfy-all (cdr tests) then))) (funcall then)))

;; The tests of a qualifier are in no order, and a test of size is only sound after one of type.
(defun binding-tests-first (tests)
  (let ((binding (keep (test tests)
                   (match (unwrapped test)
                     ((:is . _) t)
                     ((:has-type subject _) (not (unknown? subject)))))))
    (append binding (keep (test tests) (not (memq test binding))))))

(defun unwrapped (test) (if (headed? test :truth) (unwrapped (second test)) test))

;; 1, 0, or what is left undecided.
(defun truth-value (test)
  (match test
    ((:truth inner) (truth-value inner))
    ((:not inner) (negation (truth-value inner)))
    ((:or . tests) (evaluate-connective :or 1 tests #'truth-value))
    (((or :and :all-of) . tests) :when (not (find-part (lambda (part) (headed? part :is)) test))
     (evaluate-connective :and 0 tests #'truth-value))
    (((or :is :has-type :and :all-of) . _)
     (match (outcome test)
       (nil 0)
       ((:true . _) 1)
       ((_ . open) open)))
    (((or '< '<= '> '>=) (:truth ((or '< '<= '> '>=) _ middle)) last)
     (truth-value `(:and ,(second test) (,(car test) ,middle ,last))))
    (('= a b) (or (fast-path :integer test) (sameness (evaluate-side a) (evaluate-side b))))
    ((:member e range) (element-truth (plain (evaluate e)) (plain (evaluate range))))
    (_ :when (relation? test) (or (fast-path :integer test) (decide test)))
    (_ (value-truth (plain (evaluate test))))))

(defun value-truth (u)
  (match u
    ('true 1)
    ('false 0)
    (('= a b) (sameness a b))
    (_ :when (eq u +nil+) 0)
    (_ (decide (list :value u)))))

(defun sameness (a b)
  (cond ((same-canonical-form? a b) 1)
        ((and (scalars? (list a b)) (has-range? (list :all a b))) (settle '= a b))
        (t 0)))

(defun same-canonical-form? (a b)
  (or (equal a b)
      (and (not (and (rationalp a) (rationalp b)))
           (or (equal (as-number a) (as-number b)) (same-value? a b)))))

(defun as-number (u) (match (plain u) ('true 1) ('false 0) (other other)))

(defun has-range? (u) (any (name (free-variables u)) (and (not (constant? name)) (rules-of name))))

(defun element-truth (u range)
  (match (untyped range)
    (other :when (any ((_ . excluded) (asserted u '(:outside))) (holds? '= other excluded)) 0)
    ((:vector . elements) (disjunction (collect (element elements) (sameness u element))))
    ((:sequence . _)
     (let ((truth (if (structure? u) 0 (membership u (untyped range)))))
       (if (or (fixp truth) (has-range? u) (free-variables (untyped range))) truth 0)))
    ((:such-that element predicate) (truth-value `(:and (:is (:value ,u) ,element) ,predicate)))
    ((:each . _) (virtual-membership u (untyped range)))
    (other :when (or (map? other) (headed? other :string) (rationalp other))
     (refuse range " IS NEITHER A SEQUENCE NOR A SET"))
    (other (membership u (checked-range other)))))

;;; Truth values. TRUE and FALSE are 1 and 0 that print by name.

(defun shown-truth (truth)
  (match truth
    (1 '(:kept 1 true))
    (0 '(:kept 0 false))
    (_ truth)))

;; An equation in unknowns is a value too, so that it can be solved.
(defun evaluate-truth (e)
  (shown-truth (match (second e)
                 (('= a b) (let ((x (evaluate-side a))
                                 (y (evaluate-side b)))
                             (if (scalars? (list x y)) (compare '= x y) (sameness x y))))
                 (test (truth-value test)))))

(defun evaluate-test (e) (shown-truth (truth-value e)))

;; (:outside e range), the condition that an exclusion puts on a parameter of a rule of 1971.
(defun evaluate-exclusion (e) (evaluate-not (list :not (cons :in (cdr e)))))

(defun exclusion-notation (e) (exclusion (second e) (third e)))

;; A choice that is uncertain stays as it is written. One with no true arm is NIL.
(defun evaluate-choice (e)
  (let ((arms (cdr e))
        (found nil))
    (while (and arms (not (setq found (outcome (second (first arms))))))
      (setq arms (rest arms)))
    (match found
      (nil +nil+)
      ((:true . bindings) (let ((*bindings* bindings)) (evaluate (third (first arms)))))
      (_ (closed-text (cons :choice arms))))))

(define-operators
 '((:truth . evaluate-truth) (:choice . evaluate-choice) (:all-of . evaluate-test)
   (:outside . evaluate-exclusion) (:is . evaluate-test) (:has-type . evaluate-test)
   (:member . evaluate-test)))

(fill-table 'notation '((:outside . exclusion-notation)))
