;;; Nested radicals, and radicals below the line.

(require "sp1/scratchpad/library/numbers/complex-parts")
(require "sp1/scratchpad/library/tools/univariate")

(defconstant +highest-denested-degree+ 13)

(defun radicals-in (u) (all-parts #'root? u))

;; The root KERNEL with less nesting, or NIL.
(defun denested (kernel)
  (bind (_ base exponent) kernel
    (any ((degree . _) (and (radicals-in base) (prime-factors (denominator exponent) 1)))
      (when-let ((root (principal-among (candidate-roots base degree) base degree)))
        (on-kernels (lambda (inner) (or (and (root? inner) (denested inner)) inner))
                    (power root (multiply degree exponent)))))))

;; Values whose power of this prime DEGREE is U.
(defun candidate-roots (u degree)
  (keep (root (cond ((eq degree 2) (list (square-root-in-field u) (square-root-by-fourth-roots u)))
                    ((<= degree +highest-denested-degree+) (odd-roots-of-surd u degree))))
    (and root (same-value? (power root degree) u))))

;; Of the ROOTS of U and their opposites, the one that the radical sign means.
(defun principal-among (roots u degree)
  (any (root roots)
    (cond ((numeric? u)
           (find (signed (list root (negate root)))
             (eq (agree-numerically? signed (power u (ratio 1 degree)) nil) :same)))
          ((never-negative? (or (real-part-in-slacks root) root)) root)
          ((eq (cdr (complex-parts root)) 0) (absolute-value root)))))

;;; Square roots

;; A root that is in no other kernel of U, and of the highest degree among such.
(defun outermost-radical (u)
  (first (sort (keep (kernel (kernels u))
                 (and (root? kernel)
                      (all (other (remove kernel (kernels u))) (not (mentions? other kernel)))))
               (lambda (a b) (less? (third a) (third b))))))

;; A square root of U = a+s, where s is a multiple of a square root. If d**2 = a**2-s**2 has a
;; solution in the other radicals, it is p+s/(2*p), with p**2 = (a+d)/2.
(defun square-root-in-field (u)
  (if (null (radicals-in u))
      (either-root u)
      (when-let ((radical (outermost-radical u))
                 (line (and (eq (denominator (third radical)) 2) (linear-in u radical)))
                 (a (cdr line))
                 (s (subtract u a))
                 (d (square-root-in-field (formula "a**2-s**2")))
                 (p (and (all (other (radicals-in d))
                           (member other (remove radical (radicals-in u))))
                         (square-root-in-field (formula "(a+d)/2")))))
        (formula "p+s/(2*p)"))))

;; The root of 4+3*sqrt(2) is found from that of its product with sqrt(2).
(defun square-root-by-fourth-roots (u)
  (when-let ((term (and (numeric? u) (sum? u) (find (term (summands u)) (radicals-in term))))
             (surd (ratio term (numeric-content term)))
             (root (and (rationalp (power surd 2)) (square-root-in-field (multiply u surd)))))
    (ratio root (square-root surd))))

;;; Odd roots

;; Candidates for the Kth root of a sum of two terms whose squares are rational. A multiple of it
;; is a+s, with a rational and a**2-s**2 = n**k. Its root is then x+sqrt(x**2-n), where 2*x is a
;; rational solution of Dickson's equation D(2*x,n) = 2*a.
(defun odd-roots-of-surd (u k)
  (match (summands u)
    ((one other) :when (numbers? (list (power one 2) (power other 2)))
     (let* ((surd (ratio one (numeric-content one)))
            (n (formula "surd**(2*k)*(one**2-other**2)"))
            (scale (formula "surd**k*n**((k-1)/2)")))
       (gather (x (half-traces (multiply scale one) n k))
         (collect (sign '(1 -1)) (formula "(x+sign*sqrt(x**2-n))/(surd*n**((k-1)/(2*k)))")))))))

(defun half-traces (a n k)
  (let* ((x (fresh-variable))
         (equation (subtract (dickson-polynomial k (multiply 2 x) n) (multiply 2 a))))
    (gather ((factor . _) (irreducible-factors (numerator equation)))
      (and (eq (degree factor x) 1) (roots-of factor x)))))

;; p**K+q**K, where p+q = TRACE and p*q = NORM.
(defun dickson-polynomial (k trace norm)
  (car (fold (pair (cons trace 2)) (_ (interval 2 k))
         (cons (subtract (multiply trace (car pair)) (multiply norm (cdr pair))) (car pair)))))

;;; Denominators

;; U with no radical in its denominator, if that is a number; otherwise NIL.
(defun over-an-integer (u)
  (and (numeric? (denominator u))
       (all (kernel (kernels (denominator u))) (root? kernel))
       (find (form (rationalized-forms u)) (< (size-of form) (* 4 (size-of u))))))

;; A conjugate may be 0 where the denominator is not, so only a form without poles is listed.
(defun rationalized-forms (u)
  (let ((form (fold (u u) (_ (radicals-in (denominator u))) (without-outermost-radical-below u))))
    (and (fixp (denominator form)) (list form))))

;; The denominator is inverted modulo the polynomial that defines the radical.
(defun without-outermost-radical-below (u)
  (if-let (radical (outermost-radical (denominator u)))
    (let* ((x (fresh-variable))
           (bottom (polynomial-substitute (denominator u) (list (cons radical x))))
           (modulus (subtract (power x (denominator (third radical))) (second radical))))
      (multiply (numerator u) (polynomial-at (quotient-modulo 1 bottom modulus x) x radical)))
    u))
