;;; The system's own rules, on which the packages build. Each gives NIL where it does not apply.

;; (name function count), where a count of NIL allows any number of arguments.
(defvar *primitives*
  '((length aggregate-length 1) (reverse reversed-sequence 1) (domain map-domain 1)
    (range map-range 1) (comap coefficient-map 2) (order ordered-sequence 1)
    (remove-duplicates distinct-sequence 1) (map map-within 1)
    (error refuse-with-text 1) (eval identity 1)))

(defun add-primitives (entries) (setq *primitives* (append *primitives* entries)))

(defun primitive? (name) (assq name *primitives*))

;; They go beneath any rules that the user has made for the same names.
(defun install-primitives ()
  (each ((name function count) *primitives*)
    (set-rules (form-key name)
               (stack-rules (append (rules-of (form-key name))
                                    (list (rule-with (new-rule '= nil) :parameters '(:any)
                                                     :signature (list 1974 function count)
                                                     :matcher 'try-primitive)))
                            nil)))
  (each (name '(true false))
    (unless (rules-of name)
      (let ((value (list :value (shown-truth (truth-of (eq name 'true))))))
        (set-rules name (list (rule-with (new-rule '= value) :signature (list (list name)))))))))

(defun try-primitive (rule u)
  (bind (_ function count) (rule-signature rule)
    (when-let ((value (and (memq count (list nil (length (cdr u))))
                           (let ((*bindings* nil)) (apply function (cdr u))))))
      (list (simple-rule '= (list :value value))))))

(defun aggregate-length (u)
  (match (untyped u)
    (((or :vector :map) . parts) (length parts))
    ((:string text) (sub1 (length (explode text))))
    ((:map-of . _) (guessed-length (column-of (untyped u) 1)))
    (((or :each :such-that :map-each :map-such) . _) (refuse u " HAS NO DEFINITE LENGTH"))))

(defun reversed-sequence (u) (and (headed? u :vector) (cons :vector (reverse (cdr u)))))

(defun ordered-sequence (u)
  (and (headed? u :vector) (cons :vector (sort (cdr u) #'canonically-before?))))

(defun distinct-sequence (u) (and (headed? u :vector) (cons :vector (remove-duplicates (cdr u)))))

(defun map-within (u) (and (map? (untyped u)) (untyped u)))

(defun map-column (u column)
  (when-let ((map (map-within u)))
    (apply-form 'set (list (column-of map column)))))

(defun map-domain (u) (map-column u 1))

(defun map-range (u) (map-column u 2))

;; The polynomial U as a map from products of powers of the VARIABLES to their coefficients.
(defun coefficient-map (variables given)
  (let ((names (if (headed? variables :vector) (cdr variables) (list variables)))
        (u (canonical given)))
    (each (name names)
      (unless (and (equal (kernels name) (list name)) (not (structure? u)) (polynomial-in? u name))
        (refuse u " IS NOT A POLYNOMIAL IN " name)))
    (map-from (collect (group (and (not (eq u 0)) (groups-of (numerator u) names)))
                (let ((powers (product-of (collect (name names) (power name (degree group name))))))
                  (cons powers (ratio group (multiply powers (denominator u)))))))))

(defun refuse-with-text (u) (refuse (if (headed? u :string) (keyword-text (second u)) u)))
