;;; Exponentials, and the circular and hyperbolic functions.

;;; Polynomials times exponentials, sines and cosines

(defun wave-integral (u x)
  (when-let ((waves (and (equal u (in-exponentials u)) (waves-of u x))))
    (let ((result (sum-of (collect (wave waves) (one-wave-integral wave x)))))
      (match (angles-of u (first +families+))
        ((angle) :when (and (free-of? (ratio angle x) x) (not (member x (kernels u))))
         (in-angle result angle))
        (_ result)))))

;; U in the sine and cosine of ANGLE alone. An angle that is a sum would be split, so U then stays.
(defun in-angle (u angle)
  (let* ((tag (fresh-variable))
         (marker (multiply tag (list 'sin angle)))
         (shown (without-squares (subtract (expanded-angles (add u marker)) marker) t)))
    (if (free-of? shown tag) shown u)))

;; By parts, for as long as the power of x lasts. The running integral is
;; e**(a*x)*(p*cos(b*x)+q*sin(b*x)).
(defun one-wave-integral (wave x)
  (bind (c n a kind b) wave
    (if (and (eq a 0) (eq b 0))
        (formula "c*x**(n+1)/(n+1)")
        (let ((p (truth-of (eq kind 'cos)))
              (q (truth-of (eq kind 'sin))))
          (with-identities
            (sum-of (collect (k (reverse (interval 0 n)))
                      (bind (new-p . new-q) (cons (formula "(a*p-b*q)/(a**2+b**2)")
                                                  (formula "(a*q+b*p)/(a**2+b**2)"))
                        (setq p new-p)
                        (setq q new-q))
                      (let ((term (formula "c*x**k*e**(a*x)*(p*cos(b*x)+q*sin(b*x))")))
                        (setq c (multiply c (- k)))
                        term))))))))

;;; A rational function R times a product E of powers whose logarithmic derivative W is rational.
;;; The integral, if it is elementary, is Y*E with Y' + W*Y = R.

(defun hyperexponential-integral (u x)
  (let* ((e (product-of-powers u x))
         (r (and e
                 (not (all (kernel (remove x (dependent-kernels u x))) (root? kernel)))
                 (ratio u e)))
         (w (and r (rational-in? r x) (ratio (derivative e x) e))))
    (when-let ((y (and w (rational-in? w x) (risch-solution w r x))))
      (multiply y e))))

;; By undetermined coefficients, over the denominator of R.
(defun risch-solution (w r x)
  (let* ((degree (+ (degree (numerator r) x) (degree (denominator w) x) 1))
         (unknowns (collect (_ (interval 0 (min degree 40))) (fresh-variable)))
         (y (ratio (sum-of (collect ((n . c) (zip (interval 0 degree) unknowns))
                             (multiply c (power x n))))
                   (denominator r)))
         (zero (numerator (subtract (add (derivative y x) (multiply w y)) r)))
         (pairs (linear-solution (collect ((_ . part) (coefficients zero x)) part) unknowns)))
    (and (not (eq pairs :inconsistent))
         (replace-kernels (collect (c unknowns) (cons c 0)) (replace-kernels pairs y)))))

;;; Functions of the sine and cosine of one angle

(defun circular-integral (given x)
  (let* ((u (expanded-angles (with-identities (in-sines given))))
         (angles (keep (angle (angles-of u (first +families+))) (not (free-of? angle x)))))
    (match angles
      (nil (and (not (equal u given)) (antiderivative u x)))
      ((angle) :when (and (linear-in angle x) (not (left-to-fallback-methods? u x)))
       (let ((s (list 'sin angle))
             (c (list 'cos angle)))
         (or (and (not (equal u given))
                  (equal (denominator u) (free-factor (denominator u) x))
                  (antiderivative u x))
             (attempt (substituted u x s (lambda (y) (relations-for s y x))))
             (attempt (substituted u x c (lambda (y) (relations-for c y x))))
             (attempt (tangent-integral u x angle
                                        (lambda (y)
                                          (list (cons s (formula "s-y*c"))
                                                (cons c (formula "c**2*(1+y**2)-1"))))))
             (tangent-integral u x (ratio angle 2)
                               (lambda (y) (list (cons s (formula "s*(1+y**2)-2*y"))
                                                 (cons c (formula "c*(1+y**2)-1+y**2")))))))))))

;; Under a root the half angle is seldom best, and a fallback method weighs all the substitutions.
(defun left-to-fallback-methods? (u x)
  (and *fallback-methods* (any (kernel (dependent-kernels u x)) (root? kernel))))

;; y = tan(ANGLE), with RELATIONS for the sine and cosine.
(defun tangent-integral (u x angle relations)
  (let ((g (list 'tan angle)))
    (substituted u x g (lambda (y) (append (relations-for g y x) (funcall relations y))))))

(defun hyperbolic-integral (u x)
  (let ((plain (in-exponentials u))) (and (not (equal plain u)) (antiderivative plain x))))

;;; Square roots of perfect squares in disguise, such as 1+cos(x) and 1+tan(x)**2

(defun by-trigonometric-roots (u x)
  (let ((plain (without-trigonometric-roots u x)))
    (and (not (equal plain u)) (antiderivative plain x))))
