;;; Derivatives: DF, which is total, and DIFF, which is partial.
;;;
;;; A derivative of an unknown form with respect to its parameters is the kernel
;;; (:partial form order...), with an order for each parameter. Any other that cannot be taken
;;; is (:df kernel variable order ...).

;; For a total derivative, the variables that are held fixed. NIL for a partial one.
(defvar *held-fixed* nil)

;;; The two notations

(defun evaluate-derivative (e) (free-each (cddr e) nil (second e)))

;; Frees each variable of (variable order ...) in turn, and then differentiates BODY.
(defun free-each (pending done body)
  (if pending
      (call-with-free-variable
       (first pending) body :continuous
       (lambda (variable)
         (free-each (cddr pending) (append done (list variable (evaluate (second pending)))) body)))
      (let* ((variables (collect ((variable . _) (order-pairs done)) variable))
             (freed (ruled-values variables))
             (value (with-rules freed
                      (let ((u (evaluate-undecided body)))
                        (if (awaits-argument? variables u)
                            `(:df ,u ,@done)
                            (total-derivative (canonical-sides u) variables done))))))
        (if freed (distribute #'with-values-restored value) value))))

(defun with-values-restored (u)
  (let ((restored (lambda (kernel) (if (headed? kernel :df) kernel (reevaluate kernel)))))
    (if (compoundp u) (map-kernels restored u) (funcall restored u))))

(defun total-derivative (u variables orders)
  (let* ((*bindings* nil)
         (*ignoring-flags* t)
         (*held-fixed* variables)
         (value (or (rule-at-point `(:df ,u ,@orders)) (derivatives u (order-pairs orders))
                    `(:df ,u ,@orders))))
    (when-let ((form (and (eq value 0)
                          (find (kernel (kernels u))
                            (and (only-scripted? kernel)
                                 (all (x variables) (independent? kernel x)))))))
      (guess form " is constant. If it varies, give it a parameter, or a rule for its derivative"))
    value))

(defun script-count (form) (length (keep (character (explode (car form))) (eq character '*))))
(defun scripts-of (form) (take (script-count form) (cdr form)))
(defun only-scripted? (u) (and (form? u) (cdr u) (eq (script-count u) (length (cdr u)))))

;; df<x,y>f(0,1) is the derivative of a constant, unless it is the left side of a rule.
(defun rule-at-point (e)
  (when-let ((orders (and (rules-of (form-key :partial))
                          (all (variable (free-variables (second e))) (constant? variable))
                          (partial-orders e))))
    (operator-rule-value `(:partial ,(second e) ,@orders))))

;; The form diff(u,x,2,y,1), where a last order may be left out.
(defun partial-derivatives (u &rest variables)
  (let ((*held-fixed* nil)) (derivatives u (order-pairs variables))))

(defun order-pairs (items)
  (match items
    (nil nil)
    ((variable) (list (cons variable 1)))
    ((variable order . others) (cons (cons variable order) (order-pairs others)))))

;; NIL if an order is not yet a number.
(defun derivatives (u orders)
  (each ((variable . order) orders)
    (unless (or (variable? variable)
                (form? variable)
                (headed? variable :df)
                (headed? variable :partial))
      (refuse variable " IS NOT A VARIABLE"))
    (when (and (rationalp order) (not (and (fixp order) (>= order 0) (<= order 10000))))
      (refuse "THE ORDER OF A DERIVATIVE IS A WHOLE NUMBER FROM 0 TO 10000, NOT " order)))
  (and (all ((_ . order) orders) (fixp order))
       (distribute (lambda (part)
                     (each ((variable . order) orders)
                       (guess-real-slopes part variable)
                       (each (_ (interval 1 order)) (setq part (differentiate part variable))))
                     part)
                   u)))

;; The partial derivative, for the rest of the library.
(defun derivative (u x) (let ((*held-fixed* nil)) (differentiate u x)))

;;; The rules

(defun differentiate (u x)
  (cond ((fixp u) 0)
        ((not (compoundp u)) (kernel-derivative u x))
        (t (let* ((rates (collect (kernel (kernels u)) (cons kernel (kernel-derivative kernel x))))
                  (top (chain-rule (numerator u) rates))
                  (bottom (chain-rule (denominator u) rates)))
             (ratio (subtract top (multiply u bottom)) (denominator u))))))

(defun chain-rule (p rates)
  (sum-of (gather ((kernel . rate) rates)
            (and (not (eq rate 0)) (list (multiply (polynomial-derivative p kernel) rate))))))

(defun varies? (variable)
  (and *held-fixed*
       (not (memq variable *held-fixed*))
       (not (constant? variable))
       (not (awaited? variable))))

;; Whether U is a form that awaits its index, and whose rules hold something that varies with X.
(defun hides-variation? (u x)
  (and (unsettled? u)
       (free-of? u x)
       (rules-mention? (if (consp u) (list (car u)) u) (lambda (e) (not (independent? e x))))))

(defun independent? (u x)
  (and (free-of? u x)
       (not (any (variable (free-variables u)) (varies? variable)))
       (not (and (or (consp x) *held-fixed*)
                 (find-part (lambda (part)
                              (or (coincidence part x)
                                  (and *held-fixed* (has-derivative-rule? part x))))
                            u)))))

;; Whether a rule may give some derivative of U by X.
(defun has-derivative-rule? (u x)
  (any (rule (and (or (variable? u) (form? u)) (rules-of (form-key :df))))
    (bind (subject . typed) (rule-parameters rule)
      (let ((orders (if (dummy? (first typed)) (cons x (cdr typed)) typed)))
        (and (member x orders)
             (or (try-rule rule `(:df ,u ,@orders))
                 (and (not (awaits-parameter? subject)) (coincidence u subject))))))))

;; A part of U that does not show X, and yet has a rule for its derivative by X.
(defun varies-by-rule (u x)
  (find-part (lambda (part) (and (has-derivative-rule? part x) (free-of? part x))) u))

;; The condition on which the scripted forms U and X are the same, if they may be.
(defun coincidence (u x)
  (and (form? x)
       (headed? u (car x))
       (> (script-count x) 0)
       (equal (drop (add1 (script-count x)) u) (drop (add1 (script-count x)) x))
       (let ((truth (conjunction (collect ((a . b) (zip (scripts-of u) (scripts-of x)))
                                   (settle '= a b)))))
         (and (not (eq truth 0)) truth))))

(defun kernel-derivative (kernel x)
  (cond ((equal kernel x) 1)
        ((and (symbolp kernel) (symbolp x) (not *held-fixed*) (not (unsettled? kernel))) 0)
        ((and *held-fixed* (operator-rule-value (list :df kernel x 1))))
        ((headed? kernel :df) (higher-derivative kernel x))
        ((when-let ((truth (coincidence kernel x))) (if (eq truth 1) 1 (list :if truth 1 0))))
        ((and *held-fixed* (or (symbolp kernel) (only-scripted? kernel))
              (has-derivative-rule? kernel x))
         (unevaluated-derivative kernel x))
        ((and (form? x) (binder kernel) (find-part (lambda (part) (headed? part (car x))) kernel))
         (if (headed? kernel :sum) (sum-derivative kernel x) (unevaluated-derivative kernel x)))
        ((find-part (lambda (part) (hides-variation? part x)) kernel)
         (let ((cases (revealed kernel x)))
           (if (equal cases kernel) (unevaluated-derivative kernel x) (differentiate cases x))))
        ((independent? kernel x) 0)
        (t (or (match kernel
                 (('** base exponent) (power-derivative kernel base exponent x))
                 ((:partial form . orders) (form-derivative form orders x))
                 ((:int . _) (integral-derivative kernel x))
                 ((:if condition . branches) (piecewise-derivative condition branches x))
                 ((head . _) :when (get head 'derivative) (funcall (get head 'derivative) kernel x))
                 ((:sum . _) (sum-derivative kernel x))
                 (((or 'max 'min) . _) :when (stands-for-cases? kernel)
                  (differentiate (spelled-in-cases kernel) x))
                 ((_ . parameters) :when (and (form? kernel)
                                              (null (operator-variables kernel))
                                              (not (eq (entry-kind (library-entry kernel))
                                                       :algebra))
                                              (scalars? parameters))
                  (form-derivative kernel (collect (_ parameters) 0) x)))
               (unevaluated-derivative kernel x)))))

(defun unevaluated-derivative (kernel x)
  (if *held-fixed* (list :df kernel x 1) (list 'diff kernel x)))

;; Term by term. The index is renamed if X mentions it, as in diff(sum<i=1;n>u<i>**2,u<i>).
(defun sum-derivative (kernel x)
  (bind (_ old low high body) kernel
    (if (and high (independent? (list :all low high) x))
        (let ((index (if (free-of? x old) old (unused-name '(j k l) (list :all kernel x)))))
          (evaluate (list :sum index low high
                          (with-rules (index-overrides index low high)
                            (differentiate (with-values (list (cons old index)) body) x)))))
        (unevaluated-derivative kernel x))))

;; d(b**e) = b**e * (e*db/b + log(b)*de)
(defun power-derivative (kernel base exponent x)
  (let ((base-rate (differentiate base x))
        (exponent-rate (differentiate exponent x)))
    (multiply kernel (add (if (eq base-rate 0) 0 (ratio (multiply exponent base-rate) base))
                          (if (eq exponent-rate 0)
                              0
                              (multiply (apply-form 'log (list base)) exponent-rate))))))

(defun higher-derivative (kernel x)
  (bind (_ u . variables) kernel
    (let* ((orders (order-pairs variables))
           (known (assoc x orders))
           (raised (cons (cons x (if known (add (cdr known) 1) 1)) (remove known orders)))
           (result `(:df ,u
                     ,@(gather ((variable . order)
                                (sort raised (lambda (a b) (kernel-precedes (car a) (car b)))))
                         (list variable order)))))
      (cond ((not (or known *held-fixed* (and (not (variable? u)) (not (free-of? u x))))) 0)
            ((operator-rule-value result))
            (t result)))))

;; Leibniz's rule.
(defun integral-derivative (kernel x)
  (let* ((variable (second kernel))
         (body (last-item kernel))
         (inside (lambda ()
                   (let ((*held-fixed* (and *held-fixed* (cons variable *held-fixed*))))
                     (evaluate (append (all-but-last kernel) (list (differentiate body x))))))))
    (match kernel
      ((_ _ _) (if (eq variable x) body (funcall inside)))
      ((_ _ low high _)
       (let ((at-limit (lambda (limit)
                         (let ((rate (differentiate limit x)))
                           (if (eq rate 0) 0 (multiply rate (value-at body variable limit)))))))
         (add (subtract (funcall at-limit high) (funcall at-limit low))
              (if (eq variable x) 0 (funcall inside))))))))

;; Branch by branch, so that at a break it is the derivative from one side. NIL unless the
;; condition is made of relations.
(defun piecewise-derivative (condition branches x)
  (when-let ((truth (and (scalars? branches) (without-single-points condition x))))
    (let ((rates (collect (branch branches) (differentiate (canonical branch) x))))
      (if (equal (first rates) (second rates)) (first rates) (evaluate `(:if ,truth ,@rates))))))

;; A value at one point says nothing of the slope there, so an equation in X is taken to be false.
(defun without-single-points (condition x)
  (match condition
    (_ :when (free-of? condition x) condition)
    (((or :and :or :not) . operands)
     (let ((parts (collect (operand operands) (without-single-points operand x))))
       (and (all (part parts) part) (cons (car condition) parts))))
    (('= a b) (and (scalars? (list a b)) (rational-in? (subtract a b) x) 0))
    (_ (and (relation? condition) condition))))

;;; Forms

;; The chain rule. A script counts only if it mentions X.
(defun form-derivative (form orders x)
  (let ((scripts (script-count form)))
    (sum-of (collect ((place . parameter) (zip (interval 0 (length form)) (cdr form)))
              (let ((rate (if (< place scripts)
                              (derivative parameter x)
                              (differentiate parameter x))))
                (if (eq rate 0)
                    0
                    (multiply rate
                              (partial form
                                       (replace-nth place (add1 (nth place orders)) orders)))))))))

(defun evaluate-partial (e)
  (bind (_ (head . parameters) . orders) e
    (let ((form (cons head (collect (parameter parameters) (canonical (evaluate parameter)))))
          (*bindings* nil))
      (partial form orders))))

(defun partial (form orders)
  (let ((kernel `(:partial ,form ,@orders))
        (known (and (equal orders '(1)) (derivative-formula (car form) (second form)))))
    (or (operator-rule-value kernel)
        (and known (value-at known 'x (second form)))
        (partial-by-total-rule form orders)
        (and (not (eq *steps-left* 0)) (partial-from-lower form orders))
        kernel)))

;; A rule whose variable is itself a parameter, as every df<x>f(x)=e of 1974 is, gives f' anywhere.
(defun partial-by-total-rule (form orders)
  (when-let ((place (and (rules-of (form-key :df)) (equal (remove 0 orders) '(1))
                         (add1 (- (length orders) (length (memq 1 orders))))))
             (x (fresh-variable))
             (rate (operator-rule-value (list :df (replace-nth place x form) x 1))))
    (value-at rate x (nth place form))))

;; Differentiates what the user's rules give for the form itself, or for a lower derivative.
(defun partial-from-lower (form orders)
  (when (or (rules-of (rule-key form)) (rules-of (form-key :partial)))
    (let ((general (cons (car form) (collect (_ orders) (fresh-variable)))))
      (any (lower (lower-orders orders))
        (when-let ((known (if (all (order lower) (eq order 0))
                              (general-value general)
                              (operator-rule-value `(:partial ,general ,@lower)))))
          (let ((result (let ((*held-fixed* nil))
                          (derivatives (canonical known)
                                       (zip (cdr general)
                                            (collect ((n . m) (zip orders lower)) (- n m))))))
                (*bindings* (bindings-for (zip (cdr general) (cdr form)))))
            (evaluate result)))))))

;; What the user's rules make of FORM for all values of its parameters, or NIL.
(defun general-value (form)
  (let ((value (apply-form (car form) (cdr form))))
    (if (equal value form)
        (when-let ((cases (unfolded-cases form))) (and (exhaustive? cases) cases))
        value)))

;; The lists of orders below ORDERS, the highest first.
(defun lower-orders (orders)
  (rest (fold (lists (list nil)) (order (reverse orders))
          (gather (n (reverse (interval 0 order))) (collect (tail lists) (cons n tail))))))

;; A partial derivative as it can be typed. A parameter that is no lone variable is given a name.
(defun partial-notation (kernel)
  (bind (_ form . orders) kernel
    (let ((named form)
          (variables nil)
          (statements nil))
      (each ((place . order) (zip (interval 1 (length orders)) orders))
        (when (> order 0)
          (let ((parameter (nth place form)))
            (unless (and (variable? parameter) (free-of? (replace-nth place 0 form) parameter))
              (let ((name (unused-name '(u v w) (list :all form named))))
                (push (list '= name parameter) statements)
                (setq named (replace-nth place name named))))
            (setq variables (append variables (list (nth place named) order))))))
      (fold (tree (if (and (flag-off? 'nat)
                           (any (variable (free-variables named)) (not (memq variable variables))))
                      `(diff ,named ,@variables)
                      `(:df ,named ,@variables)))
            (statement statements)
        (list :where tree statement)))))

;;; A derivative as the left side of a rule

(defun derivative-left (e)
  (let* ((parameters (cond ((partial-orders e) (pattern-variables (second e)))
                           ((form? (second e))
                            (pattern-variables (cons :all (scripts-of (second e)))))))
         (pattern (derivative-pattern e parameters)))
    (make-left (form-key (car pattern)) (cdr pattern) parameters nil)))

(defun derivative-pattern (e parameters)
  (bind (_ body . variables) e
    (if-let (orders (partial-orders e))
      `(:partial ,(cons (usual-name (car body))
                        (collect (part (cdr body)) (pattern-of part parameters))) ,@orders)
      (progn
        (unless (or (variable? body) (form? body))
          (refuse "A DERIVATIVE RULE IS ON A VARIABLE OR A FORM, NOT " body))
        `(:df ,(if (form? body)
                   (cons (car body)
                         (collect (part (cdr body))
                           (if (mentions-any? part parameters)
                               (argument-pattern part parameters)
                               part)))
                   body)
              ,@(gather (variable (sort (designators variables) #'kernel-precedes))
                  (list variable (total-order variable variables))))))))

(defun designators (variables)
  (remove-duplicates (collect ((variable . _) (order-pairs variables)) variable)))

(defun total-order (variable variables)
  (sum-of (collect ((other . order) (order-pairs variables))
            (if (equal other variable) (evaluate order) 0))))

;; The orders, if E is a derivative of a form with respect to its parameters. In
;; df<x,y,y>f(0,1) the variables name the parameters in turn.
(defun partial-orders (e)
  (bind (_ body . variables) e
    (let ((names (designators variables)))
      (and (form? body)
           (cond ((all (name names) (member name (cdr body)))
                  (collect (parameter (cdr body)) (total-order parameter variables)))
                 ((and (eq (length names) (length (cdr body)))
                       (eq (script-count body) 0)
                       (all (variable (free-variables body)) (constant? variable)))
                  (collect (name names) (total-order name variables))))))))
