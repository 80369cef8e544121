;;; Types and coercion, after section 5 of the paper.
;;;
;;; A type is written (:type keyword parameter...), and a parameter is the name of a type. A value
;;; that has been coerced to a new type is (:typed keyword value parameter...).

(defconstant +primitive-types+
  '(:integer :real :ran :poly :raf :scalar :constant :identifier :form :string :sequence :map
    :expression :arbitrary :literal :explicit :implicit :enumerated :virtual :predicate))

(defun has-primitive-type? (u type)
  (let ((scalar (not (or (structure? u) (eq u +nil+)))))
    (match type
      ((or :expression :arbitrary) t)
      ((or :scalar :raf) scalar)
      (:integer (and scalar (eq (integrality u) 1)))
      (:ran (rationalp u))
      (:real (and scalar
                  (or (rationalp u) (and (numeric? u) (attempt (approximate-value u nil 20))))))
      (:poly (and scalar (rationalp (denominator u)) (all (kernel (kernels u)) (variable? kernel))))
      (:constant (or (headed? u :string) (and scalar (numeric? u))))
      (:identifier (and scalar (variable? u)))
      (:literal (and (variable? u) (literal? u)))
      (:form (form? u))
      (:sequence (sequence? u))
      (:map (map? u))
      (:explicit (headed? u :vector))
      (:implicit (headed? u :sequence))
      (:enumerated (vector? u))
      (:virtual (headed? u :each))
      (:predicate (headed? u :such-that))
      (_ (headed? u type)))))

(defun type-word? (name)
  (or (memq (keyword-for name) +primitive-types+) (type-definition (keyword-for name))))

(defun type-called (name)
  (unless (and (variable? name) (type-word? name)) (refuse name " IS NOT A TYPE"))
  (list :type (keyword-for name)))

(defun type-head (keyword) (intern (keyword-text keyword)))

