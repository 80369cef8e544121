;;; Real and imaginary parts, as pairs (re . im). Variables are real, and branches are principal.

(require "sp1/scratchpad/library/trigonometry/trigonometry")

;;; The forms

(defun real-part-form (u) (distribute (lambda (part) (termwise-part 're #'car part)) u))
(defun imaginary-part-form (u) (distribute (lambda (part) (termwise-part 'im #'cdr part)) u))

;; A term whose parts are not known stays inside the form NAME.
(defun termwise-part (name selector u)
  (if-let (parts (complex-parts u))
    (funcall selector parts)
    (sum-of (collect (term (if (fixp (denominator u)) (summands u) (list u)))
              (if-let (parts (complex-parts term))
                (funcall selector parts)
                (let ((number (numeric-content term)))
                  (multiply number (list name (ratio term number)))))))))

;; The absolute value of U, or NIL unless its parts are known.
(defun complex-modulus (u)
  (when-let ((parts (complex-parts u)))
    (if (eq (cdr parts) 0) (absolute-value (car parts)) (square-root (parts-norm parts)))))

(defun parts-norm (z)
  (let ((square (add (power (car z) 2) (power (cdr z) 2))))
    (if (find-part #'family-of square) (shortest-form square) square)))

;;; Arithmetic

;; The pair (re . im) of the scalar U, or NIL if it depends on a sign that is not known.
(defun complex-parts (u)
  (cond ((rationalp u) (cons u 0))
        ((compoundp u)
         (let ((known (collect (kernel (kernels u)) (cons kernel (kernel-parts kernel)))))
           (cond ((any ((_ . parts) known) (null parts)) nil)
                 ((all ((kernel . parts) known) (equal parts (cons kernel 0))) (cons u 0))
                 (t (parts-quotient (polynomial-parts (numerator u) known)
                                    (polynomial-parts (denominator u) known))))))
        (t (kernel-parts u))))

;; KNOWN has the parts of each kernel of P.
(defun polynomial-parts (p known)
  (let ((products (collect (term (terms p))
                    (fold (z (cons (leading-number term) 0)) ((kernel . n) (leading-powers term))
                      (parts-product z (parts-power (cdr (assoc kernel known)) n))))))
    (cons (sum-of (collect ((a . _) products) a)) (sum-of (collect ((_ . b) products) b)))))

(defun parts-product (z w)
  (bind ((a . b) . (c . d)) (cons z w) (cons (formula "a*c-b*d") (formula "a*d+b*c"))))

(defun parts-quotient (z w)
  (let ((top (if (eq (cdr w) 0) z (parts-product z (cons (car w) (negate (cdr w))))))
        (bottom (if (eq (cdr w) 0) (car w) (parts-norm w))))
    (cons (ratio (car top) bottom) (ratio (cdr top) bottom))))

(defun parts-power (z n)
  (cond ((eq n 1) z)
        ((eq (cdr z) 0) (cons (power (car z) n) 0))
        ((oddp n) (parts-product z (parts-power z (sub1 n))))
        (t (parts-power (parts-product z z) (quotient n 2)))))

;;; Kernels

(defun kernel-parts (kernel)
  (match kernel
    (_ :when (known-real? kernel) (cons kernel 0))
    (('** base exponent)
     (when-let ((z (complex-parts base)) (w (complex-parts exponent)))
       (if (real-power? z w) (cons (power (car z) (car w)) 0) (unreal-power-parts z w))))
    ((name u) :when (get name 'elementary)
     (when-let ((z (complex-parts u))) (function-parts name z)))))

(defun never-negative? (u) (not (memq -1 (signs u))))

(defun real-power? (z w)
  (and (eq (cdr z) 0)
       (eq (cdr w) 0)
       (or (never-negative? (car z))
           (eq (integrality (car w)) 1)
           (and (rationalp (car w)) (oddp (denominator (car w)))))))

;; Odd roots are real, so a negative number to an unknown real power has no one formula.
(defun unreal-power-parts (z w)
  (cond ((and (equal w (cons (ratio 1 2) 0)) (square-root-parts z)))
        ((and (eq (cdr z) 0) (eq (cdr w) 0) (not (numeric? (car w)))) nil)
        (t (when-let ((logarithm (logarithm-parts z)))
             (function-parts 'exp (parts-product w logarithm))))))

(defun square-root-parts (z)
  (bind (a . b) z
    (if (eq b 0)
        (and (never-negative? (negate a)) (cons 0 (square-root (negate a))))
        (when-let ((side (cond ((never-negative? b) 1) ((known-negative? b) -1)))
                   (r (square-root (parts-norm z))))
          (cons (formula "sqrt((r+a)/2)") (formula "side*sqrt((r-a)/2)"))))))

(defun logarithm-parts (z)
  (when-let ((angle (principal-argument (car z) (cdr z))))
    (cons (if (eq (cdr z) 0)
              (elementary 'log (absolute-value (car z)))
              (with-identities (ratio (elementary 'log (parts-norm z)) 2)))
          (with-identities angle))))

;; The angle of A+B*i, above -pi and up to pi, or NIL if the signs do not settle it.
(defun principal-argument (a b)
  (cond ((and (eq b 0) (never-negative? a)) 0)
        ((known-positive? a) (formula "arctan(b/a)"))
        ((and (known-negative? a) (never-negative? b)) (formula "arctan(b/a)+pi"))
        ((and (known-negative? a) (known-negative? b)) (formula "arctan(b/a)-pi"))
        ((known-positive? b) (formula "pi/2-arctan(a/b)"))
        ((known-negative? b) (formula "-pi/2-arctan(a/b)"))))

;;; The elementary functions

;; Each function of x+y*i, with its two parts.
(defconstant +function-parts+
  (parsed-table
   '((exp "e**x*cos(y)" "e**x*sin(y)")
     (sin "sin(x)*cosh(y)" "cos(x)*sinh(y)") (cos "cos(x)*cosh(y)" "-sin(x)*sinh(y)")
     (sinh "sinh(x)*cos(y)" "cosh(x)*sin(y)") (cosh "cosh(x)*cos(y)" "sinh(x)*sin(y)")
     (tan "sin(2*x)/(cos(2*x)+cosh(2*y))" "sinh(2*y)/(cos(2*x)+cosh(2*y))")
     (tanh "sinh(2*x)/(cosh(2*x)+cos(2*y))" "sin(2*y)/(cosh(2*x)+cos(2*y))"))))

(defconstant +reciprocal-functions+
  '((cot . tan) (sec . cos) (csc . sin) (coth . tanh) (sech . cosh) (csch . sinh)))

(defun function-parts (name z)
  (bind (x . y) z
    (cond ((and (eq y 0) (eq (reality-at name x) :real)) (cons (elementary name x) 0))
          ((eq name 'log) (logarithm-parts z))
          ((assq name +function-parts+)
           (bind (re im) (collect (part (cdr (assq name +function-parts+)))
                           (with-identities (formula-value part (list (cons 'x x) (cons 'y y)))))
             (cons re im)))
          (t (when-let ((row (assq name +reciprocal-functions+)))
               (parts-quotient (cons 1 0) (function-parts (cdr row) z)))))))
