;;; y''+p*y'+q*y = forcing. One solution without the forcing gives a second by reduction of order,
;;; and the two give the rest by variation of parameters.

(require "sp1/scratchpad/library/differential-equations/quadratures")

(defconstant +highest-polynomial-solution+ 30)

;; (particular solution . two solutions without the forcing), or NIL.
(defun second-order-parts (forcing p q x)
  (when-let ((found (some-solutions p q x))
             (u (first found))
             (v (or (second found)
                    (multiply u (formal-integral (ratio (growth-at-rate (negate p) x) (power u 2))
                                                 x))))
             (weight (ratio forcing (without-squares (wronskian-of u v x) t))))
    (let ((basis (collect (w (list u v)) (cdr (split-constant w x)))))
      (cons (without-multiples (without-squares
                                (subtract (multiply v (formal-integral (multiply u weight) x))
                                          (multiply u (formal-integral (multiply v weight) x)))
                                t)
                               basis x)
            basis))))

(defun wronskian-of (u v x) (subtract (multiply u (derivative v x)) (multiply v (derivative u x))))
(defun operator-image (u p q x) (combined-with (list q p 1) (successive-derivatives u 3 x)))

;; Up to two independent solutions without the forcing.
(defun some-solutions (p q x)
  (any (method '(by-new-variable evident-solutions by-normal-form exact-solution))
    (within-method-work
     (when-let ((found (keep (u (funcall method p q x)) (satisfies? u (list 0 q p 1) x))))
       (cons (first found)
             (when-let ((other (find (v (rest found))
                                 (not (shown-zero? (wronskian-of (first found) v x))))))
               (list other)))))))

;; If any new variable makes the coefficients constant, the integral of sqrt(q) does. For Euler's
;; equation it is log(x).
(defun by-new-variable (p q x)
  (when-let ((pace (if (eq q 0) 1 (formal-power (cdr (split-constant q x)) (ratio 1 2))))
             (a (rid-of (ratio (add (derivative pace x) (multiply p pace)) (power pace 2)) x))
             (s (fresh-variable))
             (new (formal-integral pace x)))
    (collect (u (rest (constant-coefficient-parts (list (formula "q/pace**2") a 1) 0 s nil)))
      (map-deep (lambda (kernel)
                  (match kernel
                    (('** base exponent) :when (euler? base) (formal-exponential exponent))
                    (_ kernel)))
                (value-at u s new)))))

;; Combinations of a few simple functions, which serve whatever functions the coefficients hold.
(defun evident-solutions (p q x)
  (let ((shapes (list 1 x (formula "x**2") (formula "1/x") (formula "e**x") (formula "e**(-x)")
                      (formula "sin(x)") (formula "cos(x)"))))
    (collect (weights (vanishing-combinations
                       (collect (u shapes) (without-squares (in-sines (operator-image u p q x)) t))
                       (list x)))
      (combined-with weights shapes))))

;; a*y''+b*y'+c*y is the derivative of a*y'+(b-a')*y if a''-b'+c is 0.
(defun exact-solution (p q x)
  (any (a (list 1 (common-denominator (list p q))))
    (let ((lower (subtract (multiply a p) (derivative a x))))
      (and (shown-zero? (subtract (derivative lower x) (multiply a q)))
           (list (growth-at-rate (negate (ratio lower a)) x))))))

;; With y = z*e**(-int p/2), the equation is z''=r*z.
(defun by-normal-form (p q x)
  (let ((r (subtract (add (formula "p**2/4") (ratio (derivative p x) 2)) q)))
    (if-let (found (attempt (by-new-variable 0 (negate r) x)))
      (scaled-row (growth-at-rate (ratio p -2) x) found)
      (let ((r (without-squares (in-sines r) t)))
        (collect ((polynomial . rate) (and (rational-in? r x) (exponential-solutions r x)))
          (multiply polynomial (growth-at-rate (formula "rate-p/2") x)))))))

;;; The first case of Kovacic's algorithm

;; Pairs (polynomial . w) for which z = polynomial*e**(int w) solves z''=r*z. At each pole of r and
;; at infinity, w has one of two principal parts, and their residues fix the polynomial's degree.
(defun exponential-solutions (r x)
  (let ((choices (fold (sums '((0 . 0))) (pole (polynomial-roots (denominator r) x))
                   (gather (part (principal-parts (value-at r x (formula "pole+1/x")) 1 x))
                     (collect ((w . residue) sums)
                       (cons (add w (value-at part x (formula "1/(x-pole)")))
                             (add residue (coefficient part x 1))))))))
    (gather (far (principal-parts r -1 x))
      (gather ((near . residue) choices)
        (let* ((total (coefficient (multiply far x) x 0))
               (n (subtract total residue))
               (w (formula "near+far-total/x")))
          (when (and (fixp n) (<= 0 n) (<= n +highest-polynomial-solution+))
            (let ((powers (collect (k (interval 0 n)) (power x k)))
                  (q (add (derivative w x) (formula "w**2-r"))))
              (collect (weights (vanishing-combinations
                                 (collect (u powers) (operator-image u (multiply 2 w) q x))
                                 (list x)))
                (cons (combined-with weights powers) w)))))))))

;; The expansions of w, with w'+w**2=r, for large X and down to X**LAST. LAST is -1 at infinity,
;; and 1 at a pole, where X stands for the reciprocal of the distance from it.
(defun principal-parts (r last x)
  (let ((n (growth-degree r x)))
    (cond ((<= n (* 2 last))
           (let ((b (if (eq n (* 2 last)) (coefficient-at-infinity r x) 0)))
             (collect (a (remove-duplicates (roots-of (formula "x**2-x-b") x)))
               (multiply (with-formal-roots a) (power x last)))))
          ((evenp n)
           (collect (sign '(1 -1))
             (let* ((top (ratio n 2))
                    (lead (multiply sign (formal-power (coefficient-at-infinity r x) (ratio 1 2)))))
               (fold (w (formula "lead*x**top")) (k (reverse (interval last (sub1 top))))
                 (let* ((slope (multiply (if (eq last 1) (formula "-x**2") 1) (derivative w x)))
                        (left (formula "(r-slope-w**2)/(2*lead*x**top)")))
                   (if (and (not (eq left 0)) (eq (growth-degree left x) k))
                       (add w (multiply (coefficient-at-infinity left x) (power x k)))
                       w)))))))))

(defun growth-degree (u x) (- (degree-in u x) (degree (denominator u) x)))

(defun coefficient-at-infinity (u x)
  (ratio (leading-coefficient (numerator u) x) (leading-coefficient (denominator u) x)))
