;;; The formulas of de Moivre, Cardano and Viete. An odd root of a real number is real.

(require "sp1/scratchpad/library/tools/univariate")
(require "sp1/scratchpad/library/solving/checking")

;; Multiplied out, a formula repeats each inner radical in every term of the next, and its size is
;; the product of theirs. Where each stage stays in brackets, the sizes only add.
;; These are the degrees whose formulas are so kept.
(defvar *bracketed-degrees* nil)

(defun in-brackets (u) (if (or (symbolp u) (rationalp u) (headed? u :held)) u (list :held u)))
(defun bracketed-root (u n) (in-brackets (list '** (in-brackets u) (ratio 1 n))))

;; Whether U is real if its variables are, since it has no even root of what may be negative.
(defun plainly-real? (u)
  (not (find-part (lambda (part)
                    (and (root? part)
                         (evenp (denominator (third part)))
                         (memq -1 (signs (second part)))))
                  u)))

;; The sine or cosine of an ANGLE, in radicals if it is known in them.
(defun circular-number (name angle)
  (let* ((form (elementary name angle))
         (value (with-identities form)))
    (if (or (kernels-headed value 'sin) (kernels-headed value 'cos)) form value)))

(defun unit-at-angle (angle)
  (add (circular-number 'cos angle) (multiply (imaginary-unit-value) (circular-number 'sin angle))))

;; The N roots of C, anticlockwise.
(defun all-nth-roots (c n)
  (bind (size . angle) (polar-parts c n)
    (let ((root (if (eq n 2) (either-root size) (taking-as-real (power size (ratio 1 n))))))
      (collect (k (interval 0 (sub1 n)))
        (multiply root (unit-at-angle (formula "(angle+2*k*pi)/n")))))))

;; (size . angle) with C = size*e**(i*angle), such that the Nth root of the size is simple.
(defun polar-parts (c n)
  (match (and (> n 2) (numeric? c) (linear-in c (imaginary-unit-value)))
    ((b . a) :when (and (plainly-real? a) (plainly-real? b) (not (vanishes? b)))
     (let ((size (formula "sqrt(a**2+b**2)")))
       (cons size (multiply (first (signs b)) (with-identities (formula "arccos(a/size)"))))))
    (_ :when (and (evenp n) (plainly-real? c) (seems-negative? c)) (cons (opposite c) 'pi))
    (_ (cons c 0))))

;; The roots of x**3+p*x+q, with a real one first if the coefficients are real.
(defun cardano-roots (cubic x)
  (let* ((p (coefficient cubic x 1))
         (q (coefficient cubic x 0))
         (d (formula "q**2/4+p**3/27"))
         (real (and (plainly-real? p) (plainly-real? q))))
    (cond ((vanishes? p) (all-nth-roots (opposite q) 3))
          ((vanishes? d) (list (formula "3*q/p") (formula "-3*q/(2*p)")))
          ((and real (known-negative? d)) (viete-roots p q))
          ((and real (known-positive? d))
           (cardano-sums (formula "(sqrt(d)-q/2)**(1/3)") (formula "(-sqrt(d)-q/2)**(1/3)")))
          ((and (memq 3 *bracketed-degrees*) (parameters-in d))
           (let ((u (bracketed-root (subtract (bracketed-root d 2) (in-brackets (ratio q 2))) 3)))
             (cardano-sums u (in-brackets (ratio (in-brackets p) (multiply -3 u))))))
          (t (let ((u (taking-as-real (formula "(sqrt(d)-q/2)**(1/3)"))))
               (cardano-sums u (formula "-p/(3*u)")))))))

;; U and V are cube roots whose product is -p/3.
(defun cardano-sums (u v)
  (cons (add u v) (collect (sign '(1 -1)) (formula "(sign*sqrt(-3)*(u-v)-u-v)/2"))))

;; Three real roots, which real radicals cannot express.
(defun viete-roots (p q)
  (let* ((r (formula "sqrt(-p/3)"))
         (angle (with-identities (formula "arccos(-q/(2*r**3))"))))
    (collect (k '(0 1 2))
      (multiply (multiply 2 r) (circular-number 'cos (formula "(angle+2*k*pi)/3"))))))
