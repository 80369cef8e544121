;;; Gosper's algorithm, with the undetermined multipliers that Zeilberger gave it.
;;;
;;; A term t is hypergeometric if t(k+1)/t(k) is rational. Write that ratio as a(k)/b(k) *
;;; c(k+1)/c(k), where no shift b(k+h) shares a factor with a(k). Gosper showed that a
;;; hypergeometric antidifference must then be t*b(k-1)*x(k)/c(k), for a polynomial x with
;;; a(k)*x(k+1) - b(k-1)*x(k) = c(k). The degree of x can be bounded, so its coefficients solve a
;;; linear system. If that has no solution, there is no such antidifference.

(require "sp1/scratchpad/library/summation/terms")
(require "sp1/scratchpad/library/tools/elimination")

(defconstant +highest-certificate-degree+ 100)

;; A hypergeometric G with G(k+1)-G(k) = U, or NIL if there is none.
(defun gosper-antidifference (u k)
  (when-let ((step (term-ratio u k))
             (solution (gosper-certificate step 1 nil k)))
    (bind ((rational product)) (dissimilar-parts u k)
      (multiply (in-lowest-terms (multiply (car solution) rational) k) product))))

;; For a term t whose ratio is STEP, and rational functions TARGET and r1, r2, ... in OTHERS, this
;; gives (R c1 c2 ...) such that (TARGET + c1*r1 + ...)*t is the difference of R*t, or else NIL.
(defun gosper-certificate (step target others k)
  (let* ((common (common-denominator (cons target others)))
         (form (gosper-form (multiply step (ratio common (shifted-term common k 1))) k)))
    (bind (a next-b c) form
      (let ((b (shifted-term next-b k -1))
            (sides (collect (r (cons target others)) (multiply c (multiply r common)))))
        (when-let ((solution (gosper-polynomial a b sides k)))
          (cons (ratio (multiply b (car solution)) (multiply c common)) (cdr solution)))))))

;; Polynomials (a b c) with STEP = a(k)/b(k) * c(k+1)/c(k), and no a(k), b(k+h) sharing a factor.
(defun gosper-form (step k)
  (let ((a (numerator step)) (b (denominator step)) (c 1))
    (each (h (dispersions a b k))
      (let ((common (index-gcd a (shifted-term b k h) k)))
        (when (> (degree-in common k) 0)
          (setq a (car (long-division a common k)))
          (setq b (car (long-division b (shifted-term common k (- h)) k)))
          (setq c (multiply c (product-of (first-terms common k (subtract k h) h)))))))
    (list a b c)))

;; The shifts h at which a(k) and b(k+h) may share a factor. Radicals can hide one from factoring.
(defun dispersions (a b k)
  (let* ((below (index-factors b k))
         (shifts (gather ((f . _) (index-factors a k))
                   (collect ((g . _) below) (polynomial-shift g f k)))))
    (sort (remove-duplicates
           (append (and (or (has-radicals? a) (has-radicals? b)) (interval 0 6))
                   (keep (h shifts) (and h (>= h 0)))))
          #'<)))

(defun index-gcd (a b k)
  (if (or (has-radicals? a) (has-radicals? b))
      (euclidean-gcd a b k)
      (polynomial-gcd (numerator a) (numerator b))))

;; The list (x c1 c2 ...) with a(k)*x(k+1) - b(k)*x(k) = p0 + c1*p1 + ... for the SIDES p, or NIL.
(defun gosper-polynomial (a b sides k)
  (let ((bound (gosper-degree a b (apply #'max (collect (p sides) (degree-in p k))) k)))
    (when-let ((unknowns
                (and (<= bound +highest-certificate-degree+)
                     (combination-giving
                      (first sides)
                      (append (collect (n (interval 0 bound)) (formula "a*(k+1)**n-b*k**n"))
                              (collect (p (rest sides)) (negate p)))
                      k))))
      (cons (sum-of (collect ((n . c) (zip (interval 0 bound) unknowns)) (formula "c*k**n")))
            (drop (add1 bound) unknowns)))))

;; A bound on the degree of x, when the right side has the degree RIGHT.
(defun gosper-degree (a b right k)
  (let ((n (max (degree-in a k) (degree-in b k)))
        (gap (subtract b a)))
    (max 0
         (if (vanishes? (coefficient gap k n))
             (let ((special (ratio (coefficient gap k (sub1 n)) (coefficient a k n))))
               (max (add1 (- right n)) (if (fixp special) special 0)))
             (- right n)))))

;; Multipliers free of K by which the POLYNOMIALS add up to TARGET, or NIL.
(defun combination-giving (target polynomials k)
  (let* ((columns (append polynomials (list target)))
         (width (length polynomials))
         (rows (collect (n (interval 0 (apply #'max (collect (p columns) (degree-in p k)))))
                 (collect (p columns) (coefficient p k n)))))
    (bind (pivots . others) (eliminate rows width)
      (and (all (row others) (vanishes? (last-item row)))
           (collect (column (interval 0 (sub1 width)))
             (if-let (row (cdr (assoc column pivots)))
               (ratio (last-item row) (nth column row))
               0))))))
