;;; Z-transforms. Here the transform of y<0>, y<1>, ... is the sum of y<n>/s**(n+1), so y<n> is
;;; the sum of the residues of s**n times the transform.

(require "sp1/scratchpad/library/solving/solving")

(defun shifted-by (u n steps) (value-at u n (add n steps)))
(defun sequence-term (u n index) (with-identities (value-at u n index)))

;; For a product of a power of n, an exponential, and at most one sine or cosine. Otherwise NIL.
(defun z-transform (term n s)
  (let* ((wave (find (kernel (dependent-kernels (numerator term) n))
                 (or (headed? kernel 'sin) (headed? kernel 'cos))))
         (line (and wave (linear-in (second wave) n)))
         (size (if line (ratio term wave) term))
         (r (ratio (shifted-by size n 1) size)))
    (cond ((> (degree-in term n) 0)
           (when-let ((g (z-transform (ratio term n) n s)))
             (opposite (derivative (multiply s g) s))))
          ((not (free-of? r n)) nil)
          (line (let ((c (with-identities (elementary 'cos (car line))))
                      (now (sequence-term term n 0))
                      (before (sequence-term term n -1)))
                  (formula "(now*s-r**2*before)/(s**2-2*r*c*s+r**2)")))
          (t (ratio (sequence-term term n 0) (subtract s r))))))

;; Term N of the sequence whose transform is U, a rational function that tends to 0.
(defun inverse-z-transform (u s n)
  (sum-of (collect (fraction (cdr (partial-fractions u s))) (pole-term fraction s n))))

;; A pole at 0 gives single terms. Hermite's reduction lowers any other that is repeated.
(defun pole-term (fraction s n)
  (bind (top factor times) fraction
    (cond ((eq top 0) 0)
          ((vanishes? (coefficient factor s 0))
           (sum-of (collect (k (interval 1 times))
                     (multiply (ratio (coefficient top s (- times k))
                                      (power (leading-coefficient factor s) times))
                               (simplified `(:if (= ,n ,(sub1 k)) 1 0))))))
          ((> times 1)
           (bind (c . lower) (hermite-step fraction s)
             (subtract (pole-term lower s n)
                       (multiply n (pole-term (cons (over-s c lower s) (rest lower)) s n)))))
          (t (let ((residue (quotient-modulo top (slope-of factor s) factor s)))
               (sum-of (collect ((mode . weight) (modes factor residue s n))
                         (multiply weight mode))))))))

;; C/s, modulo the denominator of the fraction. It keeps each angle a multiple of n and not of n-1.
(defun over-s (c fraction s) (quotient-modulo c s (power (second fraction) (third fraction)) s))

;; Pairs (mode . weight). The modes are the Nth powers of the roots of FACTOR, with a cosine and a
;; sine for a conjugate pair. With their weights they add up to RESIDUE*s**n over all the roots.
(defun modes (factor residue s n)
  (gather (part (or (attempt (real-factors factor s)) (list factor)))
    (match (and (eq (degree-in part s) 2) (polar-roots part s))
      ((r angle height)
       (let ((line (modulo residue part s)))
         (list (cons (formula "r**n*cos(n*angle)")
                     (multiply 2 (polynomial-at line s (ratio (coefficient part s 1) -2))))
               (cons (formula "r**n*sin(n*angle)")
                     (product-of (list -2 height (coefficient line s 1)))))))
      (nil (collect (root (or (attempt (within-solving-work (lambda () (polynomial-roots part s))))
                              (refuse "NO FORMULA WAS FOUND FOR THE CHARACTERISTIC ROOTS")))
             (cons (power root n) (polynomial-at residue s root)))))))

;; (modulus angle imaginary-part) of a root of the monic quadratic Q, if its roots are conjugate.
(defun polar-roots (q s)
  (let* ((a (ratio (coefficient q s 1) -2))
         (c (coefficient q s 0))
         (r (either-root c))
         (cosine (ratio a r)))
    (cond ((headed? cosine 'cos)
           (list r (second cosine)
                 (ratio (formula "(c-a**2)/r")
                        (with-identities (elementary 'sin (second cosine))))))
          ((eq a 0) (and (not (seems-negative? c)) (known-real? c) (list r (formula "pi/2") r)))
          ((and (known-real? a) (known-real? c) (holds? '<= (discriminant q s) 0))
           (list (square-root c) (with-identities (formula "arccos(a/sqrt(c))"))
                 (formula "sqrt(c-a**2)"))))))
