;;; The arithmetic of floating-point numbers, for quadrature, which needs many values quickly.
;;; It has no bound on its error, so it gives up on a sum whose terms all but cancel.

(require "sp1/scratchpad/library/approximation/arithmetic")

(defconstant +float-pi+ 3.141592653589793)
(defconstant +float-e+ 2.718281828459045)

;; A sum that is less than this part of its terms has too few digits left to be of use.
(defconstant +cancellation+ 1.0e-12)

(defun to-float (number)
  (if (fixp number)
      (float number)
      (let* ((top (numerator number))
             (bottom (denominator number))
             (excess (max 0 (- (max (integer-length top) (integer-length bottom)) 1000))))
        (quotient (float (leftshift top (- excess))) (float (leftshift bottom (- excess)))))))

;; The value of FUNCTION, or NIL if it overflows, divides by zero or loses its digits.
(defun float-or-nil (function)
  (catch :lost (car (errorset (list 'funcall (list 'quote function)) nil))))

(defun lose-digits (&rest _) (throw :lost nil))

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

;; The angle is halved three times to make the series quick.
(defun float-arctan (x)
  (let ((y (fold (y x) (_ '(1 2 3)) (quotient y (+ 1.0 (expt (+ 1.0 (* y y)) 0.5))))))
    (* 8.0 y (fold (total 0.0) (n '(21.0 19.0 17.0 15.0 13.0 11.0 9.0 7.0 5.0 3.0 1.0))
               (- (quotient 1.0 n) (* total y y))))))

;;; Complex numbers

(defun z-real (x) (cons x 0.0))
(defun z-size (z) (+ (abs (car z)) (abs (cdr z))))
(defun z-add (a b) (cons (+ (car a) (car b)) (+ (cdr a) (cdr b))))
(defun z-scale (x z) (cons (* x (car z)) (* x (cdr z))))
(defun z-distance (a b) (z-size (z-add a (z-scale -1.0 b))))

;; Only on the real axis, by a series whose terms have one sign.
(defun float-erf (z)
  (bind (x . y) z
    (z-real (cond ((not (zerop y)) (lose-digits))
                  ((> (abs x) 6.0) (quotient x (abs x)))
                  (t (* 2.0 x (expt +float-pi+ -0.5) (float-exp (- (* x x)))
                        (fold (total 1.0) (n (reverse (interval 1 120)))
                          (+ 1.0 (quotient (* total x x) (+ n 0.5))))))))))

(defun check-cancellation (total terms)
  (when (< (z-size total) (* +cancellation+ (fold (size 0.0) (z terms) (+ size (z-size z)))))
    (lose-digits)))

(defconstant +floats+
  (make-arithmetic (lambda (x) (cond ((zerop x) 0) ((minusp x) -1) (t 1)))
                   (lambda (x y) (+ x y)) (lambda (x y) (* x y)) #'to-float (lambda (x) (- x))
                   (lambda (x) (quotient 1.0 x)) (lambda (x p) (expt x (to-float p)))
                   #'float-exp #'float-log #'float-sin #'float-arctan (lambda () +float-pi+)
                   (lambda (x) (and (= x (fix x)) (fix x)))
                   #'lose-digits #'no-objection #'check-cancellation #'lose-digits #'float-erf))

;; U as a function of the complex X, with the fractions of PAIRS for its other variables.
(defun float-function (u x pairs)
  (lambda (z)
    (let ((*arithmetic* +floats+)) (number-of u (cons (cons x z) (known-numbers pairs))))))
