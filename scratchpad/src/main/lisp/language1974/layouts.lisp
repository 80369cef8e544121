;;; Rules over declared maps, as in section 6 and figure 5 of the paper.
;;;
;;; The declaration a is <i:a<i> for i in [0,...,p]> gives the name a LAYOUT. As a parameter it then
;;; fits such a map, and binds the SIZE p. Any other name with a layout stands for the map that its
;;; qualifier defines, as c does in -a=c (c<k>=-a<k>, n=p).
;;; Both are written out when the rule is made.

;; (family selector clause...), if the TEST declares a layout.
(defun layout-in (test)
  (match test
    ((:is _ (:map-each (:seq selector component) . clauses))
     :when (and (form? component) (scripted-name component)
                (equal (cdr component) (selector-scripts selector))
                (all (clause clauses) (counting-clause clause))
                (equal (cdr component) (collect ((_ (_ index . _)) clauses) index)))
     `(,(scripted-name component) ,selector
       ,@(collect (clause clauses) (counting-clause clause))))))

(defun layout-of (name) (any (test (declared-under :tests name)) (layout-in test)))

(defun selector-scripts (selector) (if (headed? selector :seq) (cdr selector) (list selector)))

;; The clause as low<=i<=high, if it counts by ones to an end.
(defun counting-clause (clause)
  (match clause
    ((:across iterator)
     (match (iterator-limits iterator)
       ((low 1 high) :when (and high (not (eq high 'inf)))
        `(:across (:from ,(second iterator) (:bound <= ,low) (:bound <= ,high))))))))

(defun last-selector (layout)
  (substitute (collect ((_ (_ index _ (_ _ high))) (cddr layout)) (cons index high))
              (second layout)))

(defun layout-sizes (layout) (pattern-names (last-selector layout) nil))

;; Capitals are not told apart, so figure 5's A=<[i,j]:a<i,j>> can only be a declaration.
(defun declares-layout? (name right) (eq (first (layout-in (list :is name right))) name))

;;; Parameters

;; The tests that NAME has its layout. They bind its sizes, and its family if that is another name.
(defun layout-tests (name)
  (bind (family _ . clauses) (layout-of name)
    `((:is (:corner ,name ,@(collect ((_ (_ _ (_ _ low) _)) clauses) low))
           (:seq :dots ,(last-selector (layout-of name))))
      ,@(and (not (eq family name)) `((:is ,name ,family))))))

;; (:corner map low...) is a sequence of the last selector, if the selectors are all those whose
;; scripts count up to it from the LOWs.
(defun evaluate-corner (e)
  (let* ((map (map-within (plain (evaluate (second e)))))
         (selectors (and map (collect ((_ selector _) (cdr map)) selector)))
         (corner (and selectors (last-item selectors)))
         (highs (if (headed? corner :vector) (cdr corner) (list corner)))
         (lows (evaluate-all (cddr e))))
    (if (and (eq (length lows) (length highs))
             (all (limit (append lows highs)) (fixp limit))
             (equal (length selectors)
                    (product-of (collect ((low . high) (zip lows highs)) (add1 (- high low)))))
             (equal selectors (selectors-between lows highs)))
        (list :vector corner)
        +nil+)))

(defun selectors-between (lows highs)
  (collect (scripts (fold (tails '(nil)) ((low . high) (reverse (zip lows highs)))
                      (gather (script (interval low high))
                        (collect (tail tails) (cons script tail)))))
    (if (cdr scripts) (cons :vector scripts) (first scripts))))

(define-operators '((:corner . evaluate-corner)))

;; (right . items) for a rule with these PARAMETERS and qualifying ITEMS, free of layouts.
;; A parameter to which the rule gives a type of its own loses its layout with its declared type.
(defun without-layouts (parameters right items)
  (let* ((tests (gather (name parameters)
                  (and (layout-of name) (not (typed-by? items name)) (layout-tests name))))
         (known (names-known parameters (append (inherited-tests parameters items) tests items))))
    (bind (value . others) (with-maps-built right items known)
      (cons value (append tests others)))))

;;; Primed names. Section 6 defines a'<i> by the map a, so it is the form a'(a,i).

(defun primed-map (e)
  (let ((letters (and (form? e) (scripted-name e) (explode (scripted-name e)))))
    (and (eq (second letters) (intern "'")) (layout-of (first letters)) (first letters))))

(defun primed-form (e) `(,(scripted-name e) ,(primed-map e) ,@(cdr e)))

;; The STATEMENT with new names for its scripts, which reach past their declared ranges.
(defun primed-statement (statement)
  (bind (_ left right) statement
    (substitute (collect (name (pattern-names (cons :all (cdr left)) nil))
                  (cons name (intern (concat name "'"))))
                (list '= (primed-form left) right))))

;;; Results. KNOWN is the list of the names that the rule's left side and tests bind.

;; (e . items), with E given the maps that the ITEMS define, and the items that are left.
(defun with-maps-built (e items known)
  (if (and (headed? e :qualified) (any (item (qualifier-items (third e))) (name-built item known)))
      (with-maps-built (second e) (append items (qualifier-items (third e))) known)
      (let* ((names (remove-duplicates (gather (item items) (name-built item known))))
             (sizes (gather (name names) (layout-sizes (layout-of name))))
             (settings (keep (item items)
                         (and (headed? item '=) (memq (second item) sizes)
                              (not (memq (second item) known)))))
             (body (layouts-written-out e known)))
        (cons (if names
                  `(:commands ,@(collect (setting settings) (list :let setting))
                              ,@(gather (name names) (building-commands name items e known))
                              ,body)
                  body)
              (keep (item items) (not (or (memq item settings) (name-built item known))))))))

