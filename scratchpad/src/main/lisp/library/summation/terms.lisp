;;; The general term of a series: its values, its factorials, and its ratio to the next term.

(require "sp1/scratchpad/library/tools/univariate")
(require "sp1/scratchpad/library/trigonometry/identities")
(require "sp1/scratchpad/library/trigonometry/trigonometry")

(defun term-at (u k value) (simplified-with (list (cons k value)) u))
(defun shifted-term (u k steps) (term-at u k (add k steps)))

;; The terms at LOW and after it, COUNT in all.
(defun first-terms (u k low count)
  (collect (step (interval 0 (sub1 count))) (term-at u k (add low step))))

;; U with FUNCTION applied to each kernel, even if U is one itself.
(defun with-kernels-changed (function u) (replace-kernels (kernel-changes function u) u))

(defun shorter-value (a b) (if (and a (or (null b) (<= (text-length a) (text-length b)))) a b))

;;; Factorials

;; The quotient fact(x+steps)/fact(x).
(defun factorial-step (x steps)
  (if (minusp steps)
      (reciprocal (factorial-step (add x steps) (- steps)))
      (product-of (collect (step (interval 1 steps)) (add x step)))))

;; U with the factorials whose arguments differ by integers written in the least of them.
(defun with-least-factorials (u)
  (let ((arguments (collect ((_ x) (kernels-headed u 'fact)) x)))
    (replace-kernels
     (collect (x arguments)
       (let ((least (fold (least x) (y arguments)
                      (let ((gap (subtract least y)))
                        (if (and (fixp gap) (< 0 gap) (< gap 200)) y least)))))
         (cons (list 'fact x)
               (multiply (list 'fact least) (factorial-step least (subtract x least))))))
     u)))

;; With any other number of arguments the form is the user's own.
(defun binomials-in (u) (keep (form (kernels-headed u 'binomial)) (eq (length form) 3)))

(defun binomials-as-factorials (u)
  (replace-kernels (collect ((_ n k) (binomials-in u))
                     (cons (list 'binomial n k) (formula "fact(n)/(fact(k)*fact(n-k))")))
                   u))

;; U without binomials such as binomial(n+1,n), in which n is taken to be a count.
(defun without-edge-binomials (u)
  (replace-kernels (gather ((_ n k) (binomials-in u))
                     (and (fixp (subtract n k))
                          (list (cons (list 'binomial n k) (formula "binomial(n,n-k)")))))
                   u))

;; U with its factorials merged, and neighbouring factors taken into them, where that is shorter.
(defun tidied (u)
  (let ((plainer (without-edge-binomials u)))
    (shorter-value (with-factorials-raised plainer)
                   (with-factorials-raised (with-least-factorials plainer)))))

(defun with-factorials-raised (u)
  (or (any ((_ x) (kernels-headed u 'fact))
        (any (steps '(1 2))
          (let ((raised (replace-kernels
                         (list (cons (list 'fact x)
                                     (ratio (formula "fact(x+steps)") (factorial-step x steps))))
                         u)))
            (and (< (text-length raised) (text-length u)) (with-factorials-raised raised)))))
      u))

;;; Hypergeometric terms, whose ratio u(k+1)/u(k) is rational in k

;; A part of a term is a rational function of the index, times a product of other kernels.
(defrecord term-part rational product)

(defun term-part-value (part) (multiply (term-part-rational part) (term-part-product part)))
(defun other-kernels (u k) (remove k (dependent-kernels u k)))

;; The parts of the polynomial P, one for each product of the KERNELS.
(defun parts-by-kernels (p kernels)
  (if kernels
      (gather ((n . coefficient) (coefficients p (first kernels)))
        (collect ((rational product) (parts-by-kernels coefficient (rest kernels)))
          (make-term-part rational (multiply product (power (first kernels) n)))))
      (list (make-term-part p 1))))

;; The parts whose sum is U.
(defun term-parts (u k)
  (let* ((bottom (denominator u))
         (below (parts-by-kernels bottom (other-kernels bottom k))))
    (bind (divisor others) (if (cdr below) (make-term-part 1 bottom) (first below))
      (collect ((rational product)
                (and (not (eq u 0)) (parts-by-kernels (numerator u) (other-kernels u k))))
        (make-term-part (ratio rational divisor) (ratio product others))))))

;; The parts of U, with those whose quotient is rational made one.
(defun dissimilar-parts (u k)
  (keep (part (fold (classes nil) (part (term-parts u k)) (with-similar-part part classes k)))
    (not (eq (term-part-rational part) 0))))

(defun with-similar-part (part classes k)
  (match classes
    (nil (list part))
    (((rational product) . others)
     (let ((quotient (attempt (with-least-factorials
                               (binomials-as-factorials (ratio (term-part-value part) product))))))
       (if (and quotient (rational-in? quotient k))
           (cons (make-term-part (add rational quotient) product) others)
           (cons (first classes) (with-similar-part part others k)))))))

;; The ratio u(k+1)/u(k), or NIL unless U is a hypergeometric term.
(defun term-ratio (u k)
  (match (dissimilar-parts u k)
    (((rational product))
     (when-let ((top (monomial-ratio (numerator product) k))
                (bottom (monomial-ratio (denominator product) k)))
       (multiply (ratio (shifted-term rational k 1) rational) (ratio top bottom))))))

(defun monomial-ratio (p k)
  (and (not (sum? p))
       (fold (total 1) ((kernel . times) (leading-powers p))
         (when-let ((step (and total (kernel-ratio kernel k))))
           (multiply total (power step times))))))

(defun kernel-ratio (kernel k)
  (match kernel
    (_ :when (free-of? kernel k) 1)
    (('** base exponent)
     (when-let ((line (and (free-of? base k) (not (eq base 0)) (linear-in exponent k))))
       (power base (car line))))
    (('fact x) (factorial-ratio x k))
    (('binomial n m)
     (when-let ((top (factorial-ratio n k))
                (left (factorial-ratio m k))
                (right (factorial-ratio (subtract n m) k)))
       (ratio top (multiply left right))))))

(defun factorial-ratio (x k)
  (if (free-of? x k)
      1
      (when-let ((line (linear-in x k)))
        (and (fixp (car line)) (factorial-step x (car line))))))

;;; Factors and roots

;; The monic factors of the polynomial P as pairs (factor . times). A quadratic is split if it has
;; radicals and its roots need no others.
(defun index-factors (p k)
  (gather ((factor . times) (factors-in p k))
    (let ((roots (and (eq (degree-in factor k) 2) (has-radicals? factor) (roots-of factor k))))
      (if (and roots (all (root roots) (all (v (kernels root)) (member v (kernels factor)))))
          (collect (root roots) (cons (subtract k root) times))
          (list (cons (monic factor k) times))))))

;; The same for a rational function, with negative times for the denominator.
(defun signed-index-factors (u k)
  (append (index-factors (numerator u) k)
          (collect ((factor . times) (index-factors (denominator u) k)) (cons factor (- times)))))

;; The roots of the linear factors of the polynomial P.
(defun linear-roots (p k)
  (gather ((factor . _) (index-factors p k)) (and (eq (degree-in factor k) 1) (roots-of factor k))))

;; The only integer s for which the monic polynomial G may be f(k+s), or NIL.
(defun polynomial-shift (f g k)
  (let* ((n (degree-in f k))
         (steps (ratio (subtract (coefficient g k (sub1 n)) (coefficient f k (sub1 n))) n)))
    (and (eq n (degree-in g k)) (fixp steps) steps)))

;; The integers at which a factor of the polynomial P that has no other kernel of K is 0.
(defun integer-roots (p k) (keep (root (polynomial-factor-roots p k)) (fixp root)))

(defun polynomial-factor-roots (p k)
  (gather ((factor . _) (and (not (fixp p)) (irreducible-factors p)))
    (and (polynomial-in? factor k) (linear-roots factor k))))

;; The series written out, when the PAIRS of (variable . integer) make its limits numbers.
(defun written-series-at (operator u k low high pairs)
  (let ((from (simplified-with pairs low))
        (to (simplified-with pairs high)))
    (unless (rationalp (subtract to from)) (refuse "THE NUMBER OF TERMS IS NOT KNOWN"))
    (combine operator
             (collect (step (interval 0 (floor-of (subtract to from))))
               (simplified-with (cons (cons k (add from step)) pairs) u)))))
