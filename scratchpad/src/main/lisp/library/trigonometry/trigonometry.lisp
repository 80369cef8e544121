;;; Products and angles of the circular and hyperbolic functions, and the form trigsimp.

(require "sp1/scratchpad/library/trigonometry/identities")

;; A sine, its cosine, and the SIGN in cosine**2 = 1 + sign*sine**2.
(defrecord family sine cosine sign)

(defconstant +families+ (list (make-family 'sin 'cos -1) (make-family 'sinh 'cosh 1)))

(defun family-of (kernel)
  (and (consp kernel)
       (null (cddr kernel))
       (find (family +families+) (memq (car kernel) (take 2 family)))))

(defun angles-of (u family)
  (remove-duplicates (collect (kernel (all-parts (lambda (part) (eq (family-of part) family)) u))
                       (second kernel))))

;;; Expanding

;; U in sines and cosines of the fewest angles: sin(2x+y)*sin(x) in those of x and y.
;; With FINEST, even a lone sin(2x) is written in those of x.
(defun expanded-angles (u &optional finest)
  (fold (u u) (family +families+)
    (let* ((terms (gather (angle (angles-of u family)) (summands angle)))
           (units (angle-units (append terms
                                       (collect (term (and finest terms))
                                         (ratio term (leading-number term)))))))
      (map-deep (lambda (kernel)
                  (if (eq (family-of kernel) family)
                      (bind (sine . cosine) (sum-of-angles (summands (second kernel)) units family)
                        (if (eq (car kernel) (family-sine family)) sine cosine))
                      kernel))
                u))))

