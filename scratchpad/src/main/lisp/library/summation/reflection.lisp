;;; Infinite sums and products of rational functions. They are values of the gamma function and of
;;; its logarithmic derivatives, which Euler's reflection formula and Gauss's digamma theorem give.

(require "sp1/scratchpad/library/summation/convergence")
(require "sp1/scratchpad/library/summation/finite")

;; U from LOW on is a constant times powers of k+a from 0 on. These are the pairs (a . times), or
;; NIL.
(defun linear-offsets (u k low)
  (let ((factors (gather ((factor . times) (signed-index-factors u k))
                   (collect (part (or (real-factors factor k) (list factor))) (cons part times)))))
    (and (all ((factor . _) factors) (<= (degree-in factor k) 2))
         (merged-weights (gather ((factor . times) factors)
                           (collect (root (complex-roots factor k))
                             (cons (subtract low root) times)))))))

(defun complex-roots (p k)
  (if (and (eq (degree-in p k) 2) (seems-negative? (discriminant p k)))
      (let ((b (coefficient p k 1))
            (root (multiply (square-root -1) (either-root (negate (discriminant p k))))))
        (list (formula "(root-b)/2") (formula "(-root-b)/2")))
      (roots-of p k)))

;; The PAIRS (key . weight), with the weights of each key added, and without those that cancel.
(defun merged-weights (pairs)
  (keep ((_ . weight) (collect (key (remove-duplicates (collect ((key . _) pairs) key)))
                        (cons key (sum-of (gather ((other . weight) pairs)
                                            (and (equal key other) (list weight)))))))
    (not (vanishes? weight))))

;; The integer which, taken from A, leaves its rational term above 0 and at most 1.
(defun whole-offset (a)
  (- -1 (floor-of (negate (or (find (term (summands a)) (rationalp term)) 0)))))

(defun reduced-offset (a) (subtract a (whole-offset a)))

;; The points a+j between the reduced offset and A, each paired with 1 if A is the greater, or -1.
(defun points-passed (a)
  (let ((steps (whole-offset a)))
    (collect (j (interval (min steps 0) (sub1 (max steps 0))))
      (cons (add (reduced-offset a) j) (if (minusp steps) -1 1)))))

;; The pair (x . y) with pi*A = x + i*y.
(defun parts-of-turn (a)
  (let ((b (imaginary-conjugate a)))
    (cons (formula "pi*(a+b)/2") (formula "pi*(a-b)/(2*sqrt(-1))"))))

(defun sine-of-turn (a)
  (bind (x . y) (parts-of-turn a)
    (with-identities (formula "sin(x)*cosh(y)+sqrt(-1)*cos(x)*sinh(y)"))))

(defun cotangent-of-turn (a)
  (bind (x . y) (parts-of-turn a)
    (shorter-value
     (ratio (sine-of-turn (add a (ratio 1 2))) (sine-of-turn a))
     (and (not (eq y 0))
          (with-identities (formula "(sin(2*x)-sqrt(-1)*sinh(2*y))/(cosh(2*y)-cos(2*x))"))))))

;;; Sums. A pole ((a . m) . c) stands for the sum of c/(k+a)**m from 0 on.

;; The sum of a rational function, or of one with alternating signs, whose terms are then paired.
(defun reflection-sum (u k low)
  (cond ((rational-in? u k)
         (when-let ((poles (poles-from u k low))) (sum-of-poles poles)))
        ((rational-in? (ratio u (power -1 k)) k)
         (let ((even (add (multiply 2 k) low)))
           (reflection-sum (add (term-at u k even) (term-at u k (add even 1))) k 0)))))

(defun poles-from (u k low)
  (let ((offsets (linear-offsets (denominator u) k low))
        (top (ratio (shifted-term (numerator u) k low) (leading-coefficient (denominator u) k))))
    (gather ((a . times) offsets)
      (let ((others (product-of (collect ((b . n) (remove (cons a times) offsets))
                                  (formula "(k+b-a)**n")))))
        (collect ((j . c) (zip (interval 0 times)
                               (quotient-coefficients (shifted-term top k (negate a)) others k
                                                      times)))
          (cons (cons a (- times j)) c))))))

