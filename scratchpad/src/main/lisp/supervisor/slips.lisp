;;; Notices for a command that is sound SCRATCHPAD, and yet is probably not what was meant.

;; What to say of a form that people bring from other systems, while it has no rule.
(defconstant +foreign-forms+
  '(((abs) "The absolute value is absval(x).")
    ((factorial) "The factorial is fact(n).")
    ((expand) "Every value is multiplied out already, so type the expression alone.")
    ((ratsimp radcan) "Every value is in lowest terms already. simplify(e) knows identities.")
    ((df derivative deriv differentiate) "A derivative is written diff(e,x), or df<x>e.")
    ((int integral) "An integral is written integrate(e,x), or int<x>e.")
    ((product) "A product is written prod(e,k,1,n), or prod<k=1;n>e.")
    ((lim) "A limit is written limit(e,x,a).")
    ((subs subst substitute) "To substitute, write e where x=1.")
    ((series) "A series is written taylor(e,x,n).")
    ((ode2 desolve) "A differential equation is solved by dsolve(eq,y,x).")
    ((evalf float) "A decimal value is given by approx(e,digits).")
    ((inv inverse invert) "The inverse of a matrix m is 1/m.")
    ((matrix) "A matrix is a vector of rows: ((1,2),(3,4)).")
    ((pi) "A product needs its *: pi*(...).")
    ((help) "Type )help for the language, or )help and a name.")))

;; What to say of a variable that stands alone, and has no rule.
(defconstant +foreign-words+
  '(((help) "Type )help for the language.")
    ((quit exit bye) "Type )quit, or press Ctrl-D, to leave.")
    ((undo clear history rules why save load)
     "A system command starts with a bracket, as in )undo or )save FILE.")))

(defun advice-in (table name) (any ((names advice) table) (and (memq name names) advice)))

(defun notice-slips (command)
  (bind (_ _ main . _) command
    (when-let ((advice (and (variable? main)
                            (not (rules-of main))
                            (advice-in +foreign-words+ main))))
      (notice main " is only a variable here. " advice))
    (when (and (not (rules-of 'sqrt)) (typed-parts #'bare-root? command))
      (notice "sqrt is only a variable here. A root needs its brackets: sqrt(x)."))
    (when (typed-parts #'quotient-under-df? command)
      (notice "df takes in the whole quotient. To divide the derivative, put it in brackets."))
    (when (typed-parts #'qualifier-as-element? command)
      (notice "In brackets a comma parts elements. Several qualifiers go as where (x=1,y=2)."))
    (let ((defined (collect (statement (typed-parts #'defining-statement? command))
                     (car (second statement)))))
      (each (form (typed-parts #'form? command))
        (unless (or (memq (car form) defined) (rules-of (rule-key form)))
          (notice-form form))))))

;; (e where x=1,y=2) is a vector of two elements.
(defun qualifier-as-element? (e)
  (match e ((:vector (:where . _) ('= name _) . _) (variable? name))))

(defun bare-root? (e) (and (memq 'sqrt (cdr e)) (not (headed? e :vector))))

;; df<x>z/z is the derivative of 1.
(defun quotient-under-df? (e)
  (match e ((:df ('/ top bottom) . _) (and (or (variable? top) (form? top)) (equal top bottom)))))

;; The lists in a typed expression that pass TEST, except in patterns and declarations.
(defun typed-parts (test e)
  (let ((found nil)
        (pending (list e)))
    (while pending
      (let ((part (car pending)))
        (setq pending (cdr pending))
        (when (consp part)
          (when (funcall test part) (push part found))
          (unless (unevaluated? part) (setq pending (append (cdr part) pending))))))
    (reverse found)))

(defun defining-statement? (e) (and (headed? e '=) (consp (second e))))

(defun notice-form (form)
  (let ((name (car form)))
    (if (library-entry form)
        (progn (notice-taylor-order form) (notice-held-constant form))
        (when-let ((advice (form-advice name (cdr form))))
          (notice name " stays as it is. " advice)))))

;; What was probably meant by a form that neither a rule nor the library takes; or NIL.
(defun form-advice (name arguments)
  (cond ((not (variable? name)) nil)
        ((advice-in +foreign-forms+ name))
        ((get name 'library) (usage-advice name (length arguments)))
        ((and arguments (null (cdr arguments)) (operand-in? name (first arguments)))
         (concat "A product needs its *: " (lower-case name) "*(...)."))
        (t (when-let ((meant (find (near (help-near name)) (get near 'library))))
             (concat "Did you mean " (lower-case meant) "?")))))

(defun operand-in? (name e)
  (if (consp e) (and (not (form? e)) (any (part (cdr e)) (operand-in? name part))) (eq e name)))

;; Maxima has the point before the order. Read our way, such a call asks for hardly any terms
;; about a distant integer, or for an order that cannot be one.
(defun notice-taylor-order (form)
  (match form
    (('taylor _ x order point)
     :when (and (fixp point)
                (> point 0)
                (or (eq order 0) (memq order '(pi inf)) (and (fixp order) (> point (max order 2)))))
     (notice "The order comes before the point. For order " point " about " order
             ", write taylor(e," x "," point "," order ")."))
    (_ nil)))

(defun notice-held-constant (form)
  (when-let ((_ (and (memq (car form) '(diff taylor limit laplace)) (rules-of (form-key :df))))
             (part (varies-by-rule (second form) (third form))))
    (notice (car form) " holds " part " fixed. Only df uses the rule for its derivative.")))

(defun usage-advice (name count)
  (let ((usage (help-usage name)))
    (concat "It does not take " count (if (eq count 1) " argument" " arguments")
            (if (equal usage "") "" (concat ": write " usage))
            ". See )help " (lower-case name) ".")))
