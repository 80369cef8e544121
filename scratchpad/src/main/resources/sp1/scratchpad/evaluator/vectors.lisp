;;; Vectors and their elements.
;;;
;;; (:vector element...) is numbered from 1. Any other is (:sequence item...), where an item is
;;; (:at index element) or a run, as in ellipses.lisp. The empty vector is 0.

(defun evaluate-vector (e) (build-vector e #'evaluate (not (flag-on? 'dots))))

;; A range keeps its ellipses.
(defun evaluate-range (e)
  (if (typed-vector? e) (build-vector e #'evaluate nil) (plain (evaluate e))))

(defun typed-vector? (e) (and (consp e) (memq (car e) '(:vector :listing :sequence))))

;; The vector E with each element given by FUNCTION. Finite runs are written out if EXPAND.
(defun build-vector (e function expand)
  (if (headed? e :vector)
      (cons :vector (collect (element (cdr e)) (funcall function element)))
      (vector-of (evaluate-items (typed-items e) function expand))))

(defun typed-items (e)
  (match e
    ((:listing (:at index body)) :when (index-range index)
     (items-over index (index-range index) body :indexed))
    ((:listing . items) (with-runs items #'vector-runs))
    (_ (cdr e))))

;; The vector that the dummy NAME ranges over, even while an outer loop gives it one value.
(defun index-range (name)
  (when-let ((variable (and (variable? name) (index-variable name))))
    (or (vector-range variable)
        (and (index-in-use? variable) (rule-value (first (rules-of (range-key variable))))))))

(defun index-variable (name) (or (stands-for name) (original-name name)))
(defun range-key (variable) (intern (concat variable " IN")))
(defun range-override (variable range) (list (range-key variable) (simple-rule :in range)))

;; An item for each element of RANGE, with BODY evaluated at it. USE is :indexed if that element
;; is also the index, :ranged if not, and NIL if the range is not the variable's own.
(defun items-over (name range body use)
  (let* ((variable (index-variable name))
         (inner (substitute (list (cons name variable)) body))
         (element (lambda (value) `(:with ,variable ,value ,inner ,@(and use (list range)))))
         (indexed (eq use :indexed)))
    (collect (item (items-of range))
      (match item
        ((:at _ value)
         (if indexed (list :at value (funcall element value)) (funcall element value)))
        ((:run k low high _ value)
         (list :run k low high (and indexed value) (funcall element value)))))))

(defun evaluate-items (items function expand)
  (let ((next 1))
    (gather (item items)
      (let ((done (match item
                    ((:at index element)
                     (list (list :at (evaluate-index index) (funcall function element))))
                    ((:run . _) (evaluate-run item next function expand))
                    (_ (list (list :at next (funcall function item)))))))
        (when done (setq next (limit-of (add (last-index (last-item done)) 1))))
        done))))

(defun evaluate-index (e)
  (let ((index (opened (evaluate e))))
    (when (structure? index) (refuse index " CANNOT BE AN INDEX"))
    index))

(defun limit-of (u) (if (infinite? u) (if (known-negative? u) (negate 'inf) 'inf) u))

(defun evaluate-run (run next function expand)
  (bind (_ k from to index element) run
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
            ((equal high (negate 'inf)) nil)
            (t (let ((variable (if (rules-of k) (fresh-variable) k)))
                 (with-rules (index-overrides variable low high)
                   (list `(:run ,variable ,low ,high
                                ,@(item-at k variable place element function))))))))))

(defun item-at (k value index element function)
  (let ((*bindings* (cons (cons k (cons value *environment*)) *bindings*)))
    (list (if (mentions? index 'inf) 'inf (evaluate-index index)) (funcall function element))))

(defun vector-of (items)
  (cond ((null items) 0)
        ((all ((n . item) (zip (interval 1 (length items)) items))
           (and (headed? item :at) (eq (second item) n) (not (eq (third item) :unspecified))))
         (cons :vector (collect (item items) (third item))))
        (t (cons :sequence items))))

(defun vector-from (elements) (if elements (cons :vector elements) 0))

;;; Taking vectors apart

(defun items-of (v)
  (match v
    (0 nil)
    ((:vector . elements)
     (collect ((index . element) (zip (interval 1 (length elements)) elements))
       (list :at index element)))
    ((:sequence . items) items)))

(defun index-at (run k) (replace-kernels (list (cons (second run) k)) (nth 4 run)))
(defun first-index (item) (if (headed? item :at) (second item) (index-at item (third item))))
(defun last-index (item)
  (if (headed? item :at) (second item) (limit-of (index-at item (nth 3 item)))))

(defun run-count (run) (limit-of (add (subtract (nth 3 run) (third run)) 1)))
(defun open-run? (item) (and (headed? item :run) (not (fixp (run-count item)))))
(defun open-ended? (v) (and (headed? v :sequence) (any (item (cdr v)) (open-run? item))))

;; V with its finite runs written out.
(defun written-out (v)
  (if (headed? v :sequence) (let ((*bindings* nil)) (build-vector v #'evaluate t)) v))

(defun elements (v)
  (match (written-out v)
    (0 nil)
    ((:vector . elements) elements)
    ((:sequence . items)
     (gather (item items)
       (match item
         ((:at _ :unspecified) nil)
         ((:at _ element) (list element))
         (_ (refuse v (if (open-run? item)
                          " HAS NO DEFINITE LENGTH"
                          " HAS OVER 1000000 ELEMENTS"))))))
    (_ (refuse v " IS NOT A VECTOR"))))

;; Elements that are left unspecified count.
(defun vector-length (v)
  (let ((items (items-of v)))
    (if (any (item items) (and (headed? item :at) (eq (third item) :unspecified)))
        (add (subtract (last-index (last-item items)) (first-index (first items))) 1)
        (limit-of (sum-of (collect (item items) (if (headed? item :at) 1 (run-count item))))))))

(defun map-vector (function v)
  (if (headed? v :vector)
      (cons :vector (collect (element (cdr v)) (funcall function element)))
      (map-indexed (lambda (_ element) (funcall function element)) v)))

(defun map-indexed (function v)
  (vector-of
   (collect (item (items-of v))
     (match item
       ((:at _ :unspecified) item)
       ((:at index element) (list :at index (funcall function index element)))
       ((:run k low high index element)
        (let* ((new (fresh-variable))
               (place (index-at item new)))
          (with-rules (index-overrides new low high)
            (list :run new low high place (funcall function place (value-at element k new))))))))))

;;; Selection

(defun evaluate-element (e)
  (fold (v (plain (evaluate (second e)))) (index (cddr e)) (element-at v (evaluate-index index))))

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
             (((:run k _ _ _ element) _ . position) (value-at element k position))))
          ((not doubt) (and (not (among-indices? items index)) 0))
          ((awaits-value? doubt) nil)
          ((any (item items) (and (headed? item :at) (eq (third item) :unspecified))) nil)
          (t (refuse-undecided (first (conjuncts doubt)))))))

(defun item-index (item) (if (headed? item :at) (second item) (nth 4 item)))

(defun among-indices? (items index)
  (and (not (holds? '< index (first-index (first items))))
       (not (holds? '> index (last-index (last-item items))))))

;; (truth . k): whether PART of an item, its index or its element, is ever U, and at which k.
(defun place-in (item part u)
  (match item
    ((:at . _) (list (if (infinite? part) 0 (settle '= u part))))
    ((:run k low high . _)
     (let ((line (and (not (structure? u)) (linear-in part k))))
       (cond ((eq part 'inf) (list 0))
             (line (let ((position (ratio (subtract u (cdr line)) (car line))))
                     (cons (run-reaches low high line u position) position)))
             (t (list (list :in u (list :sequence (replace-nth 5 part item))))))))))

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

;;; (e for i in v|p)

(defun evaluate-for (e) (build-for e #'evaluate))

(defun build-for (e function)
  (let* ((range (evaluate-range (nth 3 e)))
         (variable (call-with-dummy e (list range) #'identity)))
    (bind (_ body _ _ test) (substitute (list (cons (binder e) variable)) e)
      (cond ((or (not (or (vector? range) (eq range 0))) (and test (open-ended? range)))
             (with-rules (list (list variable) (open-index-override variable))
               (list :for (evaluate body) variable (checked-range range) (and test (decide test)))))
            (test (vector-from
                   (gather (value (elements range))
                     (with-rules (list (index-override variable value))
                       (and (decided-true? test) (list (funcall function body)))))))
            (t (vector-of (evaluate-items (items-over variable range body nil) function
                                          (not (flag-on? 'dots)))))))))

(defun decided-true? (condition)
  (let ((truth (decide condition)))
    (if (fixp truth) (eq truth 1) (refuse-undecided truth))))
