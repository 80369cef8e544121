;;; Fitting values to patterns. A dummy that is not yet in *BINDINGS* is an unknown.
;;; Each function calls THEN, with the new bindings in force, for every way to fit.

(defun unknown? (u) (and (dummy? u) (not (assq u *bindings*))))

(defun unknowns-in (pattern)
  (match pattern
    (_ :when (atom pattern) (if (compoundp pattern)
                                (all-parts #'unknown? pattern)
                                (and (unknown? pattern) (list pattern))))
    ((:quoted _) nil)
    (_ (let ((own (own-indices pattern)))
         (keep (name (remove-duplicates (gather (part (cdr pattern)) (unknowns-in part))))
           (not (memq name own)))))))

(defun with-local (dummy value then)
  (let ((*bindings* *bindings*))
    (bind-local dummy value)
    (funcall then)))

(defun fit-all (patterns values then)
  (if (and (memq :dots patterns) (not (equal patterns values)))
      (fit-elements patterns values then)
      (fit-in-order patterns values then)))

;; Lone names come first, then the equations that can be solved, and then the shapes.
(defun fit-in-order (patterns values then)
  (and (eq (length patterns) (length values))
       (let ((*bindings* *bindings*)
             (others nil))
         (each ((pattern . value) (zip patterns values))
           (if (unknown? pattern) (bind-local pattern value) (push (cons pattern value) others)))
         (when others (bind-solutions others))
         (fit-each (reverse others) then))))

(defun fit-each (pairs then)
  (if pairs
      (fit (caar pairs) (cdar pairs) (lambda () (fit-each (cdr pairs) then)))
      (funcall then)))

;;; Parameters that are solved for, as in figure 3 of the paper

;; Binds each unknown that the linear patterns among PAIRS of (pattern . value) determine.
(defun bind-solutions (pairs)
  (let* ((equations (gather ((pattern . value) pairs) (linear-equation pattern value)))
         (solved (fold (solved nil) (equation equations) (with-solution equation solved))))
    (each ((unknown . value) solved)
      (unless (any (kernel (kernels value)) (unknown? kernel)) (bind-local unknown value)))))

;; A list of the pattern less the value, if that is linear in the unknowns with numerical slopes.
(defun linear-equation (pattern value)
  (when-let ((unknowns (and (not (structure? value)) (linear-shape? pattern) (unknowns-in pattern)))
             (u (attempt (plain (evaluate pattern)))))
    (and (all (unknown unknowns) (rationalp (car (linear-in u unknown))))
         (list (subtract u (canonical value))))))

(defun linear-shape? (pattern)
  (or (compoundp pattern) (and (consp pattern) (memq (car pattern) '(+ - * /)))))

;; One step of Gauss-Jordan elimination. SOLVED is a list of (unknown . value).
(defun with-solution (equation solved)
  (let ((reduced (replace-kernels solved equation)))
    (if-let (unknown (find (kernel (kernels reduced)) (unknown? kernel)))
      (bind (slope . intercept) (linear-in reduced unknown)
        (let ((solution (list (cons unknown (negate (ratio intercept slope))))))
          (append solution
                  (collect ((other . value) solved)
                    (cons other (replace-kernels solution value))))))
      solved)))

;;; Shapes

(defun fit (pattern value then)
  (match pattern
    (_ :when (unknown? pattern) (with-local pattern value then))
    ((:seq . items)
     (cond ((headed? value :vector) (fit-all items (collect (u (cdr value)) (plain u)) then))
           ((not (sequence? value)) nil)
           ((and (null (unknowns-in pattern)) (equal (attempt (evaluate pattern)) value))
            (funcall then))
           (t (fit-first-elements pattern value then))))
    ((:spread form) (fit form value then))
    (_ :when (described? pattern) (fit-described pattern value then))
    (('set inner) :when (headed? inner :such-that)
     (and (has-type? value '(:type :set)) (fit inner (untyped value) then)))
    ((:map-of . _) :when (and (dotted? pattern) (headed? (untyped value) :map))
     (fit-dotted-entries pattern (map-pairs (untyped value)) then))
    (_ :when (null (unknowns-in pattern))
     (and (same-canonical-form? (evaluate pattern) value) (funcall then)))
    ((:map-of . entries)
     (cond ((headed? (untyped value) :map) (fit-entries entries (untyped value) then))
           ((map? (untyped value)) (cannot-tell pattern value))))
    ((head . items) :when (memq head '(:dotted-sum :dotted-product))
     (and (not (structure? value)) (fit-operands pattern items (terms-or-factors head value) then)))
    ((head . parts) :when (type-definition (keyword-for head))
     (and (headed? value :typed)
          (eq (second value) (keyword-for head))
          (fit-all parts (append (drop 3 value) (list (third value))) then)))
    ((head . parts) :when (and (form? pattern) (not (memq head '(sqrt exp))))
     (and (headed? value head) (fit-all parts (cdr value) then)))
    (_ (match-pattern (algebraic-pattern pattern) value nil
                      (lambda (found)
                        (let ((*bindings* (append (bindings-for found) *bindings*)))
                          (funcall then)))))))

;; The pattern as the evaluator's own matcher takes it: all but the unknowns are worked out.
(defun algebraic-pattern (pattern)
  (match pattern
    (_ :when (compoundp pattern) (algebraic-pattern (display-tree pattern)))
    (_ :when (or (fixp pattern) (unknown? pattern)) pattern)
    (_ :when (null (unknowns-in pattern)) (canonical (evaluate pattern)))
    (_ :when (or (dotted? pattern) (described? pattern))
     (refuse "THE PATTERN " pattern " CANNOT STAND WITHIN A SUM, A PRODUCT OR A POWER"))
    (('sqrt u) (list '** (algebraic-pattern u) (ratio 1 2)))
    (('exp u) (list '** (euler) (algebraic-pattern u)))
    ((head . parts)
     (cons (if (eq head :seq) :vector head) (collect (part parts) (algebraic-pattern part))))))

(defun fit-entries (entries value then)
  (let* ((wanted (map-pairs (unevaluated-map (cons :map-of entries))))
         (given (map-pairs value)))
    (and (equal (collect (pair wanted) (car pair)) (collect (pair given) (car pair)))
         (fit-all (collect (pair wanted) (cdr pair)) (collect (pair given) (cdr pair)) then))))
