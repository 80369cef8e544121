;;; Maps that are not explicit. Each is its text: an implicit one (:map-of entry...), a virtual one
;;; (:map-each (:seq selector component) clause...), and one by predicate (:map-such pair test).

(defun map? (u) (and (consp u) (memq (car u) '(:map :map-of :map-each :map-such))))

;; The entries of a map with an ellipsis, as the items of a vector whose indices are the selectors.
(defun implicit-items (e)
  (items-of (evaluate (cons :listing
                            (with-descents
                             (gather ((_ component . selectors) (cdr e))
                               (if selectors
                                   (collect (selector (listed-selectors selectors))
                                     (list :at selector component))
                                   (list component))))))))

(defun listed-selectors (selectors)
  (if (memq :dots selectors) (elements (evaluate (cons :seq selectors))) selectors))

(defun evaluate-map-of (e)
  (if (dotted? e)
      (let ((items (implicit-items e)))
        (if (any (item items) (run? item))
            (closed-text e)
            (map-from (collect ((_ selector component) items) (cons selector component)))))
      (evaluate-map-entries e)))

;; The component at SELECTOR, the value NIL outside the domain, or NIL if that cannot be told.
(defun component-at (map selector)
  (let ((*bindings* nil))
    (if (headed? map :map-of)
        (implicit-component (implicit-items map) selector)
        (described-component (with-fresh-indices map) selector))))

(defun implicit-component (items selector)
  (let ((places (collect (item (and (not (structure? selector)) items))
                  (cons item (place-in item (item-index item) selector)))))
    (match (find ((_ truth . _) places) (eq truth 1))
      ((item _ . position) (item-value item position))
      (_ (and (all ((_ truth . _) places) (eq truth 0)) +nil+)))))

;; The indices are solved for where that is possible. Otherwise the selector is searched for.
(defun described-component (map selector)
  (bind (head (_ key component) . clauses) map
    (let ((tests (if (eq head :map-such) clauses (collect (clause clauses) (clause-test clause)))))
      (cond ((and (not (memq nil tests))
                  (solvable-selector? key)
                  (all (index (own-indices map)) (mentions? key index)))
             (match (outcome `(:and (:is (:value ,selector) ,key) ,@tests))
               ((:true . bindings) (let ((*bindings* bindings)) (evaluate component)))
               (nil (and (null (free-variables selector)) +nil+))))
            ((and (eq head :map-each) (all (name (free-variables selector)) (mentions? key name)))
             (match (visit-steps clauses t
                                 (lambda ()
                                   (and (equal (selector-value key) selector)
                                        (evaluate component))))
               ((found) (or found +nil+))))))))

(defun solvable-selector? (key)
  (if (headed? key :seq)
      (all (part (cdr key)) (solvable-selector? part))
      (or (atom key) (and (null (cdr (unknowns-in key))) (linear-equation key 0)))))

;; The condition under which a clause lets its indices through, if there is one.
(defun clause-test (clause)
  (match clause
    ((:such test) test)
    ((:across (:over target source)) (list :member target source))
    ((:across (:from index (_ below low) (_ above high)))
     `(:and (:has-type ,index (:type :integer)) (,below ,low ,index)
            ,@(and (not (eq high 'inf)) `((,above ,index ,high)))))))

;; The sequence of the selectors (COLUMN 1) or of the components (COLUMN 2).
(defun column-of (map column)
  (match map
    ((:map . entries) (cons :vector (collect (entry entries) (nth column entry))))
    ((:map-each pair . clauses) `(:each ,(nth column pair) ,@clauses))
    ((:map-such pair test) (list :such-that (nth column pair) test))
    (_ (evaluate (cons :sequence
                       (collect (item (implicit-items map))
                         (if (run? item)
                             (run-with item :index nil
                                       :element (if (eq column 1)
                                                    (run-index item)
                                                    (run-element item)))
                             (nth column item))))))))

;; A map is of the same category as the sequence of its selectors.
(defun sequence-within (u) (if (map? u) (column-of u 1) u))

(define-operators '((:map-of . evaluate-map-of) (:map-such . closed-text)))
