;;; Greatest common divisors, and factors of polynomials and integers.
;;;
;;; A polynomial loses its common term, and goes to the first method that applies: the formula for
;;; a**n-b**n, Hensel lifting, or the general built-in. An integer loses its small primes by trial
;;; division. What is left is tested by Miller and Rabin's method, and split by Pollard's rho: the
;;; sequence x**2+c cycles modulo a prime factor p after about sqrt(p) steps, and a gcd then shows
;;; p.

(require "sp1/scratchpad/library/factoring/cyclotomic")
(require "sp1/scratchpad/library/factoring/lifting")
(require "sp1/scratchpad/library/tools/exceptions")

;; Of quotients, the greatest that goes into each a polynomial number of times.
(defun greatest-common-divisor (&rest operands)
  (unless (scalars? operands) (refuse "GCD NEEDS POLYNOMIALS OR NUMBERS"))
  (let* ((common (fold (common 0) (u operands) (common-divisor common u)))
         (cofactors (and (not (eq common 0)) (collect (u operands) (ratio u common)))))
    (if (stay-coprime? (remove 0 cofactors) common)
        common
        (stays "THE COMMON FACTORS OF " (vector-from operands) " DEPEND ON VALUES NOT YET KNOWN"))))

(defun common-divisor (u v)
  (let ((a (denominator u))
        (b (denominator v)))
    (ratio (multiply (polynomial-gcd (numerator u) (numerator v)) (polynomial-gcd a b))
           (multiply a b))))

(defun factorization (u) (distribute #'factored u))

(defun factored (u)
  (if (memq u '(0 1 -1))
      u
      (let* ((split (if (rationalp u) #'integer-factors #'polynomial-factors))
             (top (cons '* (factor-trees (funcall split (magnitude (numerator u))) #'identity)))
             (bottom (term-tree 1 (funcall split (denominator u)) #'identity))
             (tree (if (eq bottom 1) top (list '/ (product-tree 1 (cdr top)) bottom))))
        (list :kept u (if (negative? u) (list '- tree) tree)))))

;; The number, the variables, and then the sums by degree.
(defun polynomial-factors (p)
  (let* ((common (common-term p))
         (number (abs (leading-number common)))
         (others (magnitude (polynomial-quotient p common)))
         (sums (or (cyclotomic-factors others)
                   (lifted-factors others)
                   (irreducible-factors others))))
    (append (and (not (eq number 1)) (list (cons number 1)))
            (ordered-factors (sorted-factors (append (leading-powers common) sums))))))

;;; Integers

(defun integer-factors (n)
  (let ((primes (gather ((factor . times) (prime-factors n 1))
                  (collect (prime (primes-of factor)) (cons prime times)))))
    (collect (prime (sort (remove-duplicates (collect ((prime . _) primes) prime)) #'<))
      (cons prime
            (fold (total 0) ((other . times) primes) (if (= other prime) (+ total times) total))))))

;; N is prime, or has no factor below 10000.
(defun primes-of (n)
  (when (> (integer-length n) 4000) (refuse "A FACTOR OF OVER 1200 DIGITS IS BEYOND FACTOR"))
  (if (or (< n 100000000) (probably-prime? n))
      (list n)
      (let ((factor (any (c (interval 1 100)) (pollard-rho n c))))
        (append (primes-of factor) (primes-of (quotient n factor))))))

;; Miller and Rabin's test, which with these bases is certain below 3*10**24.
(defun probably-prime? (n)
  (let ((odd (sub1 n))
        (twos 0))
    (while (evenp odd)
      (setq odd (quotient odd 2))
      (setq twos (add1 twos)))
    (all (base '(2 3 5 7 11 13 17 19 23 29 31 37 41))
      (let ((witness (power-modulo base odd n)))
        (or (= witness 1)
            (any (_ (interval 1 twos))
              (or (= witness (sub1 n))
                  (progn (setq witness (remainder (* witness witness) n)) nil))))))))

(defun power-modulo (base exponent n)
  (if (zerop exponent)
      1
      (let ((half (power-modulo base (quotient exponent 2) n)))
        (remainder (* half half (if (oddp exponent) base 1)) n))))

;; A proper factor of N from the sequence x**2+C, by Brent's method; NIL if it closes too soon.
(defun pollard-rho (n c)
  (let ((slow 2) (fast 2) (product 1) (steps 0) (factor 1)
        (patience (quotient 400000000 (max 100 (quotient (expt (integer-length n) 2) 150)))))
    (while (= factor 1)
      (when (> steps patience)
        (refuse "THE COMPOSITE NUMBER " n " HAS NO FACTOR SMALL ENOUGH TO FIND"))
      (setq steps (add1 steps))
      (setq fast (remainder (+ (* fast fast) c) n))
      (setq product (remainder (* product (- fast slow)) n))
      (when (zerop (logand steps (sub1 steps))) (setq slow fast))
      (when (or (< steps 2000) (zerop (logand steps 255))) (setq factor (gcd product n))))
    (and (< factor n) factor)))
