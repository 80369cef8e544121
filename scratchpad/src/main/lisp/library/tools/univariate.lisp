;;; Polynomials in one kernel X, whose coefficients may be any quotients free of it.

(defun degree-in (p x) (degree (numerator p) x))
(defun leading-coefficient (p x) (coefficient p x (degree-in p x)))
(defun polynomial-at (p x value) (replace-kernels (list (cons x value)) p))
(defun slope-of (p x) (ratio (polynomial-derivative (numerator p) x) (denominator p)))

;; (quotient . remainder)
(defun long-division (a b x)
  (let ((n (degree-in b x))
        (lead (leading-coefficient b x))
        (whole 0))
    (while (and (not (eq a 0)) (>= (degree-in a x) n))
      (let* ((top (degree-in a x))
             (term (multiply (ratio (leading-coefficient a x) lead) (power x (- top n)))))
        (setq whole (add whole term))
        (setq a (below-degree (subtract a (multiply term b)) x top))))
    (cons whole a)))

;; P without its term of degree N, which is 0 but may not look it.
(defun below-degree (p x n)
  (if (and (not (eq p 0)) (eq (degree-in p x) n))
      (ratio (rat-sum (collect ((times . part) (rest (coefficients (numerator p) x)))
                        (rat-multiply part (rat-power x times))))
             (denominator p))
      p))

;; Whether some kernel of P other than X may be related to the others, as a root or a sine is.
(defun may-hide-zeros? (p x)
  (any (kernel (kernels p))
    (and (consp kernel)
         (not (equal kernel x))
         (or (memq (car kernel) '(** fact binomial)) (get (car kernel) 'elementary)))))

;; P without any leading terms that are 0 in disguise.
(defun with-true-degree (p x)
  (if (and (may-hide-zeros? p x) (vanishes? (leading-coefficient p x)))
      (with-true-degree (below-degree p x (degree-in p x)) x)
      p))

(defun modulo (a b x) (with-true-degree (cdr (long-division a b x)) x))

;; The monic greatest common divisor, by Euclid's algorithm.
(defun euclidean-gcd (a b x) (if (eq b 0) (monic a x) (euclidean-gcd b (modulo a (monic b x) x) x)))

(defun has-radicals? (u) (any (kernel (kernels u)) (root? kernel)))

;; The rational function U without the common factors that RATIO misses, which rest on a relation
;; such as sqrt(2)**2 = 2.
(defun in-lowest-terms (u x)
  (if (has-radicals? u)
      (let ((common (euclidean-gcd (numerator u) (denominator u) x)))
        (ratio (car (long-division (numerator u) common x))
               (car (long-division (denominator u) common x))))
      u))

;; Musser's method: pairs (part . times), whose parts have no root twice and none in common.
(defun square-free-parts (p x)
  (let* ((repeated (euclidean-gcd p (slope-of p x) x))
         (distinct (car (long-division p repeated x)))
         (times 0)
         (parts nil))
    (while (> (degree-in distinct x) 0)
      (let ((again (euclidean-gcd distinct repeated x)))
        (setq times (add1 times))
        (push (cons (monic (car (long-division distinct again x)) x) times) parts)
        (setq repeated (car (long-division repeated again x)))
        (setq distinct again)))
    (keep ((part . _) (reverse parts)) (> (degree-in part x) 0))))

;; The extended Euclidean algorithm on M and B. Each remainder r is s*B modulo M for a cofactor s.
;; It gives the first (r . s) of which DONE? holds, as it must if r is 0.
(defun extended-euclid (m b x done?)
  (let ((previous m) (r b) (before 0) (s 1))
    (while (not (funcall done? r s))
      (bind (whole . left) (long-division previous r x)
        (let ((next (subtract before (multiply whole s))))
          (setq previous r)
          (setq r (with-true-degree left x))
          (setq before s)
          (setq s next))))
    (cons r s)))

;; The C of lower degree than M with C*B = A modulo M.
(defun quotient-modulo (a b m x)
  (bind (r . s) (extended-euclid m (modulo b m x) x (lambda (r _) (eq (degree-in r x) 0)))
    (modulo (ratio (multiply (modulo a m x) s) r) m x)))