;; The first COUNT coefficients of the power series of TOP/BOTTOM.
(defun quotient-coefficients (top bottom k count)
  (and (> count 0)
       (let ((c (ratio (coefficient top k 0) (coefficient bottom k 0))))
         (cons c (quotient-coefficients (formula "(top-c*bottom)/k") bottom k (sub1 count))))))

(defun sum-of-poles (poles)
  (let ((reduced (merged-weights (collect (((a . m) . c) poles) (reduced-pole a m c)))))
    (when-let ((value (total-of-parts reduced (lambda (pole) (pole-value pole reduced)))))
      (subtract value
                (sum-of (gather (((a . m) . c) poles)
                          (collect ((point . sign) (points-passed a))
                            (formula "sign*c/point**m"))))))))

;; The sum of 1/(k+1)**m is that of 1/(k+1/2)**m over 2**m-1.
(defun reduced-pole (a m c)
  (if (and (fixp a) (> m 1))
      (cons (cons (ratio 1 2) m) (formula "c/(2**m-1)"))
      (cons (cons (reduced-offset a) m) c)))

;; The share of the sum that falls to one of the POLES, or NIL if it needs a partner that it lacks.
(defun pole-value (pole poles)
  (bind ((a . m) . c) pole
    (let ((partner (assoc (cons (reduced-offset (negate a)) m) poles)))
      (cond ((and (eq m 1) (rationalp a)) (negate (multiply c (gauss-digamma a))))
            ((and partner (vanishes? (subtract (cdr partner) (formula "(-1)**m*c"))))
             (let ((excess (if (eq (add a (caar partner)) 1) 0 (formula "1/(a-1)**m"))))
               (multiply (ratio c 2) (subtract (two-way-sum a m) excess))))))))

;; The sum of 1/(k+A)**M over all integers, which is a derivative of pi*cot(pi*a).
(defun two-way-sum (a m)
  (let* ((x (fresh-variable))
         (p (fold (p x) (j (interval 1 (sub1 m)))
              (multiply (formula "(1+x**2)/j") (slope-of p x)))))
    (multiply (power 'pi m) (polynomial-at p x (cotangent-of-turn a)))))

;; The digamma function at a fraction A in (0,1], plus Euler's constant, which cancels in a sum.
(defun gauss-digamma (a)
  (let ((q (denominator a)))
    (if (eq a 1)
        0
        (with-identities
         (add (formula "-log(2*q)-pi*cos(pi*a)/(2*sin(pi*a))")
              (sum-of (collect (j (interval 1 (quotient (sub1 q) 2)))
                        (formula "2*cos(2*pi*j*a)*log(sin(pi*j/q))"))))))))

;;; Products

;; The convergent product of the powers (k+a)**n from 0 on is that of gamma(a)**-n.
(defun reflection-product (u k low)
  (when-let ((offsets (linear-offsets u k low)))
    (let ((reduced (merged-weights (collect ((a . n) offsets) (cons (reduced-offset a) n)))))
      (fold (total (product-of (gather ((a . n) offsets)
                                 (collect ((point . sign) (points-passed a))
                                   (power point (- (* sign n)))))))
            ((a . n) reduced)
        (when-let ((value (and total (gamma-share a n reduced))))
          (ratio total value))))))

;; The share of gamma(A)**N in the product over the OFFSETS. The first of two partners takes both.
(defun gamma-share (a n offsets)
  (let ((b (reduced-offset (negate a))))
    (cond ((eq a 1) 1)
          ((equal a b) (formula "pi**(n/2)"))
          ((not (member (cons b n) offsets)) nil)
          ((> (position (cons a n) offsets) (position (cons b n) offsets)) 1)
          (t (power (multiply (ratio 'pi (sine-of-turn a))
                              (if (eq (add a b) 1) 1 (subtract 1 a)))
                    n)))))
