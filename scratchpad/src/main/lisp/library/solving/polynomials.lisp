;;; All the complex roots of a polynomial in one unknown, by radicals and circular functions.
;;; A method takes a monic polynomial with no repeated root, and gives NIL if it does not apply.

(require "sp1/scratchpad/library/tools/univariate")
(require "sp1/scratchpad/library/solving/checking")
(require "sp1/scratchpad/library/solving/formulas")

;; Each root once. Refused if some cannot be found.
(defun polynomial-roots (u x)
  (let* ((p (with-true-degree (numerator u) x))
         (factors (collect ((factor . _) (factors-in p x)) factor))
         (split (collect (factor factors) (roots-by-real-factors factor x))))
    (take-for-nonzero (leading-coefficient p x))
    (remove-duplicates
     (or (and (memq nil split) (> (degree-in p x) 0) (binomial-roots (monic p x) x))
         (gather ((factor . roots) (zip factors split)) (or roots (unsplit-roots factor x)))))))

(defun roots-by-real-factors (p x)
  (and (> (degree-in p x) 0)
       (gather (part (attempt (real-factors p x))) (roots-of part x))))

(defun unsplit-roots (p x)
  (and (> (degree-in p x) 0)
       (let ((q (monic p x)))
         (or (any (method '(roots-over-radicals shifted-binomial-roots roots-of-binomial-factor
                            decomposed-roots palindromic-roots cubic-roots quartic-roots))
               (funcall method q x))
             (refuse "SOLVE HAS NO FORMULA FOR THE ROOTS OF " p)))))

;;; Factors whose coefficients have radicals

;; As in Trager's method, Q shares a factor with each factor of its norm.
(defun roots-over-radicals (q x)
  (when-let ((factor (and (any (kernel (kernels q)) (root? kernel))
                          (attempt-within 10000000 (factor-from-norm q x)))))
    (append (polynomial-roots factor x) (polynomial-roots (car (long-division q factor x)) x))))

(defun factor-from-norm (q x)
  (any ((factor . _) (irreducible-factors (norm-over-roots (numerator q))))
    (let ((common (euclidean-gcd factor q x)))
      (and (> (degree-in common x) 0) (< (degree-in common x) (degree-in q x)) common))))

;;; Binomials and roots of unity

(defun binomial-roots (q x)
  (let ((n (degree-in q x))
        (c (coefficient q x 0)))
    (and (equal q (add (power x n) c)) (all-nth-roots (opposite c) n))))

(defun shifted-binomial-roots (q x) (roots-when-depressed #'binomial-roots q x))

;; A factor of x**n - c, such as a cyclotomic polynomial, has some of the roots of c.
(defun roots-of-binomial-factor (q x)
  (when-let ((binomial (attempt-within 5000000 (binomial-multiple q x)))
             (roots (keep (root (binomial-roots binomial x))
                      (eq (numerical-verdict q (list (cons x root))) :same))))
    (and (eq (length roots) (degree-in q x)) roots)))

(defun binomial-multiple (q x)
  (let ((left 1))
    (any (n (interval 1 (* 6 (degree-in q x))))
      (setq left (modulo (multiply left x) q x))
      (and (eq (degree-in left x) 0) (subtract (power x n) left)))))

;;; Polynomials in a polynomial, or in x + 1/x

(defun decomposed-roots (q x)
  (let ((n (degree-in q x)))
    (any (m (reverse (interval 2 (quotient n 2))))
      (when-let ((inner (and (zerop (remainder n m)) (inner-component q m x)))
                 (outer (outer-component q inner x)))
        (gather (value (polynomial-roots outer x)) (polynomial-roots (subtract inner value) x))))))

;; Kozen and Landau: the only monic h of degree M with h(0) = 0 for which Q may be g(h).
(defun inner-component (q m x)
  (let* ((n (degree-in q x))
         (times (quotient n m)))
    (fold (h (power x m)) (k (interval 1 (sub1 m)))
      (add h (multiply (ratio (coefficient (subtract q (power h times)) x (- n k)) times)
                       (power x (- m k)))))))

;; The g for which Q is g(H), or NIL.
(defun outer-component (q h x)
  (if (eq (degree-in q x) 0)
      q
      (bind (whole . left) (long-division q h x)
        (when-let ((higher (and (eq (degree-in left x) 0) (outer-component whole h x))))
          (add (multiply higher x) left)))))

(defun palindromic-roots (q x)
  (let ((n (degree-in q x)))
    (and (evenp n)
         (all (k (interval 0 n)) (equal (coefficient q x k) (coefficient q x (- n k))))
         (gather (y (polynomial-roots (folded-palindrome q (quotient n 2) x) x))
           (roots-of (formula "x**2-y*x+1") x)))))

;; The g for which Q is x**M * g(x + 1/x).
(defun folded-palindrome (q m x)
  (let ((before 2) (current x))
    (fold (g (coefficient q x m)) (k (interval 1 m))
      (let ((term (multiply (coefficient q x (+ m k)) current))
            (next (subtract (multiply x current) before)))
        (setq before current)
        (setq current next)
        (add g term)))))

;;; Cubics and quartics

;; The roots that METHOD finds once a shift has removed the second term of Q.
(defun roots-when-depressed (method q x)
  (let* ((n (degree-in q x))
         (shift (ratio (coefficient q x (sub1 n)) n)))
    (collect (root (funcall method (polynomial-at q x (subtract x shift)) x))
      (if (bracketed? root)
          (in-brackets (subtract root (in-brackets shift)))
          (subtract root shift)))))

(defun cubic-roots (q x) (and (eq (degree-in q x) 3) (roots-when-depressed #'cardano-roots q x)))
(defun quartic-roots (q x) (and (eq (degree-in q x) 4) (roots-when-depressed #'ferrari-roots q x)))

;; x**4+p*x**2+q*x+r is a product of two quadratics, given a root z of the resolvent cubic.
(defun ferrari-roots (quartic x)
  (let ((p (coefficient quartic x 2))
        (q (coefficient quartic x 1))
        (r (coefficient quartic x 0)))
    (if (vanishes? q)
        (gather (square (roots-of (formula "x**2+p*x+r") x)) (all-nth-roots square 2))
        (let* ((*bracketed-degrees* (and (memq 4 *bracketed-degrees*) '(3)))
               (zs (polynomial-roots (formula "x**3+2*p*x**2+(p**2-4*r)*x-q**2") x))
               (z (or (find (z zs)
                        (and (not (bracketed? z)) (plainly-real? z) (known-positive? z)))
                      (first zs))))
          (if (bracketed? z)
              (bracketed-ferrari-roots z (in-brackets p) (in-brackets q))
              (gather (s (all-nth-roots z 2))
                (collect (w (all-nth-roots (formula "-z-2*p-2*q/s") 2)) (formula "(s+w)/2"))))))))

(defun bracketed-ferrari-roots (z p q)
  (gather (sign '(1 -1))
    (let* ((s (multiply sign (bracketed-root z 2)))
           (slope (in-brackets (ratio q s)))
           (w (bracketed-root (subtract (multiply -2 (add p slope)) z) 2)))
      (list (ratio (add s w) 2) (ratio (subtract s w) 2)))))
