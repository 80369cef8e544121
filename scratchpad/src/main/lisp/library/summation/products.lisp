;;; Products between finite limits: what telescopes is cancelled, and linear factors are factorials.

(require "sp1/scratchpad/library/summation/antidifferences")

;; A product with a zero factor is 0. One that may end well short of that factor has no closed form.
(defun finite-product (u k low high)
  (if-let (zeros (keep (root (and (fixp low) (integer-roots (numerator u) k)))
                   (and (>= root low) (not (holds? '> root high)))))
    (and (any (root zeros) (or (holds? '<= root high) (< root (+ low 4)))) 0)
    (product-by-factors u k low high)))

(defun product-by-factors (u k low high)
  (bind (r . left) (shift-reduction u k)
    (fold (total (multiply (power (constant-factor left k) (add (subtract high low) 1))
                           (ratio (term-at r k (add high 1)) (term-at r k low))))
          ((factor . times) (term-factors left k))
      (when-let ((value (and total (factor-product factor k low high))))
        (multiply total (power value times))))))

;; The factors of U that depend on K, as pairs (factor . times). Polynomials in K are monic.
(defun term-factors (u k)
  (gather ((p . side) (list (cons (numerator u) 1) (cons (denominator u) -1)))
    (gather ((factor . times) (and (not (fixp p)) (irreducible-factors p)))
      (collect ((part . repeats) (cond ((free-of? factor k) nil)
                                       ((polynomial-in? factor k) (index-factors factor k))
                                       (t (list (cons factor 1)))))
        (cons part (* side times repeats))))))

(defun constant-factor (u k)
  (let ((quotient (ratio u (rat-product (collect ((factor . times) (term-factors u k))
                                          (rat-power factor times))))))
    (ratio (leading-coefficient (numerator quotient) k)
           (leading-coefficient (denominator quotient) k))))

;; The pair (r . v) with U = v*r(k+1)/r(k), where no factor of v is a shift of another.
(defun shift-reduction (u k)
  (let* ((factors (term-factors u k))
         (r 1)
         (left (constant-factor u k)))
    (each ((factor . times) factors)
      (bind (base . steps) (least-shift factor factors k)
        (setq r (multiply r (power (product-of (first-terms base k k steps)) times)))
        (setq left (multiply left (power base times)))))
    (cons r left)))

;; The pair (f . s) with the greatest s such that FACTOR is f(k+s) for one of the FACTORS.
(defun least-shift (factor factors k)
  (fold (best (cons factor 0)) ((f . _) factors)
    (if-let (steps (find (steps (if (and (polynomial-in? f k) (polynomial-in? factor k))
                                    (list (polynomial-shift f factor k))
                                    +trial-shifts+))
                     (and steps
                          (> steps (cdr best))
                          (equal (attempt (shifted-term f k steps)) factor))))
      (cons f steps)
      best)))

(defun factor-product (factor k low high)
  (match factor
    (('** base exponent) :when (free-of? base k)
     (when-let ((total (finite-sum exponent k low high))) (power base total)))
    (('** base exponent) :when (and (free-of? exponent k) (known-positive? base))
     (when-let ((total (finite-product base k low high))) (power total exponent)))
    (_ (when-let ((line (linear-in factor k)))
         (rising-product (add low (cdr line)) (add high (cdr line)))))))

;; The product of LEAST, LEAST+1, ..., MOST. A binomial serves where a factorial might be undefined.
(defun rising-product (least most)
  (let ((count (add (subtract most least) 1))
        (a (subtract least (ratio 1 2)))
        (b (add most (ratio 1 2))))
    (cond ((and (fixp a) (>= a 0))
           (formula "fact(2*b)*fact(a)/(fact(2*a)*fact(b)*4**count)"))
          ((seems-negative? least) (formula "(-1)**count*fact(count)*binomial(-least,count)"))
          ((and (numeric? least) (not (fixp least))) (formula "fact(count)*binomial(most,count)"))
          (t (formula "fact(most)/fact(least-1)")))))
