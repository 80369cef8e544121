;;; The exceptions to a generic answer.
;;;
;;; A method that divides by a pivot, or by a leading coefficient, takes it for nonzero. General
;;; position excuses that where it is 0 only at isolated values of a real parameter. Where an
;;; integer, a floor or an absolute value can make it 0, the method is run again for that case.

;; What the method in hand has taken for nonzero, or NIL outside BY-CASES.
(defvar *taken-for-nonzero* nil)

(defun take-for-nonzero (u) (when *taken-for-nonzero* (push u *taken-for-nonzero*)) t)

;; Whether U holds something that moves in steps: an integer unknown, a floor or an IF.
(defun stepwise? (u)
  (find-part (lambda (part)
               (or (headed? part :if)
                   (and (or (variable? part) (form? part)) (eq (integrality part) 1))))
             u))

;; Whether the polynomial P may be 0 on more than a thin set. It is not 0 in disguise.
(defun may-vanish-thickly? (p)
  (let ((absval (first (kernels-headed p 'absval))))
    (cond ((fixp p) (eq p 0))
          ((not (and (or absval (stepwise? p)) (memq 0 (signs p)))) nil)
          (absval (any (sign '(1 -1))
                    (may-vanish-thickly?
                     (numerator (replace-kernels
                                 (list (cons absval (multiply sign (second absval)))) p)))))
          (t (if-let (kernel (find (kernel (outermost-kernels p)) (not (stepwise? kernel))))
               (all ((_ . part) (coefficients p kernel)) (may-vanish-thickly? part))
               (any ((factor . _) (irreducible-factors p)) (may-have-whole-root? factor)))))))

(defun outermost-kernels (p) (keep (kernel (kernels p)) (outermost? kernel p)))

(defun may-have-whole-root? (factor)
  (match (kernels factor)
    ((kernel) :when (eq (integrality kernel) 1)
     (and (memq 0 (signs factor)) (fixp (cdr (isolated-kernel factor)))))
    (_ t)))

;; A pair (kernel . value) that makes the polynomial P zero, or else (NIL).
(defun isolated-kernel (p)
  (or (any (kernel (outermost-kernels p))
        (and (eq (degree p kernel) 1)
             (fixp (coefficient p kernel 1))
             (cons kernel (subtract kernel (ratio p (coefficient p kernel 1))))))
      (list nil)))

;;; Radicals

(defun outermost? (kernel p)
  (all (other (kernels p)) (or (equal other kernel) (not (mentions? other kernel)))))

;; A multiple of P that lacks the ROOT: the product of its conjugates.
(defun norm-over-root (p root)
  (let ((y (fresh-variable)))
    (numerator (resultant-of (subtract (power y (denominator (third root))) (second root))
                             (polynomial-substitute p (list (cons root y)))
                             y))))

(defun norm-over-roots (p)
  (if-let (root (find (kernel (kernels p)) (and (root? kernel) (outermost? kernel p))))
    (norm-over-roots (norm-over-root p root))
    p))

;;; Cases

;; What METHOD gives for ROWS, which are lists of scalars, with an IF for each exception that would
;; not show as a division by zero. Both give NIL where there is no value.
(defun by-cases (method rows)
  (let* ((*taken-for-nonzero* '(1))
         (generic (funcall method rows)))
    (fold (value generic) (factor (exceptional-factors *taken-for-nonzero*))
      (if (divides-by? generic factor) value (with-case factor method rows generic value)))))

(defun exceptional-factors (values)
  (remove-duplicates
   (gather (u (keep (u (remove-duplicates values)) (may-vanish-thickly? (numerator u))))
     (keep (factor (collect ((factor . _) (irreducible-factors (without-roots u))) factor))
       (may-vanish-thickly? factor)))))

;; A polynomial that is 0 wherever U is, and has no radical if that can be managed.
(defun without-roots (u)
  (let ((norm (norm-over-roots (numerator u)))) (if (eq norm 0) (numerator u) norm)))

(defun divides-by? (u factor)
  (find-part (lambda (part) (and (compoundp part) (polynomial-quotient (denominator part) factor)))
             u))

;; OTHERWISE, but for the case that FACTOR is 0. A case that has no value gets no branch.
(defun with-case (factor method rows generic otherwise)
  (bind (kernel . value) (isolated-kernel factor)
    (let ((condition (if kernel (list '= kernel value) (list '= factor 0)))
          (there (lambda (u) (map-deep (lambda (part) (if (equal part kernel) value part)) u))))
      (match (and kernel
                  (attempt (list (by-cases method (collect (row rows)
                                                    (collect (u row) (funcall there u)))))))
        ((special) :when (and special generic (equal special (attempt (funcall there generic))))
         otherwise)
        ((special) :when special `(:if ,condition ,special ,@(and otherwise (list otherwise))))
        (_ :when otherwise `(:if (:not ,condition) ,otherwise))
        (nil (refuse-undecided (list :not condition)))))))
