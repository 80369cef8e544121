;;; The exceptions to a generic answer.
;;;
;;; A method that divides by a pivot, or by a leading coefficient, takes it for nonzero. General
;;; position excuses that where it is 0 only at isolated values of a real parameter. Where an
;;; integer, a floor or an absolute value can make it 0, the method is run again for that case.

(require "sp1/scratchpad/library/tools/rewriting")

;; What the method in hand has taken for nonzero, or NIL outside BY-CASES.
(defvar *taken-for-nonzero* nil)

(defun take-for-nonzero (u) (when *taken-for-nonzero* (push u *taken-for-nonzero*)) t)

(defun moves-in-steps? (u)
  (or (and (variable? u) (eq (integrality u) 1))
      (logical? u)
      (and (consp u) (memq (car u) '(floor ceiling // :if)))))

;; Whether U holds something that moves in steps, or a form whose values are integers.
(defun discrete? (u)
  (find-part (lambda (part)
               (or (moves-in-steps? part) (and (form? part) (eq (integrality part) 1))))
             u))

(defun beyond-general-position? (u) (or (kernels-headed u 'absval) (discrete? u)))

;; Whether the polynomial P may be 0 on more than a thin set. It is not 0 in disguise.
(defun may-vanish-thickly? (p)
  (let ((absval (first (kernels-headed p 'absval))))
    (cond ((fixp p) (eq p 0))
          ((not (and (beyond-general-position? p) (memq 0 (signs p)))) nil)
          (absval (any ((_ . u) (either-side p absval)) (may-vanish-thickly? (numerator u))))
          (t (if-let (kernel (find (kernel (outermost-kernels p)) (not (discrete? kernel))))
               (all ((_ . part) (coefficients p kernel)) (may-vanish-thickly? part))
               (any ((factor . _) (irreducible-factors p)) (may-have-whole-root? factor)))))))

;; For each value that the kernel ABSVAL may have, the pair of it and what P then is.
(defun either-side (p absval)
  (collect (inner (list (second absval) (opposite (second absval))))
    (cons inner (replace-kernels (list (cons absval inner)) p))))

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

;; A scripted form in U that is not the form X as written, but is for some values of the scripts.
(defun look-alike (u x)
  (and (form? x) (find (kernel (remove x (kernels u))) (coincidence kernel x))))

;;; Common factors

;; Whether polynomials that have no common factor as they are written can gain none, as n and 2 do
;; for an even n, or x**n and x, and cannot cancel any of the COMMON factor that was taken out.
(defun stay-coprime? (polynomials common)
  (and (all ((_ _ exponent) (kernels-headed (denominator common) '**)) (rationalp exponent))
       (not (any (p polynomials) (may-cancel? p common)))
       (or (any (p polynomials) (memq p '(1 -1)))
           (and (not (any-pair? #'may-hide-factor? polynomials))
                (or (not (any (p polynomials) (beyond-general-position? p)))
                    (any-pair? #'always-coprime? polynomials))))))

(defun any-pair? (test items) (any (p items) (any (q (remove p items)) (funcall test p q))))

;; Whether P has a power that a negative exponent would turn into a divisor of COMMON.
(defun may-cancel? (p common)
  (any ((_ base exponent) (kernels-headed p '**))
    (and (not (rationalp exponent)) (mentions? common base) (memq -1 (signs exponent)))))

;; A root or a symbolic power is related to its base, as in x-sqrt(2) and x**2-2.
(defun may-hide-factor? (p q)
  (any ((_ base exponent) (kernels-headed p '**))
    (cond ((euler? base) nil)
          ((numbers? (list base exponent))
           (any (x (kernels q)) (and (variable? x) (eq (resultant-of p q x) 0))))
          (t (or (and (sum? p) (not (rationalp exponent)) (not (fixp q)))
                 (not (eq (polynomial-gcd (numerator base) (numerator q)) 1)))))))

;; The resultant is a combination of the two, so it is a multiple of each common factor.
(defun always-coprime? (p q)
  (let* ((unknowns (remove-duplicates (append (kernels p) (kernels q))))
         (continuous (keep (x unknowns) (not (discrete? x))))
         (parts (fold (parts (list p q)) (x continuous)
                  (gather (u parts) (collect ((_ . part) (coefficients u x)) part)))))
    (if continuous
        (and (stay-coprime? parts 1)
             (not (any (u (list p q)) (may-vanish-thickly? u)))
             (all (x continuous) (not (may-vanish-thickly? (numerator (resultant-of p q x))))))
        (any (n unknowns) (and (variable? n) (memq (resultant-of p q n) '(1 -1)))))))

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
    (let ((condition (if kernel (condition-for-value kernel value) (list '= factor 0)))
          (there (lambda (u) (with-kernel-as u kernel value))))
      (match (and kernel
                  (any (row rows) (any (u row) (mentions? u kernel)))
                  (attempt (list (by-cases method (collect (row rows)
                                                    (collect (u row) (funcall there u)))))))
        (_ :when (eq condition 0) otherwise)
        ((special) :when (and special generic (equal special (attempt (funcall there generic))))
         otherwise)
        ((special) :when special `(:if ,condition ,special ,@(and otherwise (list otherwise))))
        (_ :when otherwise `(:if ,(negation condition) ,otherwise))
        (nil (refuse-undecided (negation condition)))))))

(defun condition-for-value (kernel value)
  (match kernel
    ((:if condition then else)
     (disjunction (list (conjunction (list condition (settle '= then value)))
                        (conjunction (list (negation condition) (settle '= else value))))))
    (_ (list '= kernel value))))

;; U with VALUE for KERNEL, also inside an IF or an operator.
(defun with-kernel-as (u kernel value)
  (map-deep (lambda (part)
              (cond ((equal part kernel) value)
                    ((mentions? part kernel) (evaluate (spliced-into part kernel value)))
                    (t part)))
            u))
