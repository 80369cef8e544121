;;; Roots of circular and hyperbolic forms, by a function of the angle as the new variable.

(require "sp1/scratchpad/library/integration/rationalizing/changes")

;; Each row has the family's sine, the new variable y as a function of the angle x, and then the
;; sine, the cosine and dy/dx in y and r. Last come the square of r in y, and r in x.
(defconstant +circular-substitutions+
  (parsed-table
   '((sin "sin(x)" "y" "r" "r" "1-y**2" "cos(x)")
     (sin "cos(x)" "r" "y" "-r" "1-y**2" "sin(x)")
     (sin "tan(x)" "y/r" "1/r" "1+y**2" "1+y**2" "1/cos(x)")
     (sin "tan(x/2)" "2*y/(1+y**2)" "(1-y**2)/(1+y**2)" "(1+y**2)/2" "1" "1")
     (sinh "sinh(x)" "y" "r" "r" "1+y**2" "cosh(x)")
     (sinh "cosh(x)" "r" "y" "r" "y**2-1" "sinh(x)")
     (sinh "tanh(x)" "y/r" "1/r" "1-y**2" "1-y**2" "1/cosh(x)")
     (sinh "e**x" "(y-1/y)/2" "(y+1/y)/2" "y" "1" "1"))))

;; The new variable Y is VALUE. The integrand is ABOVE where the COMPANION r is positive and so
;; equal to ROOT, and BELOW where it is negative.
(defrecord change y value root companion above below)

;; The substitution that leaves the simplest roots is tried first.
(defun by-circular-substitution (given x)
  (when-let ((u (and (varying-roots given x) (expanded-angles (with-identities (in-sines given)))))
             (changes (gather (family +families+) (family-changes u family x))))
    (any (change (take 3 (sort changes (lambda (a b) (< (change-cost a) (change-cost b))))))
      (attempt (changed-integral change)))))

(defun family-changes (u family x)
  (match (keep (angle (angles-of u family)) (not (free-of? angle x)))
    ((angle) :when (linear-in angle x)
     (gather ((sine . row) +circular-substitutions+)
       (when-let ((change (and (eq sine (family-sine family))
                               (attempt (circular-change u family angle row x)))))
         (list change))))))

(defun circular-change (u family angle row x)
  (let* ((y (fresh-variable))
         (at (lambda (n r)
               (formula-value (nth n row) (list (cons 'x angle) (cons 'y y) (cons 'r r)))))
         (root (square-root (funcall at 4 1)))
         (companion (funcall at 5 1))
         (integrand
          (lambda (r)
            (ratio (with-parts-replaced
                    (list (cons (list (family-sine family) angle) (funcall at 1 r))
                          (cons (list (family-cosine family) angle) (funcall at 2 r)))
                    u)
                   (multiply (funcall at 3 r) (derivative angle x)))))
         (above (funcall integrand root)))
    (and (free-of? above x)
         (make-change y (funcall at 0 1) root companion above
                      (if (known-positive? companion) above (funcall integrand (negate root)))))))

;; The degrees under the roots, with a heavy charge for a root within a root.
(defun change-cost (change)
  (let ((y (change-y change)))
    (fold (cost 0) (root (varying-roots (change-above change) y))
      (+ cost (if (rational-in? (second root) y) (branch-count (second root) y) 20)))))

(defun branch-count (u x)
  (fold (count 0) ((factor . _) (factors-in (rat-multiply (numerator u) (denominator u)) x))
    (+ count (degree factor x))))

;; The integrals for the two signs of the companion are joined by that sign.
(defun changed-integral (change)
  (let ((y (change-y change))
        (value (change-value change))
        (companion (change-companion change))
        (above (change-above change))
        (below (change-below change)))
    (when-let ((upper (with-rules (list (cons y (sign-rules value))) (antiderivative above y)))
               (lower (cond ((equal below above) upper)
                            ((equal below (negate above)) (negate upper))
                            (t (antiderivative below y)))))
      (let* ((size (ratio (absolute-value (numerator companion))
                          (absolute-value (denominator companion))))
             (sign (ratio size companion)))
        (unwound (with-parts-replaced (list (cons y value) (cons (change-root change) size))
                                      (formula "(upper+lower+sign*(upper-lower))/2")))))))
