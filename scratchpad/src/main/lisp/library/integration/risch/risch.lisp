;;; Risch's algorithm for transcendental towers, after Bronstein's "Symbolic Integration I". Each
;;; level takes out a part of the integral, and leaves an integrand in the field below.
;;;
;;; The integrand is a rational function of the outermost monomial v, over the field of the others.
;;; By Liouville's theorem, an elementary integral is such a function plus constant multiples of
;;; logarithms. Hermite's reduction removes the repeated poles, and the residues at the simple ones
;;; give the logarithms. What is left is a polynomial in v (and in 1/v, for an exponential). Its
;;; coefficients lead to integrals or to differential equations in the field below. A step with no
;;; solution shows that there is no elementary integral.

(require "sp1/scratchpad/library/integration/strategy")
(require "sp1/scratchpad/library/integration/risch/towers")
(require "sp1/scratchpad/library/integration/risch/logarithms")
(require "sp1/scratchpad/library/integration/risch/equation")

;; In the steps that WITHIN-WORK counts.
(defconstant +most-work-for-proof+ 30000000)

(defun complete-rational-integral (u x)
  (and (rational-in? u x) (catch :not-elementary (tower-integral u (ground-tower x)))))

(defun risch-integral (u x)
  (when-let ((built (and (not (rational-in? u x)) (in-tower u x)))
             (result (catch :not-elementary (tower-integral (car built) (cdr built)))))
    (out-of-tower result (cdr built) u)))

;; Whether the algorithm shows that U has no elementary integral.
(defun proved-not-elementary? (u x)
  (let ((*conclusive* t))
    (when-let ((built (and (not (rational-in? u x))
                           (attempt-within +most-work-for-proof+ (in-tower u x)))))
      (bind (f . tower) built
        (and (decidable-constants? f tower)
             (attempt-within +most-work-for-proof+
                             (null (catch :not-elementary (tower-integral f tower))))
             *conclusive*)))))

;; A parameter might have a value that gives an integral, and two constants might be related.
;; So a proof allows, besides the rational numbers, one number that is known to be transcendental.
(defun decidable-constants? (f tower)
  (let ((elements (cons f (collect (monomial tower) (monomial-argument monomial)))))
    (match (keep (kernel (remove-duplicates (gather (u elements) (kernels u))))
             (not (memq kernel (tower-variables tower))))
      (nil t)
      ((('log n)) (and (rationalp n) (not (negative? n))))
      ((c) (or (euler? c) (and (eq c 'pi) (constant? 'pi)))))))

(defun tower-integral (f tower)
  (if (eq f 0)
      0
      (bind (integral . reduced) (normal-reduction f tower)
        (add integral
             (match (top-kind tower)
               ('identity (polynomial-integral reduced (top-variable tower)))
               ('exp (laurent-integral reduced tower))
               ('tan (hypertangent-integral reduced tower))
               (_ (primitive-polynomial-integral reduced tower)))))))

;;; Poles that are not special

;; (integral . reduced), where F is the derivative of the first plus the second, which has no poles
;; but special ones.
(defun normal-reduction (f tower)
  (bind (reduced . fractions) (partial-fractions f (top-variable tower))
    (let ((integral 0))
      (each ((top p times) fractions)
        (bind (part . left) (if (special-factor? p tower)
                                (cons 0 (ratio top (power p times)))
                                (pole-integral top p times tower))
          (setq integral (add integral part))
          (setq reduced (add reduced left))))
      (cons integral reduced))))

;; (integral . polynomial) for TOP/P**TIMES, by Hermite's reduction down to a simple pole.
(defun pole-integral (top p times tower)
  (if (eq times 1)
      (residue-reduction top p tower)
      (bind (c lower . _) (hermite-step-under (lambda (u) (tower-derivative u tower))
                                              (list top p times) (top-variable tower))
        (bind (integral . left) (pole-integral lower p (sub1 times) tower)
          (cons (add integral (ratio c (power p (sub1 times)))) left)))))

;;; What is left, for each kind of monomial

;; The integral of F, given a PART of it. The FUNCTION integrates the rest.
(defun integral-with-part (part f tower function)
  (add part (funcall function (subtract f (tower-derivative part tower)) tower)))

(defun primitive-polynomial-integral (p tower)
  (let* ((v (top-variable tower))
         (n (degree-in p v)))
    (if (eq n 0)
        (tower-integral p (rest tower))
        (bind (b . c) (or (limited-integral (leading-coefficient p v) (top-rate tower) (rest tower))
                          (no-elementary-integral))
          (integral-with-part (car (gaussian-parts (formula "c*v**(n+1)/(n+1)+b*v**n"))) p tower
                              #'primitive-polynomial-integral)))))

;; F is a polynomial in an exponential and its reciprocal.
(defun laurent-integral (f tower)
  (let* ((v (top-variable tower))
         (shift (degree (denominator f) v))
         (p (multiply f (power v shift))))
    (sum-of (collect ((k . _) (coefficients (numerator p) v))
              (let ((n (- k shift))
                    (a (coefficient p v k)))
                (if (eq n 0)
                    (tower-integral a (rest tower))
                    (let ((y (needed-solution (multiply n (inner-rate tower)) a (rest tower))))
                      (multiply (power v n) (car (gaussian-parts y))))))))))

(defun needed-solution (f g tower) (or (particular-solution f g tower) (no-elementary-integral)))

;; F is a polynomial in a tangent V over a power of 1+v**2.
(defun hypertangent-integral (f tower)
  (let* ((v (top-variable tower))
         (rate (inner-rate tower))
         (m (quotient (degree (denominator f) v) 2))
         (n (degree-in f v))
         (lead (leading-coefficient f v)))
    (cond ((> m 0) (integral-with-part (hypertangent-pole f m tower) f tower
                                       #'hypertangent-integral))
          ((> n 1) (integral-with-part (formula "lead*v**(n-1)/((n-1)*rate)") f tower
                                       #'hypertangent-integral))
          ((eq n 0) (tower-integral f (rest tower)))
          ((tower-constant? (ratio lead rate) tower)
           (add (formula "lead*log(1+v**2)/(2*rate)")
                (tower-integral (coefficient f v 0) (rest tower))))
          (t (no-elementary-integral)))))

;; The part of the integral over (1+v**2)**M. Bronstein's coupled system is one equation at v = i.
(defun hypertangent-pole (f m tower)
  (let* ((v (top-variable tower))
         (i (square-root -1))
         (rate (inner-rate tower))
         (pole (power (special-polynomial tower) m)))
    (bind (re . im) (gaussian-parts (needed-solution (formula "-2*m*i*rate")
                                                     (polynomial-at (multiply f pole) v i)
                                                     (rest tower)))
      (formula "(re+im*v)/pole"))))
