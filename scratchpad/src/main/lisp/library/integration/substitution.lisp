;;; Derivative-divides: if the integrand is h(g)*g' for a part g of it, integrate h.
;;;
;;; Each candidate g is given a new variable y, and the integrand is divided by g'. Then x must be
;;; eliminated from the quotient, with the help of polynomial relations that hold when y = g, such
;;; as cos(x)**2+y**2-1 for y = sin(x). If no x is left, the quotient is h(y).

;; Pythagoras for the other kernels that go with y = f(x): f, the kernel, and a polynomial that is
;; 0.
(defconstant +companions+
  (parsed-table
   '((sin "cos(x)" "cos(x)**2+y**2-1") (cos "sin(x)" "sin(x)**2+y**2-1")
     (tan "sec(x)" "sec(x)**2-y**2-1") (sec "tan(x)" "tan(x)**2-y**2+1")
     (cot "csc(x)" "csc(x)**2-y**2-1") (csc "cot(x)" "cot(x)**2-y**2+1")
     (sinh "cosh(x)" "cosh(x)**2-y**2-1") (cosh "sinh(x)" "sinh(x)**2-y**2+1")
     (tanh "sech(x)" "sech(x)**2+y**2-1") (sech "tanh(x)" "tanh(x)**2+y**2-1"))))

(defconstant +inverses+
  (parsed-table '((log "e**x") (arcsin "sin(x)") (arccos "cos(x)") (arctan "tan(x)"))))

(defun by-substitution (u x)
  (any (g (substitution-candidates u x))
    (attempt (substituted u x g (lambda (y) (relations-for g y x))))))

;; (RELATIONS y) gives pairs (kernel . polynomial), each polynomial being 0 when y = G.
(defun substituted (u x g relations)
  (let ((y (fresh-variable))
        (rate (derivative g x)))
    (with-rules (list (cons y (sign-rules g)))
      (when-let ((h (and (not (eq rate 0))
                         (in-terms-of (ratio u rate) x g y (funcall relations y))))
                 (result (and (free-of? h x) (antiderivative h y))))
        (unwound (map-deep (lambda (kernel) (if (eq kernel y) g kernel)) result))))))

(defun sign-rules (g)
  (and (not (memq -1 (taking-as-real (signs g)))) (list (simple-rule '> 0))))

;; arctan(tan(u)) is u, but for a constant that is better without.
(defun unwound (u)
  (map-deep (lambda (kernel)
              (match kernel
                (('arctan ('tan angle)) angle)
                (('arctan ('cot angle)) (negate angle))
                (_ kernel)))
            u))

;;; What to try

;; The kernels and their arguments, the largest first. A linear one helps only if it is the only
;; one.
(defun substitution-candidates (u x)
  (let* ((parts (remove x (all-parts (lambda (part) (and (consp part) (not (free-of? part x)))) u)))
         (arguments (remove-duplicates (gather (part parts)
                                         (keep (inner (cdr part)) (not (free-of? inner x))))))
         (linear (keep (inner arguments) (and (not (structure? inner)) (linear-in inner x))))
         (roots (keep (part parts) (root? part))))
    (remove-duplicates
     (append (sort (keep (g (append (collect (part parts)
                                      (if (root? part) (finest-root part roots) part))
                                    (keep (inner arguments) (not (member inner linear)))
                                    (keep (bottom (list (denominator u)))
                                      (not (rational-in? bottom x)))))
                     (not (or (structure? g) (free-of? g x))))
                   (lambda (a b) (> (size-of a) (size-of b))))
             (and (not (cdr linear)) (remove x linear))
             (let ((k (common-degree (multiply u x) x))) (and (> k 1) (list (power x k))))))))

;; The root of which all roots of the same base are powers.
(defun finest-root (root roots)
  (list '** (second root)
        (apply #'greatest-common-divisor
               (collect (other (keep (other roots) (equal (second other) (second root))))
                 (third other)))))

;; The greatest k such that U is a function of x**k.
(defun common-degree (u x)
  (cond ((eq u x) 1)
        ((compoundp u)
         (fold (k (fold (k 0) ((n . _)
                               (append (coefficients (numerator u) x)
                                       (coefficients (denominator u) x))) (gcd k n)))
               (kernel (remove x (kernels u)))
           (gcd k (common-degree kernel x))))
        (t (fold (k 0) (part (subexpressions u)) (gcd k (common-degree part x))))))

;;; Writing the integrand in the new variable

(defun relations-for (g y x)
  (cond ((root? g) (relation-for (second g) (power y (reciprocal (third g))) x))
        ((compoundp g) (relation-for g y x))
        (t (gather ((name kernel zero) +companions+)
             (and (eq name (car g))
                  (let ((values (list (cons 'x (second g)) (cons 'y y))))
                    (list (cons (formula-value kernel values) (formula-value zero values)))))))))

;; That U is VALUE, as a polynomial in one of U's kernels.
(defun relation-for (u value x)
  (list (cons (first (dependent-kernels u x))
              (subtract (numerator u) (multiply value (denominator u))))))

(defun in-terms-of (u x g y relations)
  (let* ((inside (lambda (part) (in-terms-of part x g y relations)))
         (new-kernel (lambda (kernel)
                       (cond ((equal kernel g) y)
                             ((and (headed? kernel '**)
                                   (headed? g '**)
                                   (equal (second kernel) (second g))
                                   (rationalp (ratio (third kernel) (third g))))
                              (power y (ratio (third kernel) (third g))))
                             ((assoc kernel relations) kernel)
                             (t (rebuilt inside kernel))))))
    (cond ((free-of? u x) u)
          ((equal u g) y)
          (t (fold (v (if (compoundp u) (map-kernels new-kernel u) (funcall new-kernel u)))
                   ((kernel . zero) relations)
               (ratio (modulo (numerator v) zero kernel) (modulo (denominator v) zero kernel)))))))

;; y = log(g), y = arcsin(g) and the like, where g can be solved for.
(defun by-inverse (u x)
  (any (g (all-parts (lambda (part)
                       (and (consp part) (assq (car part) +inverses+) (linear-in (second part) x)))
                     u))
    (substituted u x g
                 (lambda (y)
                   (relation-for (second g)
                                 (formula-value (second (assq (car g) +inverses+))
                                                (list (cons 'x y)))
                                 x)))))
