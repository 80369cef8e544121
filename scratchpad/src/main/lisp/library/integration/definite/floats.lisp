;;; Values as functions on complex floating-point numbers, which are pairs (re . im).
;;; Branches are principal, but odd roots of real numbers are real, as they are everywhere else.

(defconstant +float-pi+ 3.141592653589793)
(defconstant +float-e+ 2.718281828459045)

;; A sum that is less than this part of its terms has too few digits left to be of use.
(defconstant +cancellation+ 1.0e-12)

(defun to-float (number)
  (let* ((top (numerator number))
         (bottom (denominator number))
         (excess (max 0 (- (max (integer-length top) (integer-length bottom)) 1000))))
    (quotient (float (leftshift top (- excess))) (float (leftshift bottom (- excess))))))

;; The value of FUNCTION, or NIL if it overflows, divides by zero or loses its digits.
(defun float-or-nil (function)
  (catch :lost (car (errorset (list 'funcall (list 'quote function)) nil))))

(defun lose-digits () (throw :lost nil))

;;; Real functions

(defun float-exp (x) (expt +float-e+ x))

;; A central difference of powers of X, and then one step of Newton's method.
(defun float-log (x)
  (let ((guess (* 500000.0 (- (expt x 1.0e-6) (expt x -1.0e-6)))))
    (+ guess (- (* x (float-exp (- guess))) 1.0))))

