;;; Arithmetic on expansions in real powers of a small positive quantity W.
;;;
;;; An expansion is a list of terms (exponent . coefficient), by rising exponent. The last
;;; coefficient may be NIL, for a remainder of that order. The empty list is exactly 0.

;; How many terms are kept before the remainder.
(defvar *terms-kept* 0)

;;; Exponents

;; -1, 0 or 1 for a constant, or NIL if that is not known.
(defun known-sign (u)
  (match (if (and (not (rationalp u)) (eq (zero-test u) :zero)) '(0) (signs u))
    ((sign) sign)))

;; The same, but the search for the limit ends with the question if the sign is not known.
(defun needed-sign (u)
  (or (known-sign u) (throw :limit (list :undecided (sign-question u)))))

(defun sign-question (u)
  (match (ratio u (numeric-content u))
    (('log v) (list '> v 1))
    (_ :when (fixp (numerator u)) (list '> (denominator u) 0))
    (_ (list '> (magnitude u) 0))))

;; A number above FLOOR and below both A and B, which are above FLOOR.
(defun below-both (a b floor) (formula "floor+(a-floor)*(b-floor)/(a+b-2*floor)"))

;;; Sums and products

(defun one-term (exponent coefficient)
  (and (not (eq coefficient 0)) (list (cons exponent coefficient))))

(defun remainder-of-order (exponent) (list (list exponent)))

;; Terms that cannot be put in order go into the remainder, unless they would lead.
(defun expansion-sum (a b)
  (let ((sum nil))
    (while (and (or a b) (or (null sum) (cdar sum)))
      (bind (term next-a next-b) (lowest-term a b (and sum (caar sum)))
        (unless (eq (cdr term) 0)
          (push (if (< (length sum) *terms-kept*) term (list (car term))) sum))
        (setq a next-a)
        (setq b next-b)))
    (reverse sum)))

;; (term a b): the first term of the sum, and what is left of each. PREVIOUS is the last exponent.
(defun lowest-term (a b previous)
  (match (cond ((null a) 1)
               ((null b) -1)
               (previous (known-sign (subtract (caar a) (caar b))))
               (t (needed-sign (subtract (caar a) (caar b)))))
    (-1 (list (first a) (rest a) b))
    (1 (list (first b) a (rest b)))
    (0 (list (cons (caar a) (and (cdar a) (cdar b) (add (cdar a) (cdar b)))) (rest a) (rest b)))
    (nil (list (list (below-both (caar a) (caar b) previous)) nil nil))))

;; S times COEFFICIENT*W**EXPONENT.
(defun times-term (exponent coefficient s)
  (if coefficient
      (collect ((e . c) s) (cons (add exponent e) (and c (multiply coefficient c))))
      (and s (remainder-of-order (add exponent (caar s))))))

(defun expansion-product (a b)
  (fold (total nil) ((exponent . coefficient) a)
    (expansion-sum total (times-term exponent coefficient b))))

;; S to a positive whole power, by squaring.
(defun expansion-whole-power (s n)
  (cond ((eq n 1) s)
        ((oddp n) (expansion-product s (expansion-whole-power s (sub1 n))))
        (t (expansion-whole-power (expansion-product s s) (quotient n 2)))))

;;; Functions of a small argument

;; The power series with the first COEFFICIENTS given, at the expansion SMALL, by Horner's rule.
(defun power-series-at (coefficients small)
  (fold (total (remainder-of-order 0)) (c (reverse coefficients))
    (expansion-sum (one-term 0 c) (expansion-product small total))))

;; The values of FUNCTION at 0, 1, ..., as far as an expansion in SMALL can use them.
(defun coefficients-for (small function)
  (collect (n (interval 0 (if small *terms-kept* 0))) (funcall function n)))

(defun exponential-at (small)
  (power-series-at (coefficients-for small (lambda (n) (reciprocal (elementary 'fact n)))) small))

;; log(1+SMALL)
(defun logarithm-at (small)
  (power-series-at (coefficients-for small (lambda (n) (if (eq n 0) 0 (ratio (power -1 n) (- n)))))
                   small))

;; (1+SMALL)**P
(defun binomial-at (small p)
  (power-series-at (coefficients-for small (lambda (n) (library-value (list 'binomial p n))))
                   small))

;; What log(fact(n)) has beyond Stirling's formula, where SMALL is 1/n.
(defun stirling-at (small)
  (let ((bernoulli (bernoulli-list (add1 *terms-kept*))))
    (power-series-at (coefficients-for small
                                       (lambda (n)
                                         (if (evenp n)
                                             0
                                             (ratio (nth (add1 n) bernoulli) (* n (add1 n))))))
                     small)))

;; The asymptotic series 1 - z**2/2 + 3*z**4/4 - ...
(defun erf-tail-at (small)
  (power-series-at (coefficients-for small
                                     (lambda (n)
                                       (if (oddp n)
                                           0
                                           (formula "fact(n)/fact(n/2)/(-4)**(n/2)"))))
                   small))

;; The formula of Euler and Maclaurin for the sum of 1/k**J.
(defun harmonic-tail-at (small j)
  (let ((bernoulli (bernoulli-list (add1 *terms-kept*))))
    (power-series-at (coefficients-for small
                                       (lambda (n)
                                         (if-let (b (and (>= n j) (nth (- n j -1) bernoulli)))
                                           (formula "-b*binomial(n,j-1)/n")
                                           0)))
                     small)))

;; The Bernoulli numbers from the 0th to the Nth.
(defun bernoulli-list (n)
  (fold (numbers '(1)) (m (interval 1 n))
    (append numbers
            (list (ratio (sum-of (collect ((k . b) (zip (interval 0 m) numbers))
                                   (multiply b (library-value (list 'binomial (add1 m) k)))))
                         (- (add1 m)))))))