;;; Partial fractions. A fraction is (numerator factor times), for numerator/factor**times.

;; Pairs (factor . times). A root is an unknown like any other to IRREDUCIBLE-FACTORS, which so
;; misses the square in x**2+2*sqrt(2)*x+2. Repeated roots are therefore looked for as well.
(defun factors-in (p x)
  (let* ((q (numerator (with-true-degree p x)))
         (factors (formal-factors q x))
         (distinct (product-of (collect ((factor . _) factors) factor))))
    (if (and (may-hide-zeros? q x)
             (> (degree-in distinct x) 1)
             (> (degree-in (euclidean-gcd distinct (slope-of distinct x) x) x) 0))
        (gather ((part . times) (square-free-parts q x))
          (collect ((factor . _) (formal-factors (numerator part) x)) (cons factor times)))
        factors)))

(defun formal-factors (p x)
  (and (not (fixp p)) (keep ((factor . _) (irreducible-factors p)) (> (degree factor x) 0))))

;; (polynomial part . fractions) of U, with a fraction for each factor that gives it a pole.
(defun partial-fractions (u x)
  (let* ((bottom (with-true-degree (denominator u) x))
         (factors (and (> (degree-in bottom x) 0) (factors-in bottom x))))
    (bind (whole . left) (long-division (numerator u) bottom x)
      (cons whole
            (fractions-over
             (ratio (multiply left (leading-coefficient (product-of-factors factors) x))
                    (leading-coefficient bottom x))
             factors x)))))

(defun fractions-over (top factors x)
  (gather ((factor . times) factors)
    (let ((others (product-of-factors (remove (cons factor times) factors))))
      (cancelled-fraction (quotient-modulo top others (power factor times) x) factor times x))))

;; A list of the fraction with the true order of its pole, or NIL if it is 0.
(defun cancelled-fraction (top factor times x)
  (cond ((eq top 0) nil)
        ((and (> times 1) (may-hide-zeros? factor x) (eq (modulo top factor x) 0))
         (cancelled-fraction (car (long-division top factor x)) factor (sub1 times) x))
        (t (list (list top factor times)))))

(defun leading-ratio (u x)
  (ratio (leading-coefficient (numerator u) x) (leading-coefficient (denominator u) x)))

;; The power of X with which the rational function U grows.
(defun order-at-infinity (u x) (- (degree (numerator u) x) (degree (denominator u) x)))

;; Hermite's reduction: (c . fraction), where the given one is the derivative of
;; c/factor**(times-1) plus the new one, whose power is one lower. DERIVATION is any derivative
;; under which the factor is prime to its own, such as that of a tower.
(defun hermite-step-under (derivation fraction x)
  (bind (top factor times) fraction
    (let* ((slope (multiply (- 1 times) (funcall derivation factor)))
           (c (quotient-modulo top slope factor x))
           (left (car (long-division (subtract top (multiply c slope)) factor x))))
      (cons c (list (subtract left (funcall derivation c)) factor (sub1 times))))))

(defun hermite-step (fraction x) (hermite-step-under (lambda (p) (slope-of p x)) fraction x))

;;; Real factors, with radicals

