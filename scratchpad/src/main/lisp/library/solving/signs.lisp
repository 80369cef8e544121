;;; Cases on the signs of parameters.
;;;
;;; A method asks DECIDED-SIGN for the signs that it needs. Each question is brought down to the
;;; signs of irreducible polynomials. If one of those is open, the method is abandoned, and is run
;;; again for each sign that the polynomial may have.

(require "sp1/scratchpad/library/tools/univariate")
(require "sp1/scratchpad/library/tools/exceptions")

;; The pairs (polynomial . sign) of the case in hand, or :none where no cases are made.
(defvar *assumed-signs* :none)

;; What METHOD gives for the list of SCALARS, with an IF for each sign that it asks about.
;; Both give NIL where there is no value.
(defun by-signs (method scalars assumed)
  (match (catch :open-sign (let ((*assumed-signs* assumed)) (list (funcall method scalars))))
    ((value) value)
    ((:open x value)
     (when (> (length assumed) 8) (refuse "THE SIGNS OF THE PARAMETERS MAKE TOO MANY CASES"))
     (let ((gap (subtract x value)))
       (sign-cases
        x value
        (collect (sign (signs-in-case gap assumed))
          (cons sign
                (if (eq sign 0)
                    (by-signs method (collect (u scalars) (with-kernel-as u x value)) assumed)
                    (with-rules (and (numeric? value)
                                     `((,x ,(simple-rule (if (eq sign 1) '> '<) value)
                                           ,@(rules-of x))))
                      (by-signs method scalars (cons (cons gap sign) assumed)))))))))))

;; The signs of U that the ranges and the ASSUMED signs leave open, falling.
(defun signs-in-case (u assumed)
  (keep (sign '(1 0 -1))
    (and (memq sign (signs u))
         (not (eq (conjunction (collect ((v . s) (cons (cons u sign) assumed))
                                 (list (nth (add1 s) '(< = >)) v 0)))
                  0)))))

;; (variable . value) at which P is 0, for a variable in which it is linear. One whose coefficient
;; raises no new question is preferred.
(defun isolated-variable (p)
  (let ((zeros (gather (x (kernels p))
                 (when-let ((line (and (variable? x) (not (numeric? x)) (linear-in p x))))
                   (and (free-of? (cons :all (list (car line) (cdr line))) x)
                        (list (cons x (opposite (ratio (cdr line) (car line))))))))))
    (or (find ((x . value) zeros) (assoc (subtract x value) *assumed-signs*))
        (find ((x . _) zeros) (null (rest (signs-in-case (coefficient p x 1) *assumed-signs*))))
        (first zeros))))

;; One IF from pairs (sign of X-VALUE . result). The boundary joins a side that agrees with it.
(defun sign-cases (x value cases)
  (let* ((boundary (assoc 0 cases))
         (joined (find ((sign . result) (and boundary (remove boundary cases)))
                   (when-let ((there (attempt (list (and result (result-at result x value))))))
                     (same-result? (cdr boundary) (first there)))))
         (arms (collect (arm (if joined (remove boundary cases) cases))
                 (cons (match (car arm)
                         (0 '=)
                         (1 (if (eq arm joined) '>= '>))
                         (-1 (if (eq arm joined) '<= '<)))
                       (cdr arm))))
         (complete (all ((_ . result) arms) result)))
    (fold (otherwise nil) ((relator . result) (reverse arms))
      (cond ((or (null result) (equal result otherwise)) otherwise)
            ((and complete (null otherwise)) result)
            (t `(:if (,relator ,x ,value) ,result ,@(and otherwise (list otherwise))))))))

;; The order of solutions does not count.
(defun same-result? (a b)
  (or (equal a b)
      (and (headed? a :vector) (headed? b :vector) (eq (length a) (length b))
           (all (solution (cdr a)) (member solution (cdr b))))))

(defun result-at (u x value)
  (match u
    (((or :and :or) . parts)
     (connective (car u) (truth-of (headed? u :or))
                 (collect (part parts) (result-at part x value)) nil))
    (_ :when (or (relation? u) (headed? u :vector))
     (cons (car u) (collect (part (cdr u)) (result-at part x value))))
    (_ (with-kernel-as u x value))))

(defun decided-sign (u)
  (match (signs u)
    ((sign) sign)
    (_ :when (eq (zero-test u) :zero) 0)
    (_ :when (or (eq *assumed-signs* :none) (numeric? u)) (refuse-sign u))
    (_ (* (polynomial-sign (numerator u)) (polynomial-sign (denominator u))))))

(defun refuse-sign (u) (refuse "THE SIGN OF " u " IS NOT KNOWN"))

(defun polynomial-sign (p)
  (let* ((factors (and (not (fixp p)) (irreducible-factors p)))
         (unit (fold (unit p) ((factor . times) factors)
                 (polynomial-quotient unit (rat-power factor times)))))
    (fold (sign (decided-sign unit)) ((factor . times) factors)
      (* sign (expt (irreducible-sign factor) times)))))

(defun irreducible-sign (p)
  (let ((root (find (kernel (outermost-kernels p)) (and (root? kernel) (not (numeric? kernel)))))
        (unknowns (parameters-in p)))
    (cond ((or (null (rest (signs p))) (numeric? p)) (decided-sign p))
          ((equal p root) (decided-sign (second root)))
          ((and root (eq (denominator (third root)) 2)) (surd-sign p root))
          ((headed? p 'absval) (abs (decided-sign (second p))))
          ((kernels-headed p 'absval) (decided-sign (with-signs-decided p)))
          ((isolated-variable p)
           (bind (x . value) (isolated-variable p)
             (* (decided-sign (coefficient p x 1)) (side-of x value))))
          ((and (null (rest unknowns)) (variable? (first unknowns))
                (polynomial-in? p (first unknowns)))
           (let ((x (first unknowns)))
             (fold (sign (decided-sign (leading-coefficient p x)))
                   (value (real-polynomial-roots p x))
               (* sign (side-of x value)))))
          (t (refuse-sign p)))))

(defun side-of (x value)
  (let ((gap (subtract x value)))
    (match (if-let (known (assoc gap *assumed-signs*))
             (list (cdr known))
             (signs-in-case gap *assumed-signs*))
      ((sign) sign)
      (_ (throw :open-sign (list :open x value))))))

;; Where the terms of a+b*sqrt(c) differ in sign, the greater square decides.
(defun surd-sign (p root)
  (let* ((a (coefficient p root 0))
         (b (subtract p a))
         (sign (decided-sign b)))
    (if (eq (decided-sign a) (- sign))
        (* sign (decided-sign (subtract (power b 2) (power a 2))))
        sign)))

;; U without the absolute values among its kernels.
(defun with-signs-decided (u)
  (on-kernels (lambda (kernel)
                (match kernel
                  (('absval v) :when (known-real? v) (multiply (decided-sign v) v))
                  (_ kernel)))
              u))
