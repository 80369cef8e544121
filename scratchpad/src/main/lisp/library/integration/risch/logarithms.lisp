;;; The logarithmic part of an integral: the residues by Lazard, Rioboo and Trager, and Rioboo's
;;; real form, whose arctangents are continuous.
;;;
;;; The integral of top/p is the sum of c*log(v-r) over the roots r of P, where the residue c is
;;; top/p' at r. The residues are the roots z of the resultant of P and top-z*p', and must be
;;; constants. Roots with the same residue share one logarithm, whose argument is the subresultant
;;; of that degree. So only the residues need be found, and never the roots of P.

(require "sp1/scratchpad/library/integration/risch/fields")
(require "sp1/scratchpad/library/tools/subresultants")

;; (logarithms . polynomial), where TOP/P is the derivative of the first plus the second.
;; P is irreducible and not special.
(defun residue-reduction (top p tower)
  (let* ((v (top-variable tower))
         (slope (tower-derivative p tower))
         (residue (quotient-modulo top slope p v)))
    (cond ((tower-constant? residue tower)
           (let ((argument (balanced-argument p tower)))
             (cons (multiply residue (elementary 'log argument))
                   (car (long-division
                         (subtract top (product-of
                                        (list residue p (logarithmic-derivative argument tower))))
                         p v)))))
          ((eq (degree-in residue v) 0) (no-elementary-integral))
          (t (cons (conjugate-logarithms top p residue tower)
                   (subtract (car (long-division top p v)) (residue-excess residue p tower)))))))

;; A polynomial in a tangent is scaled so as to stay finite where the tangent is not.
(defun balanced-argument (p tower)
  (let ((n (degree-in p (top-variable tower))))
    (if (and (eq (top-kind tower) 'tan) (evenp n))
        (ratio p (power (special-polynomial tower) (quotient n 2)))
        p)))

;; The polynomial part of the derivative of the sum of residue*log(v-root) over the roots of P.
(defun residue-excess (residue p tower)
  (let ((v (top-variable tower)))
    (car (long-division (multiply (top-rate tower) (modulo (multiply residue (slope-of p v)) p v))
                        p v))))

;; The residues must be constants. Where P has constant roots, they may serve as well as those.
(defun conjugate-logarithms (top p residue tower)
  (let* ((v (top-variable tower))
         (z (fresh-variable))
         (slope (tower-derivative p tower))
         (pencil (numerator (modulo (formula "top-z*slope") p v)))
         (chain (collect (u (subresultant-chain (numerator p) pencil v)) (reduced u)))
         (classes (factors-in (first chain) z))
         (at-root (lambda (u) (polynomial-at u v z)))
         (constant-roots (tower-constant? (funcall at-root (monic p v)) tower))
         (by-residues (lambda (method)
                        (sum-or-nil (collect ((m . times) classes)
                                      (funcall method z (residue-argument chain times m z v)
                                               (numerator (monic m z)) z v))))))
    (unless (all ((m . _) classes) (tower-constant? (monic m z) tower)) (no-elementary-integral))
    (if constant-roots
        (or (and (> (cdar classes) 1) (funcall by-residues #'real-logarithms))
            (real-logarithms (funcall at-root residue) (subtract v z) (funcall at-root p) z v)
            (summed-logarithms (funcall at-root (shorter-of residue (ratio top slope) tower))
                               (subtract v z) (funcall at-root p) z v))
        (or (funcall by-residues #'real-logarithms) (funcall by-residues #'summed-logarithms)))))

;; Of two forms of a residue, the second is taken if it is shorter and has constant coefficients.
(defun shorter-of (residue other tower)
  (if (and (tower-constant? other (rest tower)) (< (size-of other) (size-of residue)))
      other
      residue))

;; The monic polynomial in V, of the given DEGREE, at whose roots the residue is the root Z of M.
(defun residue-argument (chain degree m z v)
  (let* ((whole (numerator (find (p (rest chain)) (eq (degree-in p v) degree))))
         (primitive (ratio whole (free-factor whole v))))
    (quotient-modulo primitive (leading-coefficient primitive v) m z)))

;;; The sum of c*log(s) over the roots Z of M

(defun summed-logarithms (c s m z _)
  (bind (constant . varying) (split-constant c z)
    (multiply constant (list 'open-rootsum (multiply varying (elementary 'log s)) z m))))

;; NIL if the roots are not found in radicals. A parameter that only scales them is taken out.
(defun real-logarithms (c s m z v)
  (let* ((sum (coefficient (monic m z) z (sub1 (degree-in m z))))
         (scale (if (eq sum 0) 1 (ratio sum (numeric-content sum))))
         (scaled (lambda (u) (polynomial-at u z (multiply scale z))))
         (plain (monic (funcall scaled m) z)))
    (if (equal (kernels plain) (list z))
        (logarithms-by-factors (funcall scaled c) (funcall scaled s) plain z v)
        (logarithms-by-factors c s m z v))))

(defun logarithms-by-factors (c s m z v)
  (when-let ((factors (and (<= (degree-in m z) 12) (real-factors m z))))
    (sum-of (collect (factor factors)
              (if (and (eq (degree-in factor z) 2) (seems-negative? (discriminant factor z)))
                  (conjugate-pair (modulo c factor z) (modulo s factor z) factor z v)
                  (sum-of (collect (root (roots-of factor z))
                            (multiply (polynomial-at c z root)
                                      (monic-logarithm (polynomial-at s z root) v)))))))))

(defun monic-logarithm (s v)
  (elementary 'log (if (numeric? (denominator s)) (primitive-part s) (monic s v))))

;; The roots of the monic quadratic Q are centre + i*height and its conjugate. C and S are linear.
(defun conjugate-pair (c s q z v)
  (let* ((centre (ratio (coefficient q z 1) -2))
         (square (ratio (discriminant q z) -4))
         (height (either-root square))
         (a (polynomial-at s z centre))
         (b (coefficient s z 1)))
    (add (multiply (polynomial-at c z centre) (monic-logarithm (formula "a**2+square*b**2") v))
         (product-of (list 2 (coefficient c z 1) height
                           (continuous-arctangent a b height square v))))))

;; Rioboo's sum of arctangents of polynomials, with the derivative of arctan(a/(height*b)).
;; SQUARE is that of HEIGHT. A and B are coprime, and A has the higher degree. An A that is never 0
;; can stand below the line as it is.
(defun continuous-arctangent (a b height square v)
  (cond ((known-positive? a) (formula "-arctan(height*b/a)"))
        ((eq (degree-in b v) 0) (elementary 'arctan (ratio (ratio a b) height)))
        (t (let* ((d (quotient-modulo 1 b a v))
                  (c (car (long-division (multiply b d) a v))))
             (add (elementary 'arctan (ratio (formula "a*d+square*b*c") height))
                  (continuous-arctangent d c height square v))))))