;; The narrowest name for the type of a value.
(defun type-name-of (u)
  (type-head (if (headed? u :typed)
                 (second u)
                 (or (find (type '(:integer :ran :poly :raf :sequence :map :string))
                       (has-primitive-type? u type))
                     :arbitrary))))

;;; Testing

;; A local name that passes by an automatic coercion is bound to the coerced value.
(defun satisfy-type (e type then)
  (match e
    ((:parallel . parts) (satisfy-all (collect (part parts) (list :has-type part type)) then))
    (_ (let ((u (plain (evaluate e))))
         (when (and (equal type '(:type :integer)) (may-be-integer? u))
           (throw :uncertain (list :undecided :integer u)))
         (or (fit-type u type then)
             (when-let ((coerced (automatically-coerced u type)))
               (if (dummy? e) (with-local e coerced then) (funcall then))))))))

;; As n/2 may be, if n is an integer.
(defun may-be-integer? (u)
  (and (compoundp u)
       (not (rationalp u))
       (all (kernel (kernels u)) (eq (integrality kernel) 1))
       (not (fixp (integrality u)))))

(defun fit-type (u type then)
  (match type
    ((:type-named name)
     (if (unknown? name)
         (with-local name (type-name-of u) then)
         (fit-type u (type-called (evaluate name)) then)))
    ((:category category whole)
     (and (has-primitive-type? (sequence-within (untyped u)) category) (fit-type u whole then)))
    ((:type keyword . parameters)
     (if (memq keyword +primitive-types+)
         (and (has-primitive-type? u keyword) (funcall then))
         (and (headed? u :typed) (eq (second u) keyword) (fit-all parameters (drop 3 u) then))))))

(defun has-type? (u type) (fit-type u type (lambda () t)))

;;; Coercion

(defun resolved-type (type)
  (if (headed? type :type-named) (type-called (evaluate (second type))) type))

;; U as a value of the type, by the rules for the type's own form; or NIL. The library's integer(x)
;; is no coercion, nor is a form such as raf(x) that merely stays.
(defun coerced (u written)
  (let ((type (resolved-type written)))
    (cond ((has-type? u type) u)
          ((headed? type :type)
           (let* ((form `(,(type-head (second type)) ,@(evaluate-all (cddr type)) ,u))
                  (result (and (or (type-definition (second type)) (replacing-rule form))
                               (apply-form (car form) (cdr form)))))
             (and result (has-type? (plain result) type) result))))))

(defun automatically-coerced (u written)
  (when-let ((type (and (not (unknowns-in written)) (resolved-type written)))
             (sources (and (headed? type :type) (declared-under :coercions (second type)))))
    (and (any (source sources) (has-type? u source)) (coerced u type))))

;; The RULE for a name or a form, with its value coerced if a type has been declared.
(defun coercing (key rule)
  (let ((type (and (eq (rule-relator rule) '=) (declared-type key)))
        (head (get key 'form-head))
        (text (match (rule-value rule) ((:coerced _ inner) inner) (other other))))
    (cond ((not type) rule)
          ((not head) (rule-with rule :value (list :coerced type text)))
          ((or (rule-language rule) (table-entry? rule))
           (rule-with rule :value `(:coerced (:type-of (,head ,@(rule-parameters rule))) ,text)))
          (t rule))))

;; (:coerced type e). A form's type may depend on its arguments, and is written (:type-of form).
(defun evaluate-coerced (e)
  (let ((u (plain (evaluate (third e))))
        (type (match (second e)
                ((:type-of (head . patterns)) (form-type (cons head (plain-values patterns))))
                (written written))))
    (cond ((or (null type) (eq u +nil+)) u)
          ((coerced u type))
          (t (refuse u " CANNOT BE COERCED TO " type)))))

;; (:as-type e keyword parameter...), the right side of a coercion rule.
(defun evaluate-as-type (e)
  (bind (_ text keyword . parameters) e
    (let ((u (plain (evaluate text))))
      (cond ((memq keyword +primitive-types+) (if (has-primitive-type? u keyword) u (untyped u)))
            ((headed? u (type-head keyword)) u)
            (t (with-type (if (and (headed? u :typed) (eq (second u) keyword)) (third u) u)
                          keyword (evaluate-all parameters)))))))

(defun with-type (u keyword parameters)
  (bind (names syntax) (type-definition keyword)
    (let ((*bindings* (bindings-for (zip names parameters))))
      (unless (has-syntax? u syntax)
        (refuse u " LACKS THE SYNTAX OF THE TYPE " `(:type ,keyword ,@parameters))))
    `(:typed ,keyword ,u ,@parameters)))

;; The syntax of a type is an expression with the names of types in place of its parts.
(defun has-syntax? (u syntax)
  (match syntax
    ((:qualified inner _) (has-syntax? u inner))
    ((:type-named _) (has-type? u syntax))
    (_ :when (variable? syntax) (or (not (type-word? syntax)) (has-type? u (type-called syntax))))
    (_ :when (form? syntax)
     (let ((type (declared-type (rule-key syntax)))) (or (not type) (has-type? u type))))
    ((:seq part . others) :when (memq :dots others)
     (and (headed? u :vector) (all (element (cdr u)) (has-syntax? (plain element) part))))
    ((:seq . parts)
     (and (headed? u :vector)
          (eq (length parts) (length (cdr u)))
          (all ((element . part) (zip (cdr u) parts)) (has-syntax? (plain element) part))))
    ((:each part . _) (has-syntax? u (list :seq part :dots)))
    ((:map-each (_ selector part) . _)
     (and (headed? u :map)
          (all ((key . component) (map-pairs u))
            (and (has-syntax? key selector) (has-syntax? (plain component) part)))))
    ((:map-of . _) (has-map-syntax? u syntax))
    (_ t)))

(defun has-map-syntax? (u syntax)
  (let ((wanted (map-pairs (unevaluated-map syntax))))
    (and (headed? u :map)
         (eq (length wanted) (length (cdr u)))
         (all (((selector . part) . (key . component)) (zip wanted (map-pairs u)))
           (and (equal selector key) (has-syntax? (plain component) part))))))

;; A value whose parts change is coerced again, so that a set stays ordered and distinct.
(defun evaluate-typed (e)
  (bind (_ keyword inner . parameters) e
    (let ((u (evaluate inner)))
      (cond ((equal u inner) e)
            ((coerced u `(:type ,keyword ,@parameters)))
            (t `(:typed ,keyword ,u ,@parameters))))))

(defun define-type (name parameters syntax)
  (when (memq (keyword-for name) +primitive-types+) (refuse name " IS A PRIMITIVE TYPE"))
  (when (headed? syntax :qualified)
    (each (item (qualifier-items (third syntax)))
      (when (literal-declaration? item) (carry-out-together (list item)))))
  (declare-under :types (keyword-for name) (list parameters syntax)))

(defun literal-declaration? (item)
  (and (headed? item :has-type) (equal (third item) '(:type :literal))))

(define-operators
 '((:typed . evaluate-typed) (:as-type . evaluate-as-type) (:coerced . evaluate-coerced)
   (:type-named . closed-text)))
