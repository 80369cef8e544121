;;; Polynomial systems with finitely many solutions.

(require "sp1/scratchpad/library/solving/groebner")
(require "sp1/scratchpad/library/solving/polynomials")

;; The points at which the POLYNOMIALS are 0, and the DIVISORS are not.
(defun system-solutions (polynomials unknowns divisors)
  (each (p polynomials) (check-polynomial p unknowns))
  (keep (point (distinct-points
                (gather (basis (split-bases (saturated-basis polynomials unknowns divisors)
                                            unknowns))
                  (basis-points basis unknowns))))
    (confirm-solution polynomials point)
    (clear-of-poles? divisors point)))

(defun basis-polynomials (basis) (collect (g basis) (generator-polynomial g)))

;; Rabinowitsch's trick removes any curve on which a divisor is 0.
(defun saturated-basis (polynomials unknowns divisors)
  (fold (basis (groebner-basis polynomials unknowns))
        (divisor (keep (p divisors) (all (x unknowns) (or (free-of? p x) (polynomial-in? p x)))))
    (if (finite-basis? basis unknowns)
        basis
        (let* ((y (fresh-variable))
               (wider (groebner-basis (cons (formula "y*divisor-1") (basis-polynomials basis))
                                      (cons y unknowns))))
          (groebner-basis (keep (p (basis-polynomials wider)) (free-of? p y)) unknowns)))))

;; There are finitely many solutions if a power of each unknown alone leads a generator.
(defun finite-basis? (basis unknowns)
  (all (place (interval 0 (sub1 (length unknowns))))
    (any (g basis) (all (n (replace-nth place 0 (generator-monomial g))) (zerop n)))))

;; Bases that share out the solutions, and in which no generator has a proper factor.
(defun split-bases (basis unknowns)
  (unless (finite-basis? basis unknowns) (refuse "THE EQUATIONS HAVE INFINITELY MANY SOLUTIONS"))
  (let ((polynomials (basis-polynomials basis)))
    (if-let (factors (any (p polynomials) (proper-factors p unknowns)))
      (gather (factor factors)
        (split-bases (groebner-basis (cons factor polynomials) unknowns) unknowns))
      (and (not (equal polynomials '(1))) (list basis)))))

(defun proper-factors (p unknowns)
  (let ((factors (keep ((factor . _) (irreducible-factors (numerator p)))
                   (any (x unknowns) (> (degree factor x) 0)))))
    (and factors
         (or (rest factors) (> (cdar factors) 1))
         (collect ((factor . _) factors) factor))))

;; Back substitution, from the last unknown to the first.
(defun basis-points (basis unknowns)
  (fold (points '(nil)) (place (reverse (interval 0 (sub1 (length unknowns)))))
    (let ((x (nth place unknowns))
          (level (keep ((monomial _) basis)
                   (and (all (n (take place monomial)) (zerop n)) (> (nth place monomial) 0)))))
      (gather (point points)
        (collect (root (extending-roots (basis-polynomials level) x point))
          (cons (cons x (if (bracketed? root) (in-brackets root) root)) point))))))

;; Gianni and Kalkbrener: the lowest polynomial that keeps its degree in X at the point decides.
(defun extending-roots (polynomials x point)
  (let ((p (find (p polynomials)
             (not (vanishes? (replace-kernels point (leading-coefficient p x)))))))
    (take-for-nonzero (replace-kernels point (leading-coefficient p x)))
    (if (eq (degree-in p x) 1)
        (roots-of (replace-kernels point p) x)
        (polynomial-roots (replace-kernels point p) x))))

(defun distinct-points (points)
  (fold (kept nil) (point points)
    (if (any (other kept) (all (((_ . a) . (_ . b)) (zip point other)) (same-number? a b)))
        kept
        (append kept (list point)))))