(defun float-sin (x)
  (let* ((half-turns (fix (+ (quotient x +float-pi+) (if (minusp x) -0.5 0.5))))
         (angle (- x (* half-turns +float-pi+)))
         (series (fold (total 1.0)
                       (divisor '(420.0 342.0 272.0 210.0 156.0 110.0 72.0 42.0 20.0 6.0))
                   (- 1.0 (quotient (* total angle angle) divisor)))))
    (* (if (evenp half-turns) angle (- angle)) series)))

(defun float-cos (x) (float-sin (+ x (* 0.5 +float-pi+))))

;; The angle is halved three times to make the series quick.
(defun float-arctan (x)
  (let ((y (fold (y x) (_ '(1 2 3)) (quotient y (+ 1.0 (expt (+ 1.0 (* y y)) 0.5))))))
    (* 8.0 y (fold (total 0.0) (n '(21.0 19.0 17.0 15.0 13.0 11.0 9.0 7.0 5.0 3.0 1.0))
               (- (quotient 1.0 n) (* total y y))))))

;;; Complex functions

(defun z-real (x) (cons x 0.0))
(defun z-real? (z) (zerop (cdr z)))
(defun z-size (z) (+ (abs (car z)) (abs (cdr z))))
(defun z-add (a b) (cons (+ (car a) (car b)) (+ (cdr a) (cdr b))))
(defun z-scale (x z) (cons (* x (car z)) (* x (cdr z))))
(defun z-distance (a b) (z-size (z-add a (z-scale -1.0 b))))

(defun z-multiply (a b)
  (cons (- (* (car a) (car b)) (* (cdr a) (cdr b))) (+ (* (car a) (cdr b)) (* (cdr a) (car b)))))

(defun z-reciprocal (z)
  (let ((scale (quotient 1.0 (z-modulus z))))
    (z-scale scale (z-scale scale (cons (car z) (- (cdr z)))))))

(defun z-modulus (z)
  (if (z-real? z) (abs (car z)) (expt (+ (* (car z) (car z)) (* (cdr z) (cdr z))) 0.5)))

(defun z-argument (z)
  (bind (re . im) z
    (let ((half-turn (if (minusp im) (- +float-pi+) +float-pi+)))
      (cond ((> (abs im) (abs re)) (- (* 0.5 half-turn) (float-arctan (quotient re im))))
            (t (+ (if (minusp re) half-turn 0.0) (float-arctan (quotient im re))))))))

(defun z-exp (z)
  (if (z-real? z)
      (z-real (float-exp (car z)))
      (z-scale (float-exp (car z)) (cons (float-cos (cdr z)) (float-sin (cdr z))))))

(defun z-log (z) (cons (float-log (z-modulus z)) (z-argument z)))

(defun z-power (base exponent)
  (cond ((not (and (z-real? base) (z-real? exponent))) (z-exp (z-multiply exponent (z-log base))))
        ((or (not (minusp (car base))) (= (car exponent) (fix (car exponent))))
         (z-real (expt (car base) (car exponent))))
        (t (z-exp (z-multiply exponent (z-log base))))))

(defun z-odd-root (z exponent)
  (if (and (z-real? z) (minusp (car z)))
      (z-scale -1.0 (z-power (z-scale -1.0 z) exponent))
      (z-power z exponent)))

;;; Compiling a value

(defconstant +float-definitions+
  (parsed-table
   '((sin "(e**(i*x)-e**(-i*x))/(2*i)") (cos "(e**(i*x)+e**(-i*x))/2")
     (arctan "i*(log(1-i*x)-log(1+i*x))/2")
     (tan "sin(x)/cos(x)") (cot "cos(x)/sin(x)") (sec "1/cos(x)") (csc "1/sin(x)")
     (arcsin "2*arctan(x/(1+(1-x**2)**(1/2)))") (arccos "pi/2-arcsin(x)")
     (arccot "pi/2-arctan(x)") (arcsec "arccos(1/x)") (arccsc "arcsin(1/x)")
     (sinh "(e**x-e**-x)/2") (cosh "(e**x+e**-x)/2") (tanh "sinh(x)/cosh(x)")
     (coth "cosh(x)/sinh(x)") (sech "1/cosh(x)") (csch "1/sinh(x)")
     (arsinh "log(x+(x**2+1)**(1/2))") (arcosh "log(x+(x+1)**(1/2)*(x-1)**(1/2))")
     (artanh "(log(1+x)-log(1-x))/2")
     (arcoth "artanh(1/x)") (arsech "arcosh(1/x)") (arcsch "arsinh(1/x)"))))

;; U as a function of X, with the numbers of PAIRS for its other variables; or NIL if it has a
;; part with no numerical value.
(defun float-function (u x pairs)
  (float-or-nil
   (lambda ()
     (float-code u x (collect ((variable . number) pairs)
                       (cons variable (z-real (to-float number))))))))

(defun float-code (u x constants)
  (let ((code (lambda (part) (float-code part x constants))))
    (match u
      (_ :when (eq u x) #'identity)
      (_ :when (rationalp u) (constant-code (z-real (to-float u))))
      (_ :when (compoundp u)
       (quotient-code (polynomial-code (numerator u) code) (polynomial-code (denominator u) code)))
      (_ :when (assq u constants) (constant-code (cdr (assq u constants))))
      ('pi (constant-code (z-real +float-pi+)))
      ('e (constant-code (z-real +float-e+)))
      (('+ . terms) (sum-code (collect (term terms) (funcall code term))))
      (('- a) (product-code (list (funcall code -1) (funcall code a))))
      (('* a b) (product-code (list (funcall code a) (funcall code b))))
      (('/ a b) (quotient-code (funcall code a) (funcall code b)))
      (('** base exponent)
       (binary-code (if (and (root? u) (oddp (denominator exponent))) #'z-odd-root #'z-power)
                    (funcall code base) (funcall code exponent)))
      ((name a) :when (get name 'elementary)
       (let ((outer (elementary-code name))
             (inner (funcall code a)))
         (lambda (z) (funcall outer (funcall inner z)))))
      (_ (lose-digits)))))

(defun constant-code (value) (lambda (_) value))
(defun binary-code (operation a b) (lambda (z) (funcall operation (funcall a z) (funcall b z))))
(defun quotient-code (a b) (binary-code (lambda (p q) (z-multiply p (z-reciprocal q))) a b))

(defun product-code (factors)
  (fold (product (first factors)) (factor (rest factors))
    (binary-code #'z-multiply product factor)))

(defun sum-code (terms)
  (lambda (z)
    (let ((total (z-real 0.0))
          (size 0.0))
      (each (term terms)
        (let ((value (funcall term z)))
          (setq total (z-add total value))
          (setq size (+ size (z-size value)))))
      (if (< (z-size total) (* +cancellation+ size)) (lose-digits) total))))

(defun polynomial-code (p code)
  (sum-code (collect (term (terms p))
              (product-code (cons (funcall code (leading-number term))
                                  (collect ((kernel . times) (leading-powers term))
                                    (funcall code
                                             (if (eq times 1) kernel (list '** kernel times)))))))))

(defun elementary-code (name)
  (match name
    ('log #'z-log)
    ('exp #'z-exp)
    ('absval (lambda (z) (z-real (z-modulus z))))
    (_ (let ((real (match name ('sin #'float-sin) ('cos #'float-cos) ('arctan #'float-arctan)))
             (general (float-code (second (or (assq name +float-definitions+) (lose-digits))) 'x
                                  '((i 0.0 . 1.0)))))
         (lambda (z)
           (if (and real (z-real? z)) (z-real (funcall real (car z))) (funcall general z)))))))