;; For each kind of term, the greatest angle of which all such terms are small multiples.
(defun angle-units (terms)
  (collect (kind (remove-duplicates (collect (term terms) (ratio term (numeric-content term)))))
    (let* ((sizes (keep (size (collect (term terms) (ratio term kind))) (rationalp size)))
           (unit (apply #'greatest-common-divisor sizes)))
      (cons kind
            (and (not (eq kind 'pi))
                 (all (size sizes) (<= (abs (ratio size unit)) 32))
                 (multiply unit kind))))))

;; (sine . cosine) of the sum of the TERMS.
(defun sum-of-angles (terms units family)
  (fold (total (cons 0 1)) (term terms)
    (let* ((unit (or (cdr (assoc (ratio term (numeric-content term)) units)) (magnitude term)))
           (times (ratio term unit))
           (step (cons (multiply (if (minusp times) -1 1)
                                 (with-identities (elementary (family-sine family) unit)))
                       (with-identities (elementary (family-cosine family) unit)))))
      (fold (total total) (_ (interval 1 (abs times)))
        (added-angles total step (family-sign family))))))

(defun added-angles (a b sign)
  (bind ((s . c) . (v . w)) (cons a b)
    (cons (formula "s*w+c*v") (formula "c*w+sign*s*v"))))

;; U with each square of a cosine written in sines, or the other way round.
(defun without-squares (u keep-sines)
  (let ((reduce (lambda (p)
                  (fold (p p) (kernel (kernels p)) (without-square p kernel keep-sines)))))
    (ratio (funcall reduce (numerator u)) (funcall reduce (denominator u)))))

(defun without-square (p kernel keep-sines)
  (let ((family (family-of kernel)))
    (if (and family (eq (car kernel) (if keep-sines (family-cosine family) (family-sine family))))
        (let* ((sign (family-sign family))
               (other (list (if keep-sines (family-sine family) (family-cosine family))
                            (second kernel)))
               (square (if keep-sines (formula "1+sign*other**2") (formula "sign*(other**2-1)"))))
          (sum-of (collect ((n . part) (coefficients p kernel))
                    (product-of (list part (power square (quotient n 2))
                                      (power kernel (remainder n 2)))))))
        p)))

;; A form of U that is 0 if U is identically zero by the addition formulas.
(defun trig-normal (u)
  (let ((plain (in-sines (with-identities u))))
    (without-squares (expanded-angles (if (find-part #'exponential? plain)
                                          (in-exponentials plain)
                                          plain)) t)))

(defun exponential? (u) (and (headed? u '**) (euler? (second u))))

(defun without-trigonometric-roots (u x)
  (map-deep (lambda (kernel)
              (or (and (root? kernel)
                       (find-part #'family-of (in-sines (second kernel)))
                       (any (form (pythagorean-forms (in-sines (second kernel))))
                         (let ((root (power form (third kernel))))
                           (and (all (other (dependent-kernels root x)) (not (root? other)))
                                root))))
                  kernel))
            u))

;; U in its own angles and in their halves, with sines or cosines above and below the line.
(defun pythagorean-forms (u)
  (gather (form (list u (written-by +in-half-angles+ u)))
    (gather (above '(t nil))
      (collect (below '(t nil))
        (ratio (without-squares (numerator form) above)
               (without-squares (denominator form) below))))))

(defconstant +in-half-angles+
  (parsed-table '((sin "2*sin(x/2)*cos(x/2)") (cos "2*cos(x/2)**2-1") (cosh "2*cosh(x/2)**2-1"))))

;;; Contracting

(defconstant +products+
  (parsed-table
   '((sin sin "(cos(x-y)-cos(x+y))/2") (sin cos "(sin(x+y)+sin(x-y))/2")
     (cos sin "(sin(x+y)-sin(x-y))/2") (cos cos "(cos(x-y)+cos(x+y))/2")
     (sinh sinh "(cosh(x+y)-cosh(x-y))/2") (sinh cosh "(sinh(x+y)+sinh(x-y))/2")
     (cosh sinh "(sinh(x+y)-sinh(x-y))/2") (cosh cosh "(cosh(x+y)+cosh(x-y))/2"))))

;; The numerator of U with no product of the sines and cosines that pass TEST.
(defun linearized (u test)
  (ratio (sum-of (collect (term (terms (numerator u)))
                   (fold (total (leading-number term)) ((kernel . times) (leading-powers term))
                     (if (and (family-of kernel) (funcall test kernel))
                         (fold (total total) (_ (interval 1 times)) (times-wave total kernel test))
                         (multiply total (power kernel times))))))
         (denominator u)))

(defun times-wave (u wave test)
  (sum-of (collect (term (summands u))
            (if-let (other (find (kernel (kernels term))
                             (and (eq (family-of kernel) (family-of wave)) (funcall test kernel))))
              (multiply (ratio term other) (wave-product other wave))
              (multiply term wave)))))

(defun wave-product (a b)
  (any ((left right product) +products+)
    (and (eq left (car a)) (eq right (car b))
         (with-identities (formula-value product
                                         (list (cons 'x (second a)) (cons 'y (second b))))))))

(defun contracted (u)
  (let ((every (lambda (_) t)))
    (ratio (linearized (numerator u) every) (linearized (denominator u) every))))

;;; The form trigsimp

(defconstant +in-tangents+ (parsed-table '((sin "tan(x)*cos(x)") (sinh "tanh(x)*cosh(x)"))))

(defun trigonometric-simplification (u)
  (distribute (lambda (part) (check-denominators part) (shortest-form part)) u))

;; Refuses U if it divides by a hidden 0, which an identity might otherwise cancel.
(defun check-denominators (u)
  (each (part (reverse (all-parts #'compoundp u)))
    (when (eq (zero-test (denominator part)) :zero)
      (ratio (if (eq (zero-test (numerator part)) :zero) 0 1) 0))))

;; Of the forms that the identities give, the one that is shortest to type.
(defun shortest-form (given)
  (let* ((u (map-deep (lambda (kernel) (rebuilt #'shortest-form kernel)) (with-identities given)))
         (forms
          (gather (start (remove-duplicates (list (in-sines u) (expanded-angles (in-sines u))
                                                  (expanded-angles (in-sines u) t))))
            (list (without-squares start t) (without-squares start nil)))))
    (fold (best u) (form (append forms
                                 (gather (form (remove-duplicates forms))
                                   (and (< (size-of form) 200)
                                        (list (contracted form) (written-by +in-tangents+ form))))
                                 (list (in-exponentials u))))
      (if (< (text-length form) (text-length best)) form best))))

(defun text-length (u) (length (explode (linear-text (display-tree u)))))

;;; Sums of c * x**n * e**(a*x) * cos(b*x), and the same with sin

(defrecord wave coefficient degree rate kind frequency)

;; The waves whose sum is U, or NIL if it is not such a sum. U is not 0.
(defun waves-of (u x)
  (let* ((plain (in-exponentials u))
         (linear (and (all (kernel (dependent-kernels plain x)) (wave-kernel? kernel x))
                      (all (kernel (dependent-kernels (denominator plain) x)) (headed? kernel '**))
                      (linearized (without-phases plain x)
                                  (lambda (kernel) (not (free-of? kernel x))))))
         (waves (and linear
                     (collect (term (if (eq linear 0) '(0) (summands linear)))
                       (term-wave term x)))))
    (and (all (wave waves) wave) waves)))

(defun wave-kernel? (kernel x)
  (match kernel
    (((or 'sin 'cos) angle) (linear-in angle x))
    (('** base exponent) (and (free-of? base x) (linear-in exponent x)))
    (_ (eq kernel x))))

(defun without-phases (u x)
  (map-deep (lambda (kernel)
              (match kernel
                (((or 'sin 'cos) angle) :when (not (free-of? angle x))
                 (bind (a . b) (linear-in angle x)
                   (with-identities (if (eq (car kernel) 'sin)
                                        (formula "sin(a*x)*cos(b)+cos(a*x)*sin(b)")
                                        (formula "cos(a*x)*cos(b)-sin(a*x)*sin(b)")))))
                (_ kernel)))
            u))

(defun term-wave (term x)
  (bind (constant . varying) (if (eq term 0) (cons 0 1) (split-constant term x))
    (let* ((trig (find (kernel (kernels varying)) (family-of kernel)))
           (n (degree (numerator varying) x))
           (growth (ratio varying (multiply (power x n) (or trig 1))))
           (rate (ratio (derivative growth x) growth)))
      (and (free-of? rate x)
           (make-wave constant n rate (if trig (car trig) 'cos)
                      (if trig (ratio (second trig) x) 0))))))
