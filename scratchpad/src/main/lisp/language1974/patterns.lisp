;;; Fitting values to patterns. A dummy that is not yet in *BINDINGS* is an unknown.
;;; Each function calls THEN, with the new bindings in force, for every way to fit.

;; The parameters that may be at their defaults. A pattern with one is fitted by its shape alone.
(defvar *optional* nil)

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
  (when-let ((_ (not (or (structure? value) (mentions-any? pattern *optional*))))
             (unknowns (and (linear-shape? pattern) (unknowns-in pattern)))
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
     (cond ((headed? value :vector) (fit-all items (collect (u (cdr value)) (as-argument u)) then))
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
     (let ((wanted (evaluate pattern)))
       (and (eq (not (named-truth? wanted)) (not (named-truth? value)))
            (same-canonical-form? wanted value)
            (funcall then))))
    ((:map-of . entries)
     (cond ((headed? (untyped value) :map) (fit-entries entries (untyped value) then))
           ((map? (untyped value)) (cannot-tell pattern value))))
    ((head . items) :when (memq head '(:dotted-sum :dotted-product))
     (cond ((structure? value) nil)
           ((power-series-terms pattern) (fit-polynomial pattern value then))
           (t (fit-operands pattern items (terms-or-factors head value) then))))
    ((head . parts) :when (type-definition (keyword-for head))
     (and (headed? value :typed)
          (eq (second value) (keyword-for head))
          (fit-all parts (append (drop 3 value) (list (third value))) then)))
    ((head . parts) :when (and (form? pattern) (not (memq head '(sqrt exp))))
     (and (headed? value head) (fit-all parts (cdr value) then)))
    (_ (let ((shape (algebraic-pattern pattern)))
         (or (fit-with-coefficient shape value then) (fit-algebraic shape value then))))))

(defun fit-algebraic (shape value then)
  (match-pattern shape value nil
                 (lambda (found)
                   (let ((*bindings* (append (bindings-for found) *bindings*))) (funcall then)))))

;; A factor that is tested for a type of number is first offered the whole numerical coefficient.
(defun fit-with-coefficient (shape value then)
  (when-let ((_ (and (headed? shape '*) (not (structure? value)) (not (rationalp value))))
             (name (find (factor (cdr shape)) (and (unknown? factor) (get factor 'numerical))))
             (number (product-of-factors (keep ((base . exponent) (factors-to-match value))
                                           (and (rationalp base) (fixp exponent))))))
    (and (not (eq number 1))
         (with-local name number
                     (lambda () (fit (without-first name shape) (ratio value number) then))))))

;; The pattern as the evaluator's own matcher takes it: all but the unknowns are worked out.
(defun algebraic-pattern (pattern)
  (match pattern
    (_ :when (compoundp pattern) (algebraic-pattern (display-tree pattern)))
    (_ :when (or (fixp pattern) (unknown? pattern)) pattern)
    (_ :when (null (unknowns-in pattern)) (canonical (evaluate pattern)))
    (_ :when (or (dotted? pattern) (described? pattern))
     (refuse "THE PATTERN " pattern " CANNOT STAND WITHIN A SUM, A PRODUCT OR A POWER"))
    (('+ . terms) (cons '+ (remove 0 (collect (term terms) (algebraic-pattern term)))))
    (('sqrt u) (list '** (algebraic-pattern u) (ratio 1 2)))
    (('exp u) (list '** (euler) (algebraic-pattern u)))
    ((head . parts)
     (cons (if (eq head :seq) :vector head) (collect (part parts) (algebraic-pattern part))))))

(defun fit-entries (entries value then)
  (let* ((wanted (map-pairs (unevaluated-map (cons :map-of entries))))
         (given (map-pairs value)))
    (and (equal (collect (pair wanted) (car pair)) (collect (pair given) (car pair)))
         (fit-all (collect (pair wanted) (cdr pair)) (collect (pair given) (cdr pair)) then))))

;;; Parameters that a value may leave out, as t leaves out the n of t**n

;; Pairs (dummy . default), for each parameter that is a term, a factor or an exponent by a fixed
;; name. A name is fixed if it is no parameter, or a whole argument, or must be an identifier.
(defun optional-parameters (patterns condition)
  (let ((fixed? (lambda (u)
                  (and (variable? u)
                       (or (not (dummy? u))
                           (memq u patterns)
                           (mentions? condition `(:has-type ,u (:type :identifier))))))))
    (remove-duplicates
     (gather (pattern patterns)
       (optional-within (if (compoundp pattern) (display-tree pattern) pattern) fixed?)))))

(defun optional-within (pattern fixed?)
  (and (consp pattern)
       (or (form? pattern) (arithmetic-left? pattern))
       (append (gather (part (match pattern
                               (((or '+ '*) . operands) operands)
                               (('** _ exponent) (list exponent))))
                 (and (dummy? part)
                      (not (funcall fixed? part))
                      (find-part fixed? pattern)
                      (list (cons part (if (headed? pattern '+) 0 1)))))
               (gather (part (cdr pattern)) (optional-within part fixed?)))))

;; Calls THEN with each selection of the OPTIONAL parameters at their defaults.
(defun with-defaults (optional then)
  (match optional
    (nil (funcall then))
    (((dummy . default) . others)
     (or (with-defaults others then)
         (with-local dummy default (lambda () (with-defaults others then)))))))
