;;; Gruntz's method, which finds how a germ behaves as its variable grows without bound.
;;;
;;; A germ is a quotient of polynomials in constants and these kernels, which arithmetic leaves be:
;;;   (:level k)          the variable for k = 0, and else the logarithm of the level before
;;;   (:exp f) (:log f)   the exponential and the logarithm
;;;   (:power f p)        a constant power
;;;   (:smooth name f)    a function that is analytic where the bounded f tends
;;;   (:stirling f)       what log(fact(1/f)) has beyond Stirling's formula
;;;   (:erf-tail f)       the ratio of 1-erf(1/f) to its leading term
;;;   (:harmonic-tail f j)  what harmonic(1/f,j) has beyond a constant and the integral of its term
;;;
;;; The germ is expanded in its most rapidly varying kernel, and the leading coefficient, which
;;; varies more slowly, is treated in the same way. The levels take the place of moving up a scale.
;;;
;;; A sine of an unbounded angle is a constant here, the sine of a phase. That is sound as long as
;;; all that is divided by stays away from 0 whatever the phase.

(require "sp1/scratchpad/library/limits/degeneracy")
(require "sp1/scratchpad/library/limits/expansions")

;; Pairs (phase . angle). The angle is NIL if the phase is not known to take every value.
(defvar *phases* nil)

;; A table of the germs whose growth has been found.
(defvar *growths* nil)

;; How many growths are being sought, one within another.
(defvar *growth-depth* 0)

(defun no-limit-found () (throw :limit nil))

;;; Germs