;; An Nth root, whichever is simpler: a rather than absval(a).
(defun any-root (u n)
  (let ((root (taking-as-real (power u (ratio 1 n)))))
    (map-kernels (lambda (kernel) (if (headed? kernel 'absval) (second kernel) kernel))
                 (if (headed? root 'absval) (second root) root))))

(defun either-root (u) (any-root u 2))

;; Where the sign is not known, the way that U is written decides.
(defun seems-negative? (u)
  (let ((possible (signs u)))
    (and (memq -1 possible) (or (not (memq 1 possible)) (negative? u)))))

(defun discriminant (p x)
  (subtract (power (coefficient p x 1) 2)
            (product-of (list 4 (coefficient p x 2) (coefficient p x 0)))))

;; The roots, real or not, of a polynomial of degree 1 or 2.
(defun roots-of (p x)
  (if (eq (degree-in p x) 1)
      (list (opposite (ratio (coefficient p x 0) (coefficient p x 1))))
      (let ((root (either-root (discriminant p x))))
        (collect (sign '(1 -1))
          (ratio (subtract (multiply sign root) (coefficient p x 1))
                 (multiply 2 (coefficient p x 2)))))))

(defun monic (p x) (ratio p (leading-coefficient p x)))

;; Monic real factors of degree 1 or 2 whose product is P, but for a constant; NIL if none
;; are found. P has no repeated factor.
(defun real-factors (p x)
  (let* ((q (monic p x))
         (n (degree-in q x))
         (shift (ratio (coefficient q x (sub1 n)) n)))
    (cond ((<= n 2) (list q))
          ((not (eq shift 0))
           (or (even-split q x)
               (collect (factor (real-factors (polynomial-at q x (subtract x shift)) x))
                 (polynomial-at factor x (add x shift)))))
          (t (or (binomial-split q x) (even-split q x) (and (eq n 4) (quartic-split q x)))))))

(defun all-real-factors (parts x)
  (let ((lists (collect (part parts) (real-factors part x))))
    (and (all (factors lists) factors) (gather (factors lists) factors))))

;; x**n + c is a scaled x**n + 1 or x**n - 1. An imaginary c is better left to de Moivre's formula.
(defun binomial-split (q x)
  (let* ((n (degree-in q x))
         (c (coefficient q x 0))
         (sign (if (seems-negative? c) -1 1)))
    (and (equal q (add (power x n) c))
         (not (eq (magnitude c) 1))
         (not (and (oddp n) (known-negative? (power c 2))))
         (let ((scale (any-root (multiply sign c) n))
               (parts (collect ((factor . _) (irreducible-factors (add (power x n) sign))) factor)))
           (collect (factor (all-real-factors parts x))
             (monic (polynomial-at factor x (ratio x scale)) x))))))

;; A polynomial in x**2 or x**3, through the factors that it has as one.
(defun even-split (q x)
  (any (k '(2 3))
    (and (all ((n . _) (coefficients (numerator q) x)) (zerop (remainder n k)))
         (> (degree-in q x) k)
         (when-let ((inner (real-factors (ratio (sum-of (collect ((n . c)
                                                                  (coefficients (numerator q) x))
                                                          (multiply c (power x (quotient n k)))))
                                                (denominator q))
                                         x))
                    (parts (gather (factor inner) (stretched-parts factor k x))))
           (and (cdr parts) (all-real-factors parts x))))))

;; The factor with x**K for x, split as far as its shape shows.
(defun stretched-parts (factor k x)
  (let ((b (coefficient factor x 1))
        (c (coefficient factor x 0)))
    (cond ((eq (degree-in factor x) 1) (list (add (power x k) c)))
          ((not (seems-negative? (discriminant factor x)))
           (collect (root (roots-of factor x)) (subtract (power x k) root)))
          ((eq k 2)
           (let* ((r (taking-as-real (square-root c)))
                  (s (either-root (formula "2*r-b"))))
             (list (formula "x**2+s*x+r") (formula "x**2-s*x+r"))))
          (t (list (polynomial-at factor x (power x k)))))))

;; Descartes: x**4+p*x**2+q*x+r is (x**2+s*x+a)*(x**2-s*x+b), where s**2 solves a cubic.
(defun quartic-split (quartic x)
  (let ((p (coefficient quartic x 2))
        (q (coefficient quartic x 1))
        (r (coefficient quartic x 0)))
    (any ((factor . _) (factors-in (formula "x**3+2*p*x**2+(p**2-4*r)*x-q**2") x))
      (any (square (and (<= (degree factor x) 2) (roots-of factor x)))
        (and (known-positive? square)
             (let ((s (square-root square)))
               (list (formula "x**2+s*x+(p+s**2-q/s)/2") (formula "x**2-s*x+(p+s**2+q/s)/2"))))))))

;; TOP/FACTOR as fractions over real factors of degree 1 or 2, or NIL.
(defun real-fractions (top factor x)
  (when-let ((factors (real-factors factor x)))
    (fractions-over (ratio top (leading-coefficient factor x))
                    (collect (part factors) (cons part 1)) x)))
