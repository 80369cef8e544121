;;; A method that divides by n-m says nothing about n=m. Where the parameters are integers the
;;; divisor can drop out of the answer, as it does from sin((n-m)*pi)/(n-m), and so hide the gap.

;; GENERAL, with a case for each zero of the DIVISORS at which it has a value but a wrong one.
;; It is what SOLVE made of the values PROBLEM, and SOLVE is called again for each case.
(defun with-exceptions (general divisors problem solve)
  (fold (value general) (factor (integer-divisors divisors))
    (let ((exception (exception-of factor)))
      (if-let (special (and exception (attempt (collect (u problem) (at-exception u exception)))))
        (let* ((claimed (attempt (at-exception general exception)))
               (found (and claimed (attempt (apply solve special)))))
          (cond ((equal claimed found) value)
                (found (list :if exception found value))
                (t (list :if (negation exception) value))))
        (if (or exception (member factor (integer-divisors (denominators-in general))))
            value
            (list :if (negation (list '= factor 0)) value))))))

(defun denominators-in (u) (collect (part (all-parts #'compoundp u)) (denominator part)))

;; The irreducible factors that may be 0 and hold only integers. One of a higher degree in a single
;; unknown has no rational root.
(defun integer-divisors (divisors)
  (remove-duplicates
   (gather (divisor (remove-duplicates divisors))
     (gather ((factor . _) (and (any (kernel (kernels divisor)) (whole? kernel))
                                (irreducible-factors (numerator divisor))))
       (and (all (kernel (kernels factor)) (whole? kernel))
            (memq 0 (signs factor))
            (or (cdr (kernels factor)) (exception-of factor))
            (list factor))))))

(defun whole? (u) (eq (integrality u) 1))

;; The equation kernel = value that makes FACTOR 0, if there is one that an integer can meet.
(defun exception-of (factor)
  (any (kernel (kernels factor))
    (when-let ((line (linear-in factor kernel))
               (root (and (rationalp (car line)) (opposite (ratio (cdr line) (car line))))))
      (and (not (eq (integrality root) 0)) (list '= kernel root)))))

(defun at-exception (u exception)
  (bind (_ kernel value) exception
    (canonical (if (variable? kernel)
                   (value-at u kernel value)
                   (evaluate (spliced-into u kernel value))))))
