;;; Powers whose exponent is not an integer.
;;;
;;; The exponent is split into terms, and each is a power of one kernel (** base m/q), with m a
;;; product without a number and q a whole number. So x**(2n+3/2) is (x**n)**2 * x * x**(1/2).
;;; A number as base is split into primes. Odd roots are real.

(defun power (base exponent)
  (cond ((and (fixp base) (fixp exponent) (> exponent 0)) (expt base exponent))
        ((or (shaped? base) (shaped? exponent)) (power (plain base) (plain exponent)))
        ((or (structure? base) (structure? exponent)) (operate '** base exponent))
        ((eq base 0) (power-of-zero exponent))
        ((eq base 1) 1)
        ((fixp exponent) (reduced (rat-power base exponent)))
        (t (product-of (collect ((factor . times) (separable-factors base exponent))
                         (kernel-power factor (multiply times exponent)))))))

(defun square-root (u) (power u (ratio 1 2)))

(defun power-of-zero (exponent)
  (match (signs exponent)
    ((1) 0)
    ((0) (refuse "0**0 IS UNDEFINED"))
    ((-1) (refuse "DIVISION BY ZERO"))
    (_ (list '** 0 exponent))))

;;; Splitting the base

;; BASE as pairs (factor . times), such that the power of the product is the product of the
;; powers. A factor stands alone only if it cannot be negative, or all are real and the root is odd.
(defun separable-factors (base exponent)
  (let* ((content (magnitude (numeric-content base)))
         (factors (repeated-factors (ratio base content)))
         (odd-root (and (odd-denominator? exponent)
                        (all ((factor . _) factors) (known-real? factor))))
         (separate nil)
         (inseparable 1))
    (each ((factor . times) factors)
      (cond ((or odd-root (all (sign (signs factor)) (>= sign 0)))
             (push (if (headed? factor '**) (inner-power factor times odd-root) (cons factor times))
                   separate))
            ((whole-even-root? factor times exponent)
             (push (cons (absolute-value factor) times) separate))
            (t (setq inseparable (rat-multiply inseparable (rat-power factor times))))))
    (append (prime-factors (numerator content) 1)
            (prime-factors (denominator content) -1)
            separate
            (and (not (eq inseparable 1))
                 (list (or (principal-inner-power inseparable exponent) (cons inseparable 1)))))))

(defun odd-denominator? (u) (and (rationalp u) (oddp (denominator u))))
(defun power-of-two? (n) (zerop (logand n (sub1 n))))

;; (x**2)**(1/2) is absval(x), and (x**2)**(1/3) stays with x.
(defun whole-even-root? (factor times exponent)
  (and (evenp times) (fixp (multiply times exponent)) (known-real? factor)))

;; The pair (b . e) if U is b**e with e between -1 and 1, for then the argument of b is scaled and
;; never wraps round. But a principal value must not turn into an odd root, which may be real.
(defun principal-inner-power (u exponent)
  (match (lone-power u)
    ((base . inner) :when (and (rationalp inner) (less? (magnitude inner) 1))
     (and (if (odd-denominator? inner)
              (odd-denominator? exponent)
              (or (not (rationalp exponent)) (power-of-two? (denominator exponent))))
          (memq 1 (signs base))
          (cons base inner)))))

;; U as one pair (base . exponent), or NIL. A negative power has its base below the line.
(defun lone-power (u)
  (match (and (not (sum? u)) (eq (leading-number u) 1) (merged-powers (numerator u)))
    (((base . exponent))
     (cond ((polynomial? u) (cons base exponent))
           ((equal (denominator u) base) (cons base (subtract exponent 1)))))))

;; (b**e)**f is b**(e*f) unless that would bring a lost sign back.
(defun inner-power (kernel times odd-root)
  (bind (_ base exponent) kernel
    (if (or (known-positive? base)
            (and (rationalp exponent) (or odd-root (evenp (denominator exponent)))))
        (cons base (multiply times exponent))
        (cons kernel times))))

;; U, whose numeric content is 1 or -1, split as far as it has repeated factors.
(defun repeated-factors (u)
  (let* ((factors (append (repeated-polynomial-factors (numerator u) 1)
                          (repeated-polynomial-factors (denominator u) -1)))
         (unit
          (ratio u (rat-product (collect ((factor . times) factors) (rat-power factor times))))))
    (if (eq unit 1) factors (with-sign factors))))

;; Puts a minus sign into a factor that is not known to be positive, if there is one.
(defun with-sign (factors)
  (if-let (open (find ((factor . times) factors)
                  (and (oddp times) (not (all (sign (signs factor)) (>= sign 0))))))
    (cons (cons (negate (car open)) (cdr open)) (remove open factors))
    (cons (cons -1 1) factors)))

(defun repeated-polynomial-factors (p side)
  (let* ((common (common-term p))
         (others (magnitude (polynomial-quotient p common))))
    (collect ((factor . times)
              (append (leading-powers common)
                      (cond ((fixp others) nil)
                            ((square-free? others) (list (cons others 1)))
                            (t (irreducible-factors others)))))
      (cons factor (* side times)))))

(defun square-free? (p)
  (fixp (fold (common p) (kernel (kernels p))
          (polynomial-gcd common (polynomial-derivative p kernel)))))

;; Pairs (prime . times*SIDE). What trial division leaves is only tried as a perfect power.
(defun prime-factors (n side)
  (let ((factors nil)
        (trial 2))
    (while (and (<= (* trial trial) n) (< trial 10000))
      (let ((times 0))
        (while (zerop (remainder n trial))
          (setq n (quotient n trial))
          (setq times (add1 times)))
        (when (> times 0) (push (cons trial (* side times)) factors)))
      (setq trial (if (eq trial 2) 3 (+ trial 2))))
    (if (eq n 1) factors (cons (perfect-power n side) factors))))

(defun perfect-power (n times)
  (or (any (k '(2 3 5 7))
        (let ((root (integer-root n k)))
          (and (= (expt root k) n) (perfect-power root (* times k)))))
      (cons n times)))

;; The Kth root of N, rounded down, by Newton's method.
(defun integer-root (n k)
  (let ((root (leftshift 1 (add1 (quotient (integer-length n) k))))
        (settled (zerop n)))
    (while (not settled)
      (let ((next (quotient (+ (* (sub1 k) root) (quotient n (expt root (sub1 k)))) k)))
        (if (< next root) (setq root next) (setq settled t))))
    (if (zerop n) 0 root)))

;;; Splitting the exponent

(defun kernel-power (base exponent)
  (rat-product
   (collect (term (summands exponent))
     (let ((times (numeric-content term)))
       (cond ((fixp term) (rat-power base term))
             ((unwieldy? times)
              (rat-power (list '** base (magnitude term)) (if (negative? term) -1 1)))
             ((rationalp term) (root-power base term))
             ((and (eq base -1) (eq (integrality (ratio term 2)) 1)) 1)
             (t (rat-power (list '** base (ratio term (numerator times))) (numerator times))))))))

;; An exponent such as 0.1234567 is better kept whole than made a huge power of a root.
(defun unwieldy? (times)
  (and (not (fixp times)) (> (abs (numerator times)) 100000) (> (denominator times) 1000)))

;; A whole power, times a root to a power below its degree.
(defun root-power (base exponent)
  (let* ((q (denominator exponent))
         (whole (floor-of exponent))
         (times (- (numerator exponent) (* whole q))))
    (cond ((and (eq base -1) (oddp q)) (rat-power -1 (numerator exponent)))
          ((and (eq base -1) (not (power-of-two? q)))
           (refuse "A NEGATIVE NUMBER HAS NO REAL ROOT OF DEGREE " q))
          (t (rat-multiply (rat-power base whole) (rat-power (list '** base (ratio 1 q)) times))))))

;;; Keeping products in that form

(defun root? (kernel)
  (and (headed? kernel '**) (rationalp (third kernel)) (eq (numerator (third kernel)) 1)))

(defun even-root? (kernel) (and (root? kernel) (evenp (denominator (third kernel)))))

;; U with like powers merged, and its denominator freed of roots where that adds no pole.
(defun reduced (u)
  (if (and (compoundp u) (has-merging-kernel? u)) (rationalized (with-powers-merged u)) u))

;; Without a power or an absolute value, there is nothing in U for REDUCED to change.
(defun has-merging-kernel? (u) (or (kernels-headed u '**) (kernels-headed u 'absval)))

(defun with-powers-merged (u)
  (let ((top (merged-polynomial (numerator u)))
        (bottom (merged-polynomial (denominator u))))
    (cond ((and (equal top (numerator u)) (equal bottom (denominator u))) u)
          ((eq bottom 0) (ratio top bottom))
          (t (with-powers-merged (rat-multiply top (rat-power bottom -1)))))))

(defun merged-polynomial (p)
  (if (may-merge? p) (rat-sum (collect (term (terms p)) (merged-term term))) p))

(defun may-merge? (p)
  (let ((powers (kernels-headed p '**)))
    (or (any (kernel (kernels-headed p 'absval)) (> (degree p kernel) 1))
        (any (kernel powers)
          (and (or (eq (second kernel) -1) (not (fixp (numeric-content (third kernel)))))
               (or (> (degree p kernel) 1)
                   (any (other powers)
                     (and (not (eq other kernel)) (equal (second other) (second kernel))))))))))

(defun merged-term (term)
  (rat-product
   (cons (leading-number term)
         (collect ((base . exponent) (merged-powers term))
           (cond ((and (headed? base 'absval) (fixp exponent) (known-real? (second base)))
                  (let ((odd (remainder exponent 2)))
                    (rat-multiply (rat-power (second base) (- exponent odd)) (rat-power base odd))))
                 ((eq base 0) (list '** 0 exponent))
                 (t (kernel-power base exponent)))))))

;; The factors of a term as pairs (base . exponent), one for each base.
(defun merged-powers (term)
  (if (kernels-headed term '**)
      (reverse
       (fold (factors nil) ((kernel . times) (leading-powers term))
         (if (headed? kernel '**)
             (with-exponent (second kernel) (multiply times (third kernel)) factors)
             (with-exponent kernel times factors))))
      (leading-powers term)))

(defun with-exponent (base exponent factors)
  (if-let (known (assoc base factors))
    (cons (cons base (add exponent (cdr known))) (remove known factors))
    (cons (cons base exponent) factors)))

(defun rationalized (u)
  (or (any (kernel (kernels-headed (denominator u) '**))
        (when-let ((better (and (root? kernel) (without-root-below u kernel))))
          (rationalized better)))
      u))

;; U with ROOT cleared from its denominator, or NIL. 1/(1+x**(1/2)) must not become 0/0 at 1.
(defun without-root-below (u root)
  (let* ((bottom (denominator u))
         (parts (coefficients bottom root))
         (q (denominator (third root)))
         (conjugate (cond ((null (cdr parts)) (rat-power root (- q (caar parts))))
                          ((eq q 2)
                           (polynomial-substitute bottom (list (cons root (negate root)))))))
         (norm (and conjugate (with-powers-merged (rat-multiply bottom conjugate)))))
    (when (and norm (not (eq norm 0)) (eq (degree (numerator norm) root) 0))
      (let ((result (with-powers-merged
                     (rat-multiply (with-powers-merged (rat-multiply (numerator u) conjugate))
                                   (rat-power norm -1))))
            (poles (rat-multiply (numerator (second root))
                                 (fold (common 0) ((_ . part) parts)
                                   (polynomial-gcd common part)))))
        (and (eq (degree (denominator result) root) 0)
             (or (null (cdr parts))
                 (fixp (denominator (rat-multiply poles (rat-power (denominator result) -1)))))
             result)))))

;;; Absolute values

(defun absolute-value (u)
  (let ((possible (signs u)))
    (cond ((not (memq -1 possible)) u)
          ((not (memq 1 possible)) (negate u))
          (t (let ((content (numeric-content u)))
               (multiply (magnitude content) (list 'absval (ratio u content))))))))
