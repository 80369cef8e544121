;;; What the asserted ranges say about a variable or a form.

;; The value of E, where a vector keeps its ellipses.
(defhook evaluate-range (e))

(defun checked-range (u)
  (when (or (and (rationalp u) (not (eq u 0))) (compoundp u) (logical? u))
    (refuse "A RANGE IS A VECTOR OR A SET, NOT " u))
  u)

;; The pairs (relator . value) that are asserted of a kernel, for the given RELATORS.
(defun asserted (kernel relators)
  (let ((key (and (or (variable? kernel) (form? kernel)) (rule-key kernel))))
    (gather (rule (and key (rules-of key)))
      (and (memq (rule-relator rule) relators)
           (match (try-rule rule kernel)
             ((:undecided . _) nil)
             ((_ . bindings) (list (cons (rule-relator rule) (range-value key rule bindings)))))))))

;; The rule is set aside meanwhile, since its right side may mention its left.
(defun range-value (key rule bindings)
  (if (fixp (rule-value rule))
      (rule-value rule)
      (with-rules (list (list key))
        (let ((*bindings* bindings) (*steps-left* nil) (*ignoring-flags* t))
          (evaluate-range (rule-value rule))))))

(defun ranges-of (kernel) (collect ((_ . range) (asserted kernel '(:in))) range))

;; The vector that a variable ranges over, if it does.
(defun vector-range (variable)
  (if *definition*
      (asserted-vector variable)
      (remembering (list :vector-range variable) (asserted-vector variable))))

(defun asserted-vector (variable)
  (find (range (ranges-of variable)) (or (vector? range) (eq range 0))))

;; What follows from the sets that the variables of a kernel belong to.
(defun set-facts (kernel)
  (gather (variable (free-variables kernel))
    (gather (range (ranges-of variable))
      (and (headed? range :set)
           (conjuncts (substitute (list (cons (second range) variable)) (third range)))))))

;;; Bounds

;; Pairs (relator . value) that hold for a kernel.
(defun bounds (kernel)
  (collect (bound (append (asserted kernel '(< > <= >=))
                          (gather (range (ranges-of kernel))
                            (and (vector? range) (vector-bounds range)))
                          (gather (fact (set-facts kernel)) (fact-bounds fact kernel))
                          (natural-bounds kernel)))
    (if (and (strict? (car bound)) (fixp (cdr bound)) (eq (integrality kernel) 1))
        (cons (if (eq (car bound) '>) '>= '<=) (+ (cdr bound) (direction (car bound))))
        bound)))

;; Whether U is a max, a min or a mod that has the library's meaning.
(defun stands-for-cases? (u)
  (and (consp u) (memq (car u) '(max min mod)) (library-entry u) (not (rules-of (rule-key u)))))

(defun natural-bounds (kernel)
  (match kernel
    ('pi (list (cons '> (ratio 333 106)) (cons '< (ratio 355 113))))
    (_ :when (euler? kernel) (list (cons '> (ratio 1264 465)) (cons '< (ratio 1457 536))))
    (((or 'sin 'cos) u) :when (known-real? u) '((>= . -1) (<= . 1)))
    (('tanh u) :when (known-real? u) '((> . -1) (< . 1)))
    (('cosh u) :when (known-real? u) '((>= . 1)))
    ((name . parts) :when (and (stands-for-cases? kernel) (all (u parts) (known-real? u)))
     (if (eq name 'mod)
         (and (holds? '> (second parts) 0) `((>= . 0) (< . ,(second parts))))
         (collect (u parts) (cons (if (eq name 'max) '>= '<=) u))))))

(defun fact-bounds (fact kernel)
  (when-let ((line (and (relation? fact) (scalars? (cdr fact))
                        (linear-in (subtract (second fact) (third fact)) kernel))))
    (and (rationalp (car line))
         (not (eq (car fact) '=))
         (list (cons (if (negative? (car line)) (reversed-relator (car fact)) (car fact))
                     (opposite (ratio (cdr line) (car line))))))))

(defun vector-bounds (v)
  (let ((spans (collect (item (items-of v)) (item-span item))))
    (and (all (span spans) span)
         (append (extreme '>= (collect (span spans) (car span)))
                 (extreme '<= (collect (span spans) (cdr span)))))))

;; (least . greatest), if they are known.
(defun item-span (item)
  (match item
    ((:at _ element)
     (and (not (structure? element)) (not (keywordp element)) (cons element element)))
    ((&record run (counter k) low high element)
     (when-let ((line (linear-in element k)))
       (let ((first (on-line line low))
             (last (on-line line high)))
         (match (signs (car line))
           ((1) (cons first last))
           ((-1) (cons last first))))))))

;; The one of the VALUES to which all the others stand in RELATOR, as a list of one bound.
(defun extreme (relator values)
  (let ((best (fold (best (first values)) (value (rest values))
                (cond ((null best) nil)
                      ((holds? relator value best) best)
                      ((holds? relator best value) value)))))
    (and best (not (infinite? best)) (list (cons relator best)))))

;;; Integers

;; Whether a definite number can be seen to be no integer.
(defhook between-integers? (u))

(defun integrality-from-ranges (u)
  (cond ((rationalp u) (truth-of (fixp u)))
        ((structure? u) 0)
        ((member (list :integer u) (set-facts u)) 1)
        (t (let* ((whole (replace-kernels (kernel-changes #'in-whole-numbers u) u))
                  (parts (summands whole))
                  (number (or (find (part parts) (rationalp part)) 0)))
             (cond ((all (part parts) (or (rationalp part) (whole-term? part)))
                    (truth-of (fixp number)))
                   ((and (numeric? u) (between-integers? u)) 0)
                   (t (list :integer
                            (if (and (sum? u) (fixp (last-item (summands u))))
                                (subtract u (last-item (summands u)))
                                u))))))))

(defun whole-term? (term)
  (and (polynomial? term) (all (kernel (kernels term)) (headed? kernel :whole))))

;; A kernel in terms of (:whole kernel), an unknown integer, if its range allows.
(defun in-whole-numbers (kernel)
  (let ((whole (list :whole kernel))
        (ranges (ranges-of kernel)))
    (or (any (range ranges)
          (match range
            ((:sequence (&record run (counter k) low element))
             (when-let ((line (linear-in element k)))
               (let ((value (on-line line (add low whole))))
                 (and (free-of? (list :all element low) kernel)
                      (map-kernels (lambda (other)
                                     (if (equal other whole) whole (in-whole-numbers other)))
                                   value)))))))
        (and (or (any (range ranges) (integer-range? range))
                 (member (list :integer kernel) (set-facts kernel))
                 (integer-valued? kernel))
             whole)
        kernel)))

(defun integer-range? (range)
  (or (eq range 'integers)
      (and (vector? range)
           (all (item (items-of range))
             (match item
               ((:at _ element) (fixp element))
               ((&record run (counter k) low element)
                (and (fixp low) (not (structure? element)) (polynomial? element)
                     (equal (kernels element) (list k)))))))))

(defun integer-valued? (kernel)
  (match kernel
    (((or '// 'floor 'ceiling) . _) t)
    (_ :when (stands-for-cases? kernel) (all (u (cdr kernel)) (eq (integrality u) 1)))
    (((or 'absval 'fact) u) (eq (integrality u) 1))
    (('** base exponent)
     (and (fixp base) (eq (integrality exponent) 1) (or (eq base -1) (holds? '>= exponent 0))))))

;; The overrides that make VARIABLE an integer, whatever else it is.
(defun integer-override (variable)
  (cons variable (append (rules-of variable) (list (simple-rule :in 'integers)))))

;; The overrides under which an index stands for any of LOW, LOW+1, ..., HIGH.
(defun index-overrides (index low high)
  (let ((k (fresh-variable)))
    (list (open-override index
                         (list (if (or (infinite? low) (mentions? (list :all low high) index))
                                   (simple-rule :in 'integers)
                                   (simple-rule :in
                                                (list :sequence (make-run k low high k k)))))))))

(fill-hook 'integrality 'integrality-from-ranges)