(defun level (k) (list :level k))
(defun level? (u) (headed? u :level))
(defun germ-varies? (u) (find-part #'level? u))
(defun holds-i? (u) (mentions? u (square-root-of-minus-one)))
(defun phases-in (u) (keep ((phase . _) *phases*) (mentions? u phase)))

(defun germ-exponential (f)
  (if (germ-varies? f) (list :exp f) (with-identities (power (euler) f))))

(defun germ-power (f p)
  (cond ((fixp p) (power f p))
        ((germ-varies? f) (list :power f p))
        (t (with-identities (power f p)))))

(defun germ-function (name f)
  (if (germ-varies? f) (list :smooth name f) (with-identities (elementary name f))))

(defun germ-logarithm (f)
  (match (find (kernel (kernels (ratio (common-term (numerator f)) (common-term (denominator f)))))
           (and (consp kernel) (memq (car kernel) '(:level :exp))))
    (nil (if (germ-varies? f) (list :log f) (with-identities (elementary 'log f))))
    (kernel (let ((times (- (degree (common-term (numerator f)) kernel)
                            (degree (common-term (denominator f)) kernel))))
              (add (multiply times (logarithm-of-scale kernel))
                   (germ-logarithm (ratio f (power kernel times))))))))

(defun logarithm-of-scale (kernel)
  (if (level? kernel) (level (add1 (second kernel))) (second kernel)))

;; The germ as an ordinary value in X.
(defun germ-value (u x)
  (let ((value (lambda (part) (germ-value part x))))
    (match u
      (_ :when (not (germ-varies? u)) u)
      (_ :when (compoundp u) (map-kernels value u))
      ((:level k) (if (eq k 0) x (elementary 'log (funcall value (level (sub1 k))))))
      ((:exp f) (power (euler) (funcall value f)))
      ((:log f)
       (sum-of (collect ((factor . times) (positive-factors f))
                 (multiply times (elementary 'log (funcall value factor))))))
      ((:power f p) (power (funcall value f) p))
      ((:smooth name f) (elementary name (funcall value f)))
      ((:erf-tail f)
       (let ((n (reciprocal (funcall value f)))) (formula "sqrt(pi)*n*e**(n**2)*(1-erf(n))")))
      ((:harmonic-tail f j)
       (let ((n (reciprocal (funcall value f))))
         (subtract (harmonic-number n j)
                   (add (harmonic-constant j)
                        (if (eq j 1) (formula "log(n)") (formula "n**(1-j)/(1-j)"))))))
      ((:stirling f)
       (let ((n (reciprocal (funcall value f))))
         (formula "log(fact(n))-(n+1/2)*log(n)+n-log(2*pi)/2"))))))

;; Pairs (factor . times) whose product is F. All but the first are positive in the end.
(defun positive-factors (f)
  (let ((factors (gather ((p . side) (list (cons (numerator f) 1) (cons (denominator f) -1)))
                   (gather ((factor . times) (and (not (fixp p)) (irreducible-factors p)))
                     (when-let ((sign (and (not (holds-i? factor))
                                           (known-sign (leading-factor factor)))))
                       (list (cons (multiply sign factor) (* side times))))))))
    (cons (cons (ratio f (product-of-factors factors)) 1) factors)))

(defun germ-vanishes? (u)
  (let ((x (fresh-variable)))
    (with-rules (list (list x (simple-rule '> 100)))
      (eq (attempt (zero-test (with-identities (germ-value u x)))) :zero))))

;;; Growth

;; A germ is close to its FACTOR, a constant, times something positive. That tends to 0 if the ORDER
;; is positive, grows without bound if it is negative, and is 1 if it is 0.
(defrecord growth order factor)

(defun growth (u)
  (cond ((rationalp u) (make-growth 0 u))
        ((table-get *growths* u))
        ((> *growth-depth* 40) (no-limit-found))
        (t (let ((*growth-depth* (add1 *growth-depth*)))
             (table-put *growths* u
                        (if (germ-varies? u) (varying-growth u) (constant-growth u)))))))

(defun constant-growth (u)
  (match (zero-test u)
    (:zero (make-growth 0 0))
    (:nonzero (make-growth 0 u))
    (:unknown (no-limit-found))))

;; More terms are taken while all of them cancel.
(defun varying-growth (u)
  (let ((scale (fastest-scale u)))
    (or (any (count '(1 2 3 5 8 14 22))
          (if (and (eq count 14) (germ-vanishes? u))
              (make-growth 0 0)
              (let ((*terms-kept* count))
                (catch :too-few (leading-growth (from-leading-term (expansion u scale)))))))
        (no-limit-found))))

(defun leading-growth (s)
  (match s
    (nil (make-growth 0 0))
    (((order . c) . _)
     (if (eq (known-sign order) 0) (growth c) (make-growth order (leading-factor c))))))

(defun leading-factor (u) (growth-factor (growth u)))

;; 1 if the germ is unbounded, -1 if it tends to 0, and else 0.
(defun trend (u) (if (eq (leading-factor u) 0) -1 (- (needed-sign (growth-order (growth u))))))

(defun unbounded? (u) (eq (trend u) 1))

;; The constant to which a bounded germ comes close.
(defun final-value (u) (if (eq (trend u) 0) (leading-factor u) 0))

;; Whether the germ's leading factor stays away from 0 whatever its phases.
(defun steady? (u)
  (or (null (phases-in u))
      (null (phases-in (leading-factor u)))
      (known-sign (leading-factor u))))

(defun check-steady (u) (unless (steady? u) (no-limit-found)))

;; The sign that a real germ has in the end.
(defun final-sign (u)
  (check-steady u)
  (when (holds-i? u) (no-limit-found))
  (needed-sign (leading-factor u)))

;;; The most rapidly varying kernels

;; The KERNELS that vary most rapidly, and the LOGARITHM of a small W that varies as they do.
;; KNOWN is a table of the kernels' expansions.
(defrecord scale kernels logarithm known)

(defun fastest-scale (u)
  (let* ((fastest (fold (fastest nil) (kernel (all-parts #'scale-kernel? u))
                    (match (if fastest (compare-rapidity kernel (first fastest)) 1)
                      (1 (list kernel))
                      (0 (cons kernel fastest))
                      (-1 fastest))))
         (f (logarithm-of-scale
             (or (find (kernel fastest) (level? kernel))
                 (find (kernel fastest) (not (holds-any? (second kernel) fastest)))))))
    (when (phases-in (leading-factor-of-logarithm f)) (no-limit-found))
    (make-scale fastest (opposite (ratio f (leading-factor-of-logarithm f))) (make-table))))

(defun leading-factor-of-logarithm (f) (if (level? f) 1 (leading-factor f)))

(defun holds-any? (u kernels) (find-part (lambda (part) (member part kernels)) u))

(defun scale-kernel? (u) (or (level? u) (and (headed? u :exp) (unbounded? (second u)))))

;; 1 if A varies more rapidly than any power of B, -1 if B does so, and else 0.
(defun compare-rapidity (a b)
  (if (and (level? a) (level? b))
      (known-sign (- (second b) (second a)))
      (trend (ratio (logarithm-of-scale a) (logarithm-of-scale b)))))

;;; Expansion in a scale

(defun expansion (u scale)
  (cond ((not (holds-any? u (scale-kernels scale))) (one-term 0 u))
        ((compoundp u)
         (expansion-product (polynomial-expansion (numerator u) scale)
                            (expansion-power (polynomial-expansion (denominator u) scale) -1)))
        (t (let ((key (cons *terms-kept* u)))
             (or (table-get (scale-known scale) key)
                 (table-put (scale-known scale) key (kernel-expansion u scale)))))))

(defun polynomial-expansion (p scale)
  (if-let (kernel (find (kernel (kernels p)) (holds-any? kernel (scale-kernels scale))))
    (fold (total nil) ((n . part) (coefficients p kernel))
      (expansion-sum total
                     (expansion-product (polynomial-expansion part scale)
                                        (if (eq n 0)
                                            (one-term 0 1)
                                            (expansion-whole-power (expansion kernel scale) n)))))
    (one-term 0 p)))

(defun kernel-expansion (kernel scale)
  (match kernel
    ((:level _) (one-term -1 1))
    ((:exp f) (exponential-expansion (expansion f scale) (member kernel (scale-kernels scale))
                                     (scale-logarithm scale)))
    ((:log f) (logarithm-expansion (expansion f scale) (scale-logarithm scale)))
    ((:power f p) (expansion-power (expansion f scale) p))
    ((:smooth name f) (smooth-expansion name (expansion f scale)))
    (((or :stirling :erf-tail :harmonic-tail) f . _) (tail-expansion kernel (expansion f scale)))))

;; S without the first terms whose coefficients are 0 in disguise.
(defun from-leading-term (s)
  (cond ((null s) nil)
        ((null (cdar s)) (throw :too-few nil))
        ((eq (leading-factor (cdar s)) 0) (from-leading-term (rest s)))
        (t s)))

;; (exponent coefficient . small), where S is its leading term times 1+small.
(defun factored-expansion (s)
  (bind ((exponent . c) . others) (or (from-leading-term s) (no-limit-found))
    (check-steady c)
    (when others (note-pivot (leading-factor c)))
    `(,exponent ,c ,@(times-term (opposite exponent) (reciprocal c) others))))

;; (constant . small), whose sum is S, which has no true term with a negative exponent.
(defun split-expansion (s)
  (cond ((or (null s) (eq (needed-sign (caar s)) 1)) (cons 0 s))
        ((null (cdar s)) (throw :too-few nil))
        ((eq (needed-sign (caar s)) 0) (cons (cdar s) (rest s)))
        ((eq (leading-factor (cdar s)) 0) (split-expansion (rest s)))
        (t (no-limit-found))))

(defun expansion-power (s p)
  (bind (exponent c . small) (factored-expansion s)
    (times-term (multiply exponent p) (germ-power c p) (binomial-at small p))))

(defun logarithm-expansion (s log-w)
  (bind (exponent c . small) (factored-expansion s)
    (expansion-sum (one-term 0 (add (germ-logarithm c) (multiply exponent log-w)))
                   (logarithm-at small))))

;; A RAPID exponential is a power of W times one that is slower.
(defun exponential-expansion (s rapid log-w)
  (bind (f . small) (split-expansion s)
    (let ((exponent (if rapid (final-value (ratio f log-w)) 0)))
      (when (phases-in exponent) (no-limit-found))
      (times-term exponent (germ-exponential (subtract f (multiply exponent log-w)))
                  (exponential-at small)))))

(defun tail-expansion (kernel s)
  (bind (f . small) (split-expansion s)
    (match kernel
      (_ :when (not (eq f 0)) (power-series-at (list (replace-nth 1 f kernel)) small))
      ((:stirling _) (stirling-at small))
      ((:erf-tail _) (erf-tail-at small))
      ((:harmonic-tail _ j) (harmonic-tail-at small j)))))

(defun smooth-expansion (name s)
  (bind (f . small) (split-expansion s)
    (power-series-at (if (and small (not (eq name 'fact)))
                         (taylor-coefficients name f)
                         (list (germ-function name f)))
                     small)))

;; The first coefficients of the series of the function NAME about the germ F.
(defun taylor-coefficients (name f)
  (let* ((y (fresh-variable))
         (u (list name y)))
    (collect (n (interval 1 (add1 *terms-kept*)))
      (let ((c (at-germ u y f)))
        (setq u (ratio (derivative u y) n))
        c))))

;; U, which is made of roots and smooth functions, with the germ F for Y.
(defun at-germ (u y f)
  (match u
    (_ :when (free-of? u y) u)
    (_ :when (eq u y) f)
    (_ :when (compoundp u) (map-kernels (lambda (kernel) (at-germ kernel y f)) u))
    (('** 'e p) (germ-exponential (at-germ p y f)))
    (('** base p) (germ-power (at-germ base y f) p))
    ((name _) (germ-function name f))))
