;;; Factoring a**n-b**n and a**n+b**n into cyclotomic polynomials.
;;;
;;; These split into so many factors modulo any prime that the general method is slowest on them.

;; Pairs (factor . 1) if P is the sum or difference of two coprime products of kernels; else NIL.
(defun cyclotomic-factors (p)
  (match (and (eq (term-count p) 2) (eq (common-term p) 1) (terms p))
    ((left right) :when (and (eq (leading-number left) 1) (memq (leading-number right) '(1 -1)))
     (let* ((n (fold (n 0) ((_ . times) (append (leading-powers left) (leading-powers right)))
                 (gcd n times)))
            (a (term-root left n))
            (b (term-root right n)))
       (collect (order (if (negative? right)
                           (divisors n)
                           (keep (order (divisors (* 2 n))) (not (zerop (remainder n order))))))
         (cons (magnitude (cyclotomic order a b)) 1))))))

(defun term-root (term n)
  (rat-product (collect ((kernel . times) (leading-powers term))
                 (rat-power kernel (quotient times n)))))

(defun divisors (n)
  (fold (found '(1)) ((prime . times) (integer-factors n))
    (gather (divisor found) (collect (k (interval 0 times)) (* divisor (expt prime k))))))

;; The cyclotomic polynomial of ORDER in a/b, cleared of its denominator. For a prime p, that of
;; order m*p is that of order m in (a/b)**p, over that of order m in a/b unless p divides m.
(defun cyclotomic (order a b)
  (if (eq order 1)
      (rat-add a (negate b))
      (let* ((prime (caar (integer-factors order)))
             (lower (quotient order prime))
             (stretched (cyclotomic lower (rat-power a prime) (rat-power b prime))))
        (if (zerop (remainder lower prime))
            stretched
            (polynomial-quotient stretched (cyclotomic lower a b))))))
