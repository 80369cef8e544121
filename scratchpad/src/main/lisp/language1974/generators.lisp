;;; Generators: a sequence as a function that gives its next element, or NIL after the last.
;;; Nothing is worked out before it is asked for, so a sequence may be endless.

;; How many elements of endless sequences one generator may pass over in search of the next.
(defconstant +longest-search+ 200000)

;; NIL if the elements cannot be told one by one.
(defun generator (u)
  (match (untyped u)
    ((:vector . elements) (list-generator elements))
    ((:sequence . items) (and (all (item items) (countable-item? item)) (items-generator items)))
    ((:each body . clauses) :when (not (headed? body :several))
     (let ((steps (let ((*bindings* nil)) (clause-generator clauses))))
       (lambda ()
         (when-let ((step (funcall steps))) (within-step step (lambda () (evaluate body)))))))
    (other :when (or (rationalp other) (map? other) (headed? other :string))
           (refuse u " IS NEITHER A SEQUENCE NOR A SET"))))

(defun list-generator (elements)
  (lambda () (when-let ((next (car elements))) (setq elements (cdr elements)) next)))

(defun countable-item? (item)
  (or (headed? item :at) (let ((count (run-count item))) (or (fixp count) (eq count 'inf)))))

(defun items-generator (items)
  (lambda ()
    (match (first items)
      ((:at _ element) (setq items (rest items)) element)
      ((&record run low high)
       (let ((element (item-value (first items) low)))
         (setq items (if (equal low high)
                         (rest items)
                         (cons (run-after-first (first items)) (rest items))))
         element)))))

(defun counting-generator (low high)
  (lambda ()
    (and (or (eq high 'inf) (<= low high)) (progn (setq low (add1 low)) (sub1 low)))))

(defun endless? (u)
  (match (untyped u)
    ((:sequence . items) (any (item items) (and (run? item) (eq (run-count item) 'inf))))
    ((:each . _) t)))

;;; Steps. A step is (bindings . overrides): the values of an iteration's names at one moment.

(defun within-step (step body)
  (let ((*bindings* (car step)))
    (if (cdr step) (call-with-local-rules (cdr step) body) (funcall body))))

;; As CALL-WITH-RULES, but other changes outlast the body even if RETURN leaves it.
(defun call-with-local-rules (overrides body)
  (match (call-with-rules overrides (lambda () (catch :leave (list :ended (funcall body)))))
    ((:ended value) value)
    (left (throw :leave left))))

;; A generator of the steps of CLAUSES. It throws :virtual at a source that cannot be generated,
;; and ENDLESS-TAG, if that is given, before it starts on one that has no end.
(defun clause-generator (clauses &optional endless-tag)
  (let* ((start (list *bindings*))
         (once (if (headed? (first clauses) :across) (list-generator (list start))
                   (lambda () start))))
    (fold (steps (counted-generator once (not (headed? (first clauses) :across)))) (clause clauses)
      (match clause
        ((:across . iterators) (nested-steps steps iterators endless-tag))
        ((:such test) (filtered-steps steps test))
        ((:while test) (steps-while steps test))
        ((:until test) (steps-until steps test))))))

;; An ENDLESS generator is refused once it has given too many elements.
(defun counted-generator (generator endless)
  (let ((count 0))
    (if endless
        (lambda ()
          (when (> (setq count (add1 count)) +longest-search+)
            (refuse "THE ITERATION HAS NOT ENDED AFTER " +longest-search+ " STEPS"))
          (funcall generator))
        generator)))

(defun nested-steps (outer-steps iterators endless-tag)
  (let ((inner (lambda () nil)))
    (lambda ()
      (let ((step (funcall inner))
            (outer t))
        (while (and (not step) (setq outer (funcall outer-steps)))
          (setq inner (parallel-steps outer iterators endless-tag))
          (setq step (funcall inner)))
        step))))

;; The iterators advance together, and end with the shortest.
(defun parallel-steps (outer iterators endless-tag)
  (let* ((sources (within-step outer (lambda () (collect (one iterators) (iterator-source one)))))
         (endless (all ((_ . endless) sources) endless)))
    (when (and endless endless-tag) (throw endless-tag nil))
    (counted-generator
     (let ((pairs (zip iterators sources)))
       (lambda ()
         (fold (step outer) (((_ target . _) . (next . _)) pairs)
           (when-let ((_ step) (value (funcall next))) (step-with step target value)))))
     endless)))

(defun step-with (step target value)
  (cond ((dummy? target)
         (cons (cons (cons target (cons value *environment*)) (car step)) (cdr step)))
        ((variable? target) `(,(car step) ,@(cdr step) ,(index-override target value)))
        (t (let ((*bindings* (car step)))
             (match (outcome `(:is (:value ,value) ,target))
               ((:true . bindings) (cons bindings (cdr step)))
               (_ (refuse value " DOES NOT HAVE THE SHAPE " target)))))))

;; (generator . endless)
(defun iterator-source (iterator)
  (match iterator
    ((:from _ low high)
     (let ((first (bound-of low 1))
           (last (bound-of high -1)))
       (if (and (rationalp first) (or (rationalp last) (eq last 'inf)))
           (cons (counting-generator (- (floor-of (negate first)))
                                     (if (eq last 'inf) last (floor-of last)))
                 (eq last 'inf))
           (throw :virtual nil))))
    ((kind name source)
     (if-let (integers (fast-path :progression source))
       (list integers)
       (let ((u (if (eq kind :declared) (or (vector-range name) name) (plain (evaluate source)))))
         (cons (or (generator u) (throw :virtual nil)) (endless? u)))))
    ((:declared name) (iterator-source (list :declared name nil)))))

;; A strict bound gives way to the next integer, in the direction INWARD.
(defun bound-of (bound inward)
  (bind (_ relator text) bound
    (let ((u (plain (evaluate text))))
      (cond ((or (eq relator '<=) (eq u 'inf)) u)
            ((rationalp u) (* inward (add1 (floor-of (multiply inward u)))))
            (t (add u inward))))))

;; The step with the names that TEST binds, or NIL if the test is false.
(defun tested-step (step test)
  (match (within-step step (lambda () (outcome test)))
    ((:true . bindings) (cons bindings (cdr step)))
    ((:undecided . open) (refuse-undecided open))))

(defun filtered-steps (steps test)
  (lambda ()
    (let ((step nil)
          (passed nil))
      (while (and (not passed) (setq step (funcall steps))) (setq passed (tested-step step test)))
      passed)))

(defun steps-while (steps test)
  (lambda () (when-let ((step (funcall steps))) (tested-step step test))))

;; The test is made after each step, so the step at which it first holds is the last.
(defun steps-until (steps test)
  (let ((last nil))
    (lambda () (setq last (and (not (and last (tested-step last test))) (funcall steps))))))

(defun generated-element (sequence index)
  (catch :virtual
    (when-let ((next (generator sequence)))
      (let ((element (funcall next)))
        (while (and element (> (setq index (sub1 index)) 0)) (setq element (funcall next)))
        (or element +nil+)))))

;; A filter of a sequence can be asked about one element, though it has no end.
(defun virtual-membership (u sequence)
  (match sequence
    ((_ body (:across (:over name source)) . filters)
     :when (and (eq body name) (all (filter filters) (headed? filter :such)))
     (within-step (step-with (list nil) name u)
                  (lambda ()
                    (truth-value `(:and (:member ,name ,source)
                                        ,@(collect ((_ test) filters) test))))))
    (_ (list :in u sequence))))
