;;; From an integrand to an element of a tower, and back. A function becomes a new monomial only if
;;; Risch's structure theorem, in its real form, shows it to be transcendental over those before it.

(require "sp1/scratchpad/library/trigonometry/trigonometry")
(require "sp1/scratchpad/library/integration/risch/fields")

;; The tower that is being built, and the pairs (kernel . element) that are known in it.
(defvar *tower* nil)
(defvar *tower-elements* nil)

(defconstant +in-monomials+
  (append (parsed-table
           '((sin "2*tan(x/2)/(1+tan(x/2)**2)") (cos "(1-tan(x/2)**2)/(1+tan(x/2)**2)")
             (sec "(1+tan(x/2)**2)/(1-tan(x/2)**2)") (csc "(1+tan(x/2)**2)/(2*tan(x/2))")
             (cot "1/tan(x)")))
          (function-column :in-exponentials)
          (keep ((name _) (function-column :in-logarithms)) (memq name '(arccot artanh arcoth)))))

;; (element . tower) for U, or NIL if it lies in no real transcendental tower. The SEEDS are taken
;; in first: when e**(x/2) turns up after e**x, the building starts again from it.
(defun in-tower (u x &optional seeds)
  (let ((*tower* (ground-tower x))
        (*tower-elements* nil))
    (match (catch :tower
             (each (seed seeds) (tower-element seed x))
             (list :built (tower-element u x)))
      ((:built element) (cons element *tower*))
      ((:finer seed) (and (< (length seeds) 8) (in-tower u x (cons seed seeds)))))))

(defun outside-towers () (throw :tower nil))

(defun tower-element (u x)
  (when (gaussian? u) (outside-towers))
  (replace-kernels (collect (kernel (sort (remove x (dependent-kernels u x))
                                          (lambda (a b) (< (size-of a) (size-of b)))))
                     (unless (assoc kernel *tower-elements*)
                       (let ((element (kernel-element kernel x)))
                         (push (cons kernel element) *tower-elements*)))
                     (assoc kernel *tower-elements*))
                   u))

(defun kernel-element (kernel x)
  (match kernel
    (('** base exponent)
     (when (or (rationalp exponent) (not (memq 1 (signs base)))) (outside-towers))
     (exponential-element (tower-element (multiply exponent (elementary 'log base)) x) kernel))
    (('log u) (logarithm-element (tower-element u x) kernel))
    (('tan u) (tangent-element (tower-element u x) kernel))
    (('arctan u) (arctangent-element (tower-element u x) kernel))
    ((name u) :when (assq name +in-monomials+)
     (tower-element (formula-value (second (assq name +in-monomials+)) (list (cons 'x u))) x))
    (_ (outside-towers))))

;; RATE is a function that gives the derivative from the new variable.
(defun adjoined (kind argument meaning rate)
  (let ((v (fresh-variable)))
    (push (make-monomial v kind argument (funcall rate v) meaning) *tower*)
    v))

;;; The structure theorem. Each monomial ties an inner element to an outer one, which is its
;;; exponential or its tangent. A new function is algebraic just if the derivative of its inner
;;; element is a rational combination of those of its family.

(defun inner-element (monomial)
  (if (memq (monomial-kind monomial) '(exp tan))
      (monomial-argument monomial)
      (monomial-variable monomial)))

(defun outer-element (monomial)
  (if (memq (monomial-kind monomial) '(exp tan))
      (monomial-variable monomial)
      (monomial-argument monomial)))

;; The pairs (weight . monomial) that give RATE from the monomials of the KINDS, after T; or NIL.
(defun dependence-on (kinds rate)
  (let ((family (keep (monomial *tower*) (memq (monomial-kind monomial) kinds))))
    (when-let ((found (rational-combination
                       rate (collect (monomial family)
                              (tower-derivative (inner-element monomial) *tower*)))))
      (cons t (keep ((weight . _) (zip (cdr found) family)) (not (eq weight 0)))))))

(defun inner-sum (pairs)
  (sum-of (collect ((weight . monomial) pairs) (multiply weight (inner-element monomial)))))

(defun outer-product (pairs times)
  (product-of (collect ((weight . monomial) pairs)
                (power (outer-element monomial) (multiply weight times)))))

;; A fractional weight calls for a finer monomial, or else the function is a radical.
(defun demand-whole-weights (pairs)
  (each ((weight . monomial) pairs)
    (unless (fixp weight)
      (let ((meaning (monomial-meaning monomial))
            (parts (denominator weight)))
        (throw :tower
               (match (monomial-kind monomial)
                 ('exp (list :finer (list '** (second meaning) (ratio (third meaning) parts))))
                 ('tan (list :finer (list 'tan (ratio (second meaning) parts))))))))))

(defun exponential-element (u meaning)
  (let ((rate (tower-derivative u *tower*)))
    (match (dependence-on '(exp log) rate)
      (nil (adjoined 'exp u meaning (lambda (v) (multiply rate v))))
      ((_ . pairs)
       (demand-whole-weights pairs)
       (multiply (with-identities (power (euler) (subtract u (inner-sum pairs))))
                 (outer-product pairs 1))))))

(defun logarithm-element (u meaning)
  (let ((rate (logarithmic-derivative u *tower*)))
    (match (dependence-on '(exp log) rate)
      (nil (adjoined 'log u meaning (lambda (_) rate)))
      ((_ . pairs)
       (let* ((times (denominator (sum-of (collect ((weight . _) pairs)
                                            (multiply weight (fresh-variable))))))
              (factor (ratio (power u times) (outer-product pairs times))))
         (unless (memq 1 (signs factor)) (outside-towers))
         (when (any ((_ . monomial) pairs) (eq (monomial-kind monomial) 'log))
           (unless (all ((weight . _) pairs) (eq weight 1)) (lose-proof)))
         (add (inner-sum pairs) (ratio (with-identities (elementary 'log factor)) times)))))))

(defun tangent-element (u meaning)
  (let ((rate (tower-derivative u *tower*)))
    (match (dependence-on '(tan arctan) rate)
      (nil (adjoined 'tan u meaning (lambda (v) (formula "rate*(1+v**2)"))))
      ((_ . pairs)
       (demand-whole-weights pairs)
       (bind (sine . cosine) (fold (total (phase-direction (subtract u (inner-sum pairs))))
                                   ((weight . monomial) pairs)
                               (turned-direction total (outer-element monomial) weight))
         (ratio sine cosine))))))

;; A direction is a pair in the ratio of a sine to its cosine.
(defun phase-direction (angle)
  (if-let (tangent (attempt (with-identities (elementary 'tan angle))))
    (cons tangent 1)
    (cons 1 0)))

(defun turned-direction (direction tangent times)
  (fold (total direction) (_ (interval 1 (abs times)))
    (added-angles total (cons (if (minusp times) (negate tangent) tangent) 1) -1)))

;; An arctangent that depends on others differs from their sum by a step function.
(defun arctangent-element (u meaning)
  (let ((rate (ratio (tower-derivative u *tower*) (formula "1+u**2"))))
    (when (dependence-on '(tan arctan) rate) (outside-towers))
    (adjoined 'arctan u meaning (lambda (_) rate))))

;;; The way back

;; U in the user's terms. A tangent that the INTEGRAND lacks is written in sines and cosines.
(defun out-of-tower (u tower integrand)
  (let ((meanings (collect (monomial tower)
                    (cons (monomial-variable monomial) (monomial-meaning monomial)))))
    (map-deep (lambda (kernel) (or (cdr (assoc kernel meanings)) kernel))
              (fold (u u) (monomial tower)
                (if (and (eq (monomial-kind monomial) 'tan)
                         (not (mentions? integrand (monomial-meaning monomial))))
                    (in-double-angle u (monomial-variable monomial)
                                     (multiply 2 (second (monomial-meaning monomial))))
                    u)))))

;; V is the tangent of half the ANGLE. It is kept where it is much the shorter.
(defun in-double-angle (given v angle)
  (let* ((u (map-kernels (lambda (kernel)
                           (match kernel
                             (((or 'log 'arctan) inner)
                              (list (car kernel) (in-double-angle inner v angle)))
                             (_ kernel)))
                         given))
         (factor (evening-factor u v))
         (top (multiply factor (numerator u)))
         (bottom (multiply factor (denominator u)))
         (half (quotient (add1 (max (degree top v) (degree bottom v))) 2))
         (other (ratio (homogeneous-waves top v half angle)
                       (homogeneous-waves bottom v half angle))))
    (if (> (size-of other) (* 4 (size-of u))) u other)))

;; What gives the denominator of U an even degree, and no new zero.
(defun evening-factor (u v)
  (or (and (oddp (degree (denominator u) v))
           (car (find ((p . _) (irreducible-factors (denominator u))) (oddp (degree p v)))))
      1))

;; The polynomial P over (1+v**2)**HALF, in the sine and cosine of the ANGLE.
(defun homogeneous-waves (p v half angle)
  (let ((s (elementary 'sin angle))
        (c (elementary 'cos angle)))
    (sum-of (collect ((n . part) (coefficients p v))
              (let ((k (quotient n 2))
                    (odd (remainder n 2)))
                (product-of (list part (power s odd) (power (subtract 1 c) k)
                                  (power (add 1 c) (- half k odd)))))))))
