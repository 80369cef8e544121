;;; Making vectors, and choosing their elements.

(defun evaluate-vector (e) (build-vector e #'evaluate (not (flag-on? 'dots))))

(defun range-with-ellipses (e)
  (if (typed-vector? e) (build-vector e #'evaluate nil) (plain (evaluate e))))

(defun typed-vector? (e) (and (consp e) (memq (car e) '(:vector :listing :sequence))))

;; The vector E with each element given by FUNCTION. Finite runs are written out if EXPAND.
(defun build-vector (e function expand)
  (let ((from-items (lambda (items) (vector-of (evaluate-items items function expand)))))
    (match e
      ((:vector . elements) (cons :vector (collect (element elements) (funcall function element))))
      ((:listing (:at name body)) :when (index-range name)
       (over-own-range name body :indexed
                       (lambda (items _) (funcall from-items items))
                       (lambda (variable u) `(:listing (:at ,variable ,u)))))
      ((:listing . items) (funcall from-items (with-runs items #'vector-runs)))
      ((_ . items) (funcall from-items items)))))

;; The vector that the dummy NAME ranges over, even while an outer loop gives it one value.
(defun index-range (name)
  (when-let ((variable (and (variable? name) (index-variable name))))
    (captured (or (vector-range variable) (rule-value (rule-with-relator '(:over) variable))))))

(defun index-variable (name) (or (stands-for name) (original-name name)))

;; (FUNCTION items variable), with an item for BODY at each value in the range of NAME. If it has to
;; wait for arguments it is (BUILD variable body) instead, with the range that it has now.
(defun over-own-range (name body use function build)
  (call-with-dummy
   name body (list (index-range name))
   (lambda (dummy)
     (bind (variable (range) _) dummy
       (if-let (u (awaiting-body dummy body))
         `(:where ,(funcall build variable u) (:in ,variable ,range))
         (funcall function (items-over name variable range body use) variable))))))

;; The general term, if the dummy is to be looked for in arguments that are not yet known.
(defun awaiting-body (dummy body)
  (when-let ((u (and (or *definition* (eq *steps-left* 0))
                     (seeks-in-arguments? dummy (closed-over body))
                     (attempt (with-rules (list (open-override (dummy-variable dummy) nil))
                                (evaluate body))))))
    (and (awaits-parameter? u) (sealed dummy u))))

;; An item for each element of RANGE, with BODY evaluated at it. USE is :indexed if that element
;; is also the index, :ranged if not, and NIL if the range is not the variable's own.
(defun items-over (name variable range body use)
  (let* ((inner (substitute (list (cons name variable)) body))
         (element (lambda (value) `(:with ,variable ,value ,inner ,@(and use (list range)))))
         (indexed (eq use :indexed)))
    (collect (item (items-of range))
      (match item
        ((:at _ value)
         (if indexed (list :at value (funcall element value)) (funcall element value)))
        ((&record run (element value))
         (run-with item :index (and indexed value) :element (funcall element value)))))))

;; (:with index value body range), which a vector makes for each of its elements.
(defun evaluate-with (e)
  (bind (_ index value body . _) e
    (or (fast-path :term body index value) (with-index-value e #'evaluate))))

(defun with-index-value (e function)
  (bind (_ index value body range) e
    (with-rules (list (index-override index (evaluate value) range)) (funcall function body))))

(defun evaluate-items (items function expand)
  (let ((next 1))
    (gather (item items)
      (let ((done (match item
                    ((:at index element)
                     (list (list :at (evaluate-index index) (funcall function element))))
                    ((&record run) (evaluate-run item next function expand))
                    (_ (list (list :at next (funcall function item)))))))
        (when (and (open-run? (last-item done)) (not (eq item (last-item items))))
          (guess-uncrossed (run-low (last-item done)) (run-high (last-item done))))
        (when done (setq next (limit-of (add (last-index (last-item done)) 1))))
        done))))

(defun evaluate-index (e) (checked-index (evaluate e)))

(defun checked-index (u)
  (let ((index (canonical u)))
    (when (structure? index) (refuse index " CANNOT BE AN INDEX"))
    index))

(defun evaluate-run (run next function expand)
  (bind (&record run (counter k) (low from) (high to) index element) run
    (let* ((low (evaluate-index from))
           (high (limit-of (evaluate-index to)))
           (count (add (subtract high low) 1))
           (place (or index `(+ (:value ,(subtract next low)) ,k))))
      (cond ((and (rationalp count) (not (fixp count)))
             (refuse
              "THE LAST ELEMENT OF AN ELLIPSIS MUST BE A WHOLE NUMBER OF STEPS FROM THE FIRST"))
            ((and (fixp count) (<= count (if expand 1000000 1)))
             (collect (step (interval 0 (sub1 count)))
               (cons :at (item-at k (add low step) place element function))))
            ((or (equal high (negate 'inf)) (holds? '< high low)) nil)
            (t (unless (or (polynomial? count) (infinite? count) (eq (integrality count) 1))
                 (guess "the last element is a whole number of steps from the first"))
               (let ((variable (if (rules-of k) (fresh-variable) k)))
                 (with-rules (index-overrides variable low high)
                   (bind (at general) (item-at k variable place element function)
                     (list (make-run variable low high at general))))))))))

(defun item-at (k value index element function)
  (let ((*bindings* (cons (cons k (cons value *environment*)) *bindings*)))
    (list (if (and (not (eq index k)) (mentions? index 'inf)) 'inf (evaluate-index index))
          (funcall function element))))

(defun with-runs-written-out (v)
  (if (headed? v :sequence) (let ((*bindings* nil)) (build-vector v #'evaluate t)) v))

(defun map-with-indices (function v)
  (vector-of
   (collect (item (items-of v))
     (match item
       ((:at _ :unspecified) item)
       ((:at index element) (list :at index (funcall function index element)))
       ((&record run (counter k) low high element)
        (let* ((new (fresh-variable))
               (place (index-at item new)))
          (with-rules (index-overrides new low high)
            (make-run new low high place (funcall function place (value-at element k new))))))))))

;;; Selection

(defun evaluate-element (e)
  (bind (_ subject . indices) e
    (if-let (row (chosen-row subject (first indices)))
      (selection row (rest indices))
      (selection subject indices))))

(defun selection (e indices)
  (fold (v (plain (evaluate e))) (index indices) (chosen-element v (evaluate-index index))))

;; A rule holds a matrix written out. If INDEX is a parameter, only its row need be evaluated.
(defun chosen-row (e index)
  (when-let ((binding (and (headed? e :vector) (assq index *bindings*)))
             (_ (and (fixp (cadr binding)) (all (row (cdr e)) (vector? row))))
             (row (element-at e (cadr binding))))
    (and (vector? row) row)))

;; As ELEMENT-AT, but for the user, who is told if the element is only guessed to be there.
(defun chosen-element (v index)
  (let ((doubts (gather (item (and (open-ended? v) (cdr v))) (doubt-of-place item v index))))
    (cond ((awaits-value? (cons :all doubts)) (list :element v index))
          (t (let ((element (element-at v index)))
               (when doubts (guess (conjunction doubts)))
               element)))))

;; A run must hold a term if INDEX is one of its ends. It must not have crossed limits if other
;; items are numbered on from it.
(defun doubt-of-place (item v index)
  (when-let ((least (and (run? item)
                         (cond ((member index (list (first-index item) (last-index item))) 1)
                               ((not (eq item (last-item v))) 0))))
             (truth (at-least (run-count item) least)))
    (and (consp truth) (list truth))))

;; The length of V, on the guess that no run has crossed limits.
(defun guessed-length (v)
  (each (item (items-of v)) (when (run? item) (guess-at-least (run-count item) 0)))
  (vector-length v))

;; Outside the range of the indices every element is 0.
(defun element-at (v index)
  (when (and (rationalp index) (not (fixp index)) (headed? v :vector))
    (refuse "THE INDEX " index " IS NOT AN INTEGER"))
  (or (match v
        (0 0)
        ((:vector . elements) :when (fixp index)
         (or (and (> index 0) (< index 1000000000) (car (drop (sub1 index) elements))) 0))
        ((:sequence . items) (sequence-element items index))
        (_ :when (rationalp v) (refuse v " IS NOT A VECTOR")))
      (if (headed? v :element) (append v (list index)) (list :element v index))))

;; NIL for an element that is unspecified, or that cannot be chosen yet.
(defun sequence-element (items index)
  (let* ((places (collect (item items) (cons item (place-in item (item-index item) index))))
         (found (find ((_ truth . _) places) (eq truth 1)))
         (doubt (any ((_ truth . _) places) (and (consp truth) truth))))
    (cond (found
           (match found
             (((:at _ element) . _) (and (not (eq element :unspecified)) element))
             ((run _ . position) (item-value run position))))
          ((not doubt) (and (not (among-indices? items index)) 0))
          ((awaits-value? doubt) nil)
          ((any (item items) (and (headed? item :at) (eq (third item) :unspecified))) nil)
          (t (refuse-undecided (first (conjuncts doubt)))))))

(defun among-indices? (items index)
  (and (not (holds? '< index (first-index (first items))))
       (not (holds? '> index (last-index (last-item items))))))

;; (truth . k): whether PART of an item, its index or its element, is ever U, and at which k.
(defun place-in (item part u)
  (match item
    ((:at . _) (list (if (infinite? part) 0 (settle '= u part))))
    ((&record run (counter k) low high)
     (let ((line (and (not (structure? u)) (linear-in part k))))
       (cond ((eq part 'inf) (list 0))
             (line (let ((position (ratio (subtract u (cdr line)) (car line))))
                     (cons (run-reaches low high line u position) position)))
             (t (list (list :in u (list :sequence (run-with item :element part))))))))))

;; A symbolic limit is taken to be a member, so the first and last elements always are.
(defun run-reaches (low high line u position)
  (let ((rising (signs (car line)))
        (first-one (on-line line low))
        (last-one (on-line line high)))
    (cond ((and (or (equal position low) (equal position high)) (not (holds? '< high low))) 1)
          (t (conjunction
              (list (if (and (not (infinite? high)) (eq (integrality (subtract position high)) 1))
                        1
                        (integrality (if (fixp low) position (subtract position low))))
                    (match rising
                      ((1) (conjunction (list (settle '>= u first-one) (settle '>= last-one u))))
                      ((-1) (conjunction (list (settle '<= u first-one) (settle '>= u last-one))))
                      (_ (conjunction (list (settle '>= position low)
                                            (settle '>= high position)))))))))))

;; Whether U, which RUN-REACHES takes for an element of RUN, is one. An end is if RUN is not empty.
(defun end-membership (u run)
  (bind (&record run (counter k) low high element) run
    (let ((line (linear-in element k)))
      (cond ((not (member u (list (on-line line low) (on-line line high)))) 1)
            ((awaits-value? (subtract high low)) (at-least high low))
            (t (guess-at-least high low) 1)))))

;;; (e for i in v|p)

(defun evaluate-for (e) (build-for e #'evaluate))

(defun build-for (e function)
  (bind (_ body name range test) e
    (call-with-dummy name (if test (list :all body test) body) (list (evaluate-range range))
                     (lambda (dummy)
                       (or (open-for dummy body test)
                           (written-for dummy name body test function))))))

;; The form that stays while its range, its condition or its body is not known well enough.
(defun open-for (dummy body test)
  (bind (variable (range) _) dummy
    (and (or (not (or (vector? range) (eq range 0)))
             (and test (or (open-ended? range) (awaits-parameter? (closed-over test))))
             (awaiting-body dummy body))
         (with-rules (list (open-override variable nil))
           (list :for (sealed dummy (evaluate body)) variable (checked-range range)
                 (and test (decide test)))))))

(defun written-for (dummy name body test function)
  (bind (variable (range) _) dummy
    (if test
        (vector-from (gather (value (elements range))
                       (with-rules (list (index-override variable value))
                         (and (decided-true? test) (list (funcall function body))))))
        (vector-of (evaluate-items (items-over name variable range body nil) function
                                   (not (flag-on? 'dots)))))))

(defun item-value (item position)
  (if position (value-at (run-element item) (run-counter item) position) (last-item item)))

(fill-hook 'evaluate-range 'range-with-ellipses)
(fill-hook 'written-out 'with-runs-written-out)
(fill-hook 'map-indexed 'map-with-indices)

(define-operators
 '((:vector . evaluate-vector) (:listing . evaluate-vector) (:sequence . evaluate-vector)
   (:for . evaluate-for) (:element . evaluate-element) (:with . evaluate-with)))
