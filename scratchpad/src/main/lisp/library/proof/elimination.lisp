;;; Whether linear constraints have a real solution, by Fourier-Motzkin elimination.
;;;
;;; A constraint (relator . u) compares with 0 a value of the first degree in all its kernels.
;;; Its relator is one of >, >=, = and :unequal.

;; The constraint is scaled, so that positive multiples of U give the same one.
(defun constraint (relator u)
  (cons relator (if (eq u 0) 0 (ratio u (magnitude (numeric-content u))))))

(defun contrary-constraint (relator u)
  (match relator
    ('> (cons '>= (negate u)))
    ('>= (cons '> (negate u)))
    ('= (cons :unequal u))
    (:unequal (cons '= u))))

;; Whether NEW can hold together with the CONSTRAINTS, which are known to have a solution.
(defun compatible? (new constraints) (consistent? (linked-constraints (list new) constraints)))

;; FOUND, and those of the OTHERS that a chain of shared unknowns leads to.
(defun linked-constraints (found others)
  (let* ((unknowns (constrained-unknowns found))
         (near (keep ((_ . u) others) (any (unknown (kernels u)) (member unknown unknowns)))))
    (if near
        (linked-constraints (append near found) (keep (other others) (not (memq other near))))
        found)))

(defun constrained-unknowns (constraints)
  (remove-duplicates (gather ((_ . u) constraints) (kernels u))))

;; Finitely many hyperplanes cover a convex set only if one of them does, so each :unequal is
;; tried by itself.
(defun consistent? (constraints)
  (let ((convex (keep ((relator . _) constraints) (not (eq relator :unequal)))))
    (and (feasible? convex)
         (all ((relator . u) constraints)
           (or (not (eq relator :unequal))
               (feasible? (cons (cons '> u) convex))
               (feasible? (cons (cons '> (negate u)) convex)))))))

;; Like CONSISTENT?, for constraints of which none is :unequal.
(defun feasible? (constraints)
  (let ((open (remove-duplicates (keep ((_ . u) constraints) (not (rationalp u))))))
    (cond ((any ((relator . u) constraints) (and (rationalp u) (not (holds? relator u 0)))) nil)
          ((null open) t)
          ((assq '= open) (feasible? (without-equation (cdr (assq '= open)) open)))
          (t (feasible? (without-unknown (cheapest-unknown open) open))))))

;; The CONSTRAINTS with one unknown of ZERO, a value that is 0, put in terms of the others.
(defun without-equation (zero constraints)
  (let* ((unknown (first (kernels zero)))
         (unit (ratio zero (coefficient zero unknown 1))))
    (collect ((relator . u) constraints)
      (constraint relator (subtract u (multiply (coefficient u unknown 1) unit))))))

;; What the INEQUALITIES say of the other unknowns: each lower bound is below each upper bound.
(defun without-unknown (unknown inequalities)
  (let ((upper (with-slope -1 unknown inequalities)))
    (append (with-slope 0 unknown inequalities)
            (gather ((low-relator . low) (with-slope 1 unknown inequalities))
              (collect ((high-relator . high) upper)
                (constraint (if (strict? low-relator) '> high-relator)
                            (subtract (multiply (coefficient low unknown 1) high)
                                      (multiply (coefficient high unknown 1) low))))))))

;; The INEQUALITIES in which the coefficient of UNKNOWN has the given SIGN.
(defun with-slope (sign unknown inequalities)
  (keep ((_ . u) inequalities) (memq sign (signs (coefficient u unknown 1)))))

;; The unknown whose elimination makes the fewest new inequalities.
(defun cheapest-unknown (inequalities)
  (let ((costs (collect (unknown (constrained-unknowns inequalities))
                 (cons (* (length (with-slope 1 unknown inequalities))
                          (length (with-slope -1 unknown inequalities)))
                       unknown))))
    (cdr (first (sort costs (lambda (a b) (< (car a) (car b))))))))
