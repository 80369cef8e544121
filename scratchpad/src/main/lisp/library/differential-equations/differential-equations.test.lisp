;;; Seeded equations of each class. Their solutions are put back in, by the test for zero alone.

(require "sp1/scratchpad/library/differential-equations/dsolve")

(defvar *seed* 1971)

(defun choose-constants ()
  (each (name '("a" "b" "k"))
    (setq *seed* (remainder (* *seed* 75) 65537))
    (given (concat name "=" (add1 (remainder *seed* 4))))))

;; U with the SOLUTIONS, which are equations y=e, in place of the unknowns and their derivatives.
(defun with-solutions (u solutions)
  (map-deep (lambda (kernel)
              (or (any ((_ y e) solutions)
                    (when-let ((n (derivative-order kernel y 'x)))
                      (last-item (successive-derivatives e (add1 n) 'x))))
                  kernel))
            u))

;; For a relation g=c, the slope is that of a level curve of g.
(defun solution-of? (zero solution)
  (bind (_ left _) solution
    (shown-zero? (if (eq left 'y)
                     (with-solutions zero (list solution))
                     (replace-kernels `(((:df y x 1) . ,(level-slope left))) zero)))))

(defun level-slope (g) (negate (ratio (derivative g 'x) (derivative g 'y))))

(defun solves-in-general? (text constant)
  (choose-constants)
  (let ((solutions (elements (value (concat "dsolve(" text ",y,x)")))))
    (and (not (free-of? (first solutions) (value constant)))
         (all (solution solutions) (solution-of? (value text) solution)))))

(deftest "Each class of the first order"
  (each (text '("df<x>y-a*x**k*(y**2+b)" "x*df<x>y+a*y-b*x*y**(k+1)" "df<x>y-a*e**(x-y)+b*e**x"
                "(a*x+y**k+y)*df<x>y+a*y+b*x**2" "x*y*df<x>y-a*y**2-b*x**2"
                "(x+a*y+b)*df<x>y-k*x+y" "df<x>y-(x+y+a)**2" "(a*x+y**k)*df<x>y-y"
                "x**2*(df<x>y+y**2)-a*(a+1)" "y-x*df<x>y-a*(df<x>y)**2-b"))
    (expect (solves-in-general? text "c<1>"))))

(deftest "Each class of the second order"
  (each (text '("x**2*df<x,x>y+a*x*df<x>y-b*y-x**k" "x*df<x,x>y-(x+a)*df<x>y+a*y"
                "x*df<x,x>y+2*df<x>y+a**2*x*y" "df<x,x>y-a*(df<x>y)**2"
                "y*df<x,x>y-(df<x>y)**2-a*y*df<x>y" "x**3*df<x,x>y-a*(x*df<x>y-y)**2"))
    (expect (solves-in-general? text "c<2>"))))

(deftest "An integrating factor that is a product gives back the potential's level curves"
  (each (text '("e**(a*x)*y**b*(x**2+k*y+x*y**2)" "x**a*e**(b*y)*(x+y**2+k*x**2*y)"))
    (choose-constants)
    (let ((slope (level-slope (value text))))
      (expect (shown-zero? (subtract slope (level-slope (by-product-factor slope 'x 'y))))))))

(deftest "A first integral keeps a factor that depends on y"
  (expect-value "p**2+1/y**2" (without-logarithms (value "p**2+1/y**2") 'p 'x 'y)))

(deftest "Systems meet their equations and their values, at one point or at two"
  (each ((forcing point) '(("0" "0") ("x" "1") ("e**x" "0") ("sin(x)" "1")))
    (choose-constants)
    (let* ((system (concat "(df<x>u-a*u-v,df<x>v-b**2*u-a*v-" forcing ")"))
           (solutions (elements (value (concat "ldesolve(" system ",(u,v),x,(u(1)=k,v(" point
                                               ")=a))")))))
      (each (zero (elements (value system)))
        (expect (shown-zero? (with-solutions zero solutions))))
      (each (((_ _ e) . (place . wanted))
             (zip solutions (list (cons 1 (value "k")) (cons (value point) (value "a")))))
        (expect (shown-zero? (subtract (value-at e 'x place) wanted)))))))
