;;; Patterns that stand for any number of parts: those with an ellipsis, a FOR or a predicate.
;;;
;;; The value tells how many parts there are. The pattern is written out to that many instances,
;;; which are fitted as usual. What the members x<1>, x<2>, ... fit is then gathered into the family
;;; x: a sequence if the scripts are 1, 2, ..., and otherwise a map.

(defun dotted? (e)
  (match e
    (((or :seq :dotted-sum :dotted-product) . items) (any (item items) (dots? item)))
    (_ :when (form? e) (memq :dots e))
    ((:map-of . entries) (member '(:entry :dots) entries))))

(defun described? (e) (and (consp e) (memq (car e) '(:each :map-each :such-that :map-such))))

(defun members-in (e) (all-parts (lambda (part) (headed? part 'member-of)) e))

(defun families-in (e) (remove-duplicates (collect (one (members-in e)) (second one))))

(defun cannot-tell (pattern value)
  (throw :uncertain (cons :undecided (list :is value (closed-text pattern)))))

;;; Members

;; A slot is (dummy family script...). One with no scripts takes the members of an inner pattern.
(defun fit-instances (whole instances values then)
  (let* ((families (keep (family (families-in whole)) (unknown? family)))
         (slots nil)
         (new-slot (lambda (place) (push (cons (local-for 'member) place) slots) (caar slots)))
         (patterns (collect (instance instances) (with-slots instance families new-slot))))
    (fit-all patterns values
             (lambda ()
               (when-let ((found (filled-families families (reverse slots))))
                 (let ((*bindings* (keep ((name . _) *bindings*) (not (assq name slots)))))
                   (fit-all families (cdr found) then)))))))

(defun with-slots (e families new-slot)
  (match e
    (('member-of family . scripts) :when (memq family families)
     (funcall new-slot (cons family (collect (script scripts) (selector-value script)))))
    (_ :when (or (dotted? e) (described? e))
     (substitute (collect (family (keep (family families) (mentions? e family)))
                   (cons family (funcall new-slot (list family))))
                 e))
    ((head . parts) (cons head (collect (part parts) (with-slots part families new-slot))))
    (_ e)))

;; (:all family...), or NIL if one member has fitted two different values.
(defun filled-families (families slots)
  (let ((values (collect (family families)
                  (family-from (remove-duplicates
                                (gather ((dummy owner . scripts) slots)
                                  (and (eq owner family)
                                       (slot-pairs (evaluate dummy) scripts))))))))
    (and (not (memq nil values)) (cons :all values))))

(defun slot-pairs (u scripts)
  (cond ((cdr scripts) (list (cons (cons :vector scripts) u)))
        (scripts (list (cons (first scripts) u)))
        ((headed? u :map) (map-pairs u))
        (t (numbered (cdr u)))))

(defun numbered (elements) (zip (interval 1 (length elements)) elements))

(defun family-from (pairs)
  (let ((sorted (sort pairs (lambda (a b) (canonically-before? (car a) (car b))))))
    (cond ((equal sorted (numbered (collect ((_ . u) sorted) u)))
           (cons :vector (collect ((_ . u) sorted) u)))
          ((all (((a . _) . (b . _)) (zip sorted (cdr sorted))) (not (equal a b)))
           (map-from sorted)))))

;;; Ellipses. x<1>,...,x<n> takes any run of elements and names it; a bare ... passes over one.

(defun fit-elements (items elements then)
  (and (not (memq :dots elements))
       (write-out (collect (item items) (with-whole-arguments item)) (length elements)
                  (lambda (instances) (fit-instances (cons :all items) instances elements then)))))

;; Calls USE with each list of COUNT patterns that ITEMS may stand for, with its limits bound.
(defun write-out (items count use)
  (match items
    (nil (and (eq count 0) (funcall use nil)))
    ((a b :dots z . others) :when (and (same-run? a b) (same-run? b z))
     (write-out-run (run-term a b #'step-between) z others count use))
    ((a b :dots) :when (same-run? a b)
     (write-out-run (run-term a b #'step-between) nil nil count use))
    ((a :dots z . others) :when (same-run? a z)
     (write-out-run (run-term a z #'step-towards) z others count use))
    ((:dots . others) (write-out-run (lambda (_) (local-for 'element)) nil others count use))
    ((item . others)
     (and (> count 0)
          (write-out others (sub1 count) (lambda (later) (funcall use (cons item later))))))))

(defun same-run? (a b)
  (and (families-in a)
       (equal (families-in a) (families-in b))
       (differences a b)
       (all ((x . y) (differences a b)) (not (members-in (list :all x y))))))

(defun step-between (x y) `(+ ,y (- ,x)))

(defun step-towards (x y) (if (and (fixp y) (if (fixp x) (> x y) (<= y 1))) -1 1))

;; The function that gives the pattern K steps on from A.
(defun run-term (a b step)
  (lambda (k) (template a b (lambda (x y) (simplified `(+ ,x (* ,k ,(funcall step x y))))))))

(defun write-out-run (term last others count use)
  (any (size (if (memq :dots others) (interval 0 count) (list (- count (length others)))))
    (and (>= size 0)
         (fit-limits (and last (differences (funcall term (sub1 size)) last))
                     (lambda ()
                       (write-out others (- count size)
                                  (lambda (later)
                                    (funcall use (append (collect (k (interval 0 (sub1 size)))
                                                           (funcall term k))
                                                         later)))))))))

;; Solves for the whole numbers that make the two expressions of each pair equal.
(defun fit-limits (pairs then)
  (each ((x . y) pairs)
    (when (and (unknowns-in x) (unknowns-in y))
      (refuse "ONE END OF A RUN IN A PATTERN MUST BE KNOWN, AND NEITHER " x " NOR " y " IS")))
  (let* ((gaps (collect ((x . y) pairs) (step-between x y)))
         (unknowns (unknowns-in (cons :all gaps))))
    (fit-all gaps (zeros (length gaps))
             (lambda () (and (integers? (evaluate-all unknowns)) (funcall then))))))

;; Only the first elements can be told of a sequence that is not explicit.
(defun fit-first-elements (pattern sequence then)
  (let* ((open (eq (last-item pattern) :dots))
         (items (cdr (if open (all-but-last pattern) pattern)))
         (elements (collect (index (interval 1 (+ (length items) (truth-of (not open)))))
                     (generated-element sequence index))))
    (cond ((or (memq :dots items) (memq nil elements) (and open (members-in pattern)))
           (cannot-tell pattern sequence))
          (t (fit-all items (remove +nil+ elements) then)))))

;; The entries are fitted as pairs; or, if only the first has a selector, as a numbered sequence.
(defun fit-dotted-entries (pattern pairs then)
  (let ((entries (remove '(:entry :dots) (cdr pattern)))
        (keys (collect ((key . _) pairs) key)))
    (cond ((all (entry entries) (eq (length entry) 3))
           (fit-elements (collect ((_ e selector) (cdr pattern))
                           (if selector `(:seq ,selector ,e) e))
                         (collect ((key . u) pairs) (list :vector key u))
                         then))
          ((any (entry (rest entries)) (cddr entry))
           (refuse "IN THE PATTERN " pattern ", GIVE EVERY SELECTOR OR ONLY THE FIRST"))
          (t (and (all ((a . b) (zip keys (cdr keys)))
                    (and (scalars? (list a)) (equal (add a 1) b)))
                  (fit-all (and keys (list (or (third (first entries)) 1))) (take 1 keys)
                           (lambda ()
                             (fit-elements (collect ((_ e) (cdr pattern)) e)
                                           (collect ((_ . u) pairs) u) then))))))))

;; The run takes the terms or factors that the other operands leave, in their canonical order.
(defun fit-operands (pattern items operands then)
  (match items
    (_ :when (not (interchangeable? items))
     (refuse "THE OPERANDS AROUND THE ELLIPSIS OF THE PATTERN " pattern
             " MAY DIFFER ONLY IN THEIR SUBSCRIPTS"))
    (_ (if-let (item (find (item items) (not (or (eq item :dots) (members-in item)))))
         (any (operand operands)
           (fit item operand
                (lambda ()
                  (fit-operands pattern (without-first item items) (without-first operand operands)
                                then))))
         (fit-all items operands then)))))

(defun interchangeable? (items)
  (let ((shapes (collect (item (keep (item items) (members-in item))) (without-scripts item))))
    (and (not (member '(- :dots) items)) (null (cdr (remove-duplicates shapes))))))

(defun without-scripts (e)
  (match e
    (('member-of family . _) family)
    ((head . parts) (cons head (collect (part parts) (without-scripts part))))
    (_ e)))

(defun terms-or-factors (head u)
  (cond ((eq u 0) '(0))
        ((eq head :dotted-sum) (summands u))
        (t (or (collect ((base . exponent) (factors-to-match u)) (power base exponent)) '(1)))))

;;; The polynomial a<0>+a<1>*x+...+a<n>*x**n, in either order

;; (x . members) with the powers rising, if the PATTERN is such a sum.
(defun power-series-terms (pattern)
  (when-let ((_ (headed? pattern :dotted-sum))
             (x (any (item (cdr pattern)) (match item (('* _ ('** base _)) base))))
             (members (collect (item (cdr pattern)) (coefficient-member item x)))
             (rising (and (not (memq nil members))
                          (find (items (list members (reverse members)))
                            (match (first items) ((_ _ low) (and (fixp low) (>= low 0))))))))
    (and (null (cdr (families-in pattern)))
         (all ((a . b) (zip rising (cdr rising)))
           (or (eq a :dots) (eq b :dots) (eq (simplified (step-between (third a) (third b))) 1)))
         (cons x rising))))

(defun coefficient-member (item x)
  (match item
    (:dots item)
    (('member-of _ 0) item)
    (('* ('member-of _ k) factor)
     (and (or (equal factor (list '** x k)) (and (eq k 1) (equal factor x))) (second item)))))

;; An x that is not known is the one variable of the value.
(defun fit-polynomial (pattern value then)
  (bind (x . members) (power-series-terms pattern)
    (if (unknown? x)
        (match (free-variables value)
          ((only) (with-local x only (lambda () (fit-polynomial pattern value then))))
          (_ (cannot-tell pattern value)))
        (when-let ((low (third (first members)))
                   (kernel (plain (evaluate x)))
                   (_ (and (or (variable? kernel) (form? kernel)) (polynomial-in? value kernel)))
                   (parts (collect (k (interval 0 (max 0 (degree (numerator value) kernel))))
                            (coefficient value kernel k))))
          (and (all (u (take low parts)) (eq u 0))
               (fit-elements (list (first members) :dots (last-item members)) (drop low parts)
                             then))))))

;;; Virtual patterns, and those by predicate

(defun fit-described (written value then)
  (let ((pattern (with-fresh-indices written))
        (unknowns (unknowns-in written))
        (of-map (memq (car written) '(:map-each :map-such))))
    (cond ((not (if of-map (map? (untyped value)) (sequence? value))) nil)
          ((not (memq (car (untyped value)) '(:map :vector)))
           (match (and (headed? (untyped value) (car pattern))
                       (fit-text pattern (untyped value)
                                 (lambda ()
                                   (and (not (mentions-any? (cons :all (evaluate-all unknowns))
                                                            (own-indices (untyped value))))
                                        (list *bindings*)))))
             ((bindings) (let ((*bindings* bindings)) (funcall then)))
             (_ (cannot-tell written value))))
          (t (let ((parts (if of-map
                              (collect ((key . u) (map-pairs (untyped value))) (list :vector key u))
                              (cdr value))))
               (if (memq (car pattern) '(:each :map-each))
                   (fit-virtual pattern parts then)
                   (fit-predicate pattern parts then)))))))

;; The names that a description binds for itself.
(defun own-indices (e)
  (match e
    ((:such-that element _) (keep (name (free-variables element))
                              (and (dummy? name) (not (memq name (families-in element))))))
    ((:map-such (_ selector _) _) (keep (name (free-variables selector)) (dummy? name)))
    (((or :each :map-each :folded) . _) (iterated-names e))))

(defun with-fresh-indices (e)
  (substitute (collect (name (own-indices e))
                (cons name (local-for (or (original-name name) name))))
              e))

;; Two descriptions fit if they are written alike, but for the unknowns.
(defun fit-text (pattern text then)
  (cond ((unknown? pattern) (with-local pattern (if (atom text) text (evaluate text)) then))
        ((dummy? pattern) (and (equal (evaluate pattern) (evaluate text)) (funcall then)))
        ((and (consp pattern) (headed? text (car pattern)) (eq (length pattern) (length text)))
         (funcall (fold (next then) ((part . other) (reverse (zip (cdr pattern) (cdr text))))
                    (let ((later next)) (lambda () (fit-text part other later))))))
        (t (and (equal pattern text) (funcall then)))))

(defun fit-virtual (pattern parts then)
  (bind (head body . clauses) pattern
    (when-let ((limits (if (eq head :each)
                           (limits-by-count pattern (length parts))
                           (limits-by-selectors pattern (collect ((_ key) parts) key)))))
      (fit-all (collect ((limit . _) (cdr limits)) limit) (collect ((_ . u) (cdr limits)) u)
               (lambda ()
                 (let ((instances nil))
                   (unless (visit-steps clauses nil
                                        (lambda () (push (instance-of pattern body) instances) nil))
                     (cannot-tell pattern (cons :vector parts)))
                   (fit-instances body
                                  (if (eq head :each) (reverse instances) (by-selector instances))
                                  parts then)))))))

;; BODY with the present values of the pattern's indices.
(defun instance-of (pattern body)
  (substitute (collect (name (own-indices pattern)) (cons name (value-as-text (evaluate name))))
              body))

(defun by-selector (instances)
  (collect ((_ . instance) (sort (collect (instance instances)
                                   (cons (selector-value (second instance)) instance))
                                 (lambda (a b) (canonically-before? (car a) (car b)))))
    instance))

;; The iterators that have an unknown limit, as (index first step last), or (index source).
(defun open-iterators (pattern)
  (gather (iterator (gather ((kind . iterators) (cddr pattern)) (and (eq kind :across) iterators)))
    (and (any (name (unknowns-in (cons :all (cddr iterator))))
           (not (memq name (own-indices pattern))))
         (list (cons (second iterator) (iterator-limits iterator))))))

(defun iterator-limits (iterator)
  (match iterator
    ((:from _ (_ below low) (_ above high))
     `((+ ,low ,(truth-of (eq below '<))) 1 (+ ,high ,(- (truth-of (eq above '<))))))
    ((:over index ('set listed)) (iterator-limits (list :over index listed)))
    ((:over _ (:seq low :dots high)) (list low 1 high))
    ((:over _ (:seq low next :dots high)) (list low (step-between low next) high))
    ((:over _ (:sequence (&record run (counter k) low high element)))
     (let ((at (lambda (place) (simplified-with (list (cons k place)) element))))
       (list (funcall at low) (subtract (funcall at 1) (funcall at 0)) (funcall at high))))
    ((:over _ source) (list source))))

;; (:all (limit . value)...) for a sequence of COUNT elements.
(defun limits-by-count (pattern count)
  (let ((open (open-iterators pattern)))
    (when (and open (or (drop 3 pattern) (any ((_ low _ high) open) (and high (unknowns-in low)))))
      (refuse "THE LENGTH OF A SEQUENCE DOES NOT TELL THE LIMITS IN THE PATTERN " pattern))
    (cons :all (collect ((_ low step high) open)
                 (if high
                     (cons high (evaluate `(+ ,low (* ,step ,(sub1 count)))))
                     (cons low (cons :vector (interval 1 count))))))))

;; The same for a map, from the least and the greatest value that its KEYS give to each index.
(defun limits-by-selectors (pattern keys)
  (let* ((open (open-iterators pattern))
         (indices (cons :seq (collect ((index . _) open) index)))
         (rows (collect (key (and open keys))
                 (fit-all (list (second (second pattern))) (list key)
                          (lambda () (evaluate indices))))))
    (and (not (memq nil rows))
         (cons :all
               (gather ((place _ low _ high) (numbered open))
                 (let ((values (sort (remove-duplicates (collect (row rows) (nth place row)))
                                     #'canonically-before?)))
                   (cond ((not high) (list (cons low (cons :vector values))))
                         ((not values) (list (cons high (evaluate `(+ ,low -1)))))
                         (t (keep ((limit . _)
                                   `((,low . ,(first values)) (,high . ,(last-item values))))
                              (not (mentions-any? limit (own-indices pattern))))))))))))

;; Every part must fit the element and pass the test. The index of a member x<i> is its place.
(defun fit-predicate (pattern parts then)
  (bind (head element test) pattern
    (let* ((key (cond ((eq head :map-such) (second element))
                      ((members-in element) (third (first (members-in element))))
                      (t element)))
           (instances
            (collect ((place . part) (numbered parts))
              (fit-all (list key)
                       (list (cond ((eq head :map-such) (second part))
                                   ((members-in element) place)
                                   (t part)))
                       (lambda ()
                         (cons (instance-of pattern element) (instance-of pattern test)))))))
      (and (not (memq nil instances))
           (fit-instances element (collect ((instance . _) instances) instance) parts
                          (lambda () (satisfy-all (collect ((_ . test) instances) test) then)))))))