;; A list of the name whose components the ITEM defines or declares, if there is one.
(defun name-built (item known)
  (match item
    (((or '= :has-type) left _) :when (and (form? left) (scripted-name left))
     (gather ((name . _) (rules-of :tests))
       (and (eq (first (layout-of name)) (scripted-name left))
            (not (memq name known))
            (list name))))))

;; The qualifiers within E may define maps too, and in sum<i> the range of i may end at a size.
(defun layouts-written-out (e known)
  (match e
    (_ :when (or (atom e) (headed? e :quoted)) e)
    (_ :when (primed-map e) (layouts-written-out (primed-form e) known))
    ((:qualified body qualifier) :when (builds-map? e known)
     (bind (value . others) (with-maps-built body (qualifier-items qualifier) known)
       (qualified-by others value)))
    ((:arm test body qualifier) :when (builds-map? (list :qualified body qualifier) known)
     (bind (value . others) (with-maps-built body (qualifier-items qualifier) known)
       `(:arm ,test ,value ,@(and others `((:commands ,@others))))))
    ((:across (:declared index)) :when (vector-range index)
     (or (sized-clause (list :over index (vector-range index)) known) e))
    ((:across (:over index (:sequence . _))) :when (sized-clause (second e) known)
     (sized-clause (second e) known))
    (_ (cons (car e) (collect (part (cdr e)) (layouts-written-out part known))))))

(defun sized-clause (iterator known)
  (and (mentions-any? (third iterator) known) (counting-clause (list :across iterator))))

(defun builds-map? (e known)
  (and (headed? e :qualified)
       (or (any (item (qualifier-items (third e))) (name-built item known))
           (builds-map? (second e) known))))

;; The commands that bind the family of NAME to its map, and NAME to that map coerced, if E uses it.
;; The components are made in order, so one may be defined by those before it.
(defun building-commands (name items e known)
  (bind (family selector . clauses) (layout-of name)
    (let* ((fresh (collect (index (selector-scripts selector)) (cons index (make-symbol index))))
           (place (substitute fresh selector))
           (steps (collect (clause clauses) (substitute fresh clause)))
           (own (keep (item items) (memq name (name-built item known))))
           (component (layouts-written-out (component-text place own known) known)))
      `(,@(if (find-part (lambda (part) (and (form? part) (eq (scripted-name part) family)))
                         component)
              `((:let (= ,family (:map-of)))
                (:repeated (= (:select ,family ,place) ,component) ,@steps))
              `((:let (= ,family (:map-each (:seq ,place ,component) ,@steps)))))
        ,@(and (mentions? e name)
               `((:let (= ,name ,(coerced-text family (declared-type name) known)))))))))

;; The component at PLACE, by the latest of the definitions that applies.
(defun component-text (place items known)
  (let ((text (match (gather (item (reverse items)) (component-arm place item known))
                (((_ 1 value) . _) value)
                (arms (cons :choice arms))))
        (type (third (find (item items) (headed? item :has-type)))))
    (if type (list :coerced type text) text)))

;; Scripts that are all new names need no match. In a match, the ellipsis keeps their declared
;; ranges from being tested at every component.
(defun component-arm (place item known)
  (match item
    (('= (_ . scripts) right)
     (let* ((pattern (if (cdr scripts) (cons :seq scripts) (first scripts)))
            (free (and (equal scripts (simple-pattern-names pattern known))
                       (zip scripts (selector-scripts place))))
            (fits (if free 1 `(:is (:seq ,place) (:seq :dots ,pattern)))))
       (match (substitute free right)
         ((:choice (:arm guard value)) `((:arm (:and ,fits ,guard) ,value)))
         (value `((:arm ,fits ,value))))))))

;; Where nothing binds the f of f-matrix, the form matrix(x) is left to find it.
(defun coerced-text (e type known)
  (cond ((null type) e)
        ((all (name (pattern-names (type-pattern type) nil)) (memq name known))
         (list :coerced type e))
        (t (list (word-of-type (second type)) e))))

(defun word-of-type (keyword)
  (intern (apply #'concat (keep (letter (cdr (explode keyword))) (not (memq letter '(* -)))))))
