;;; Identities of the elementary functions that the evaluator leaves alone and the library uses:
;;; special values, symmetry, and the undoing of one function by its inverse.

(require "sp1/scratchpad/library/tools/rewriting")

;; U with each function that has a row in TABLE written as the row says.
(defun written-by (table u)
  (map-deep (lambda (kernel)
              (if-let (row (and (form? kernel) (null (cddr kernel)) (assq (car kernel) table)))
                (formula-value (second row) (list (cons 'x (second kernel))))
                kernel))
            u))

(defun in-sines (u) (written-by (function-column :in-sines) u))
(defun in-exponentials (u) (written-by (function-column :in-exponentials) u))

(defun with-identities (u) (map-deep (lambda (kernel) (or (identity-for kernel) kernel)) u))

(defun identity-for (kernel)
  (match kernel
    (('** base exponent) :when (euler? base)
     (or (exponential-of-log exponent) (whole-turns exponent)))
    (('log u) (expanded-log u))
    ((name u) :when (get name 'elementary)
     (cond ((and (memq name '(sin cos tan cot sec csc)) (circular-value name u)))
           ((composition name u))
           ((and (negative? u) (reflection name (negate u))))
           (t (inverse-value name u))))))

;; e**(i*pi*n) is (-1)**n for an integer n that is not a number.
(defun whole-turns (exponent)
  (when-let ((n (and (mentions? exponent 'pi) (ratio exponent (multiply (square-root -1) 'pi)))))
    (and (not (numeric? n)) (eq (integrality n) 1) (power -1 n))))

(defun imaginary? (u) (mentions? u (square-root -1)))

;;; Roots

;; U with each root taken factor by factor, as far as the signs of the factors are known.
(defun with-roots-split (u)
  (map-deep (lambda (kernel) (if (root? kernel) (split-root (second kernel) (third kernel)) kernel))
            u))

(defun split-root (base exponent)
  (let ((known (factors-of-known-sign base)))
    (product-of (cons (power (ratio base (product-of-factors known)) exponent)
                      (collect ((factor . n) known) (power factor (multiply n exponent)))))))

;; The irreducible factors of U as pairs (factor . times), with negative TIMES below the line.
(defun signed-factors (u)
  (append (irreducible-factors (numerator u))
          (collect ((factor . times) (irreducible-factors (denominator u)))
            (cons factor (- times)))))

;; Those of them that keep one sign, each turned so that it is never negative.
(defun factors-of-known-sign (u)
  (gather ((factor . times) (signed-factors u))
    (let ((possible (signs factor)))
      (cond ((not (memq -1 possible)) (list (cons factor times)))
            ((not (memq 1 possible)) (list (cons (negate factor) times)))))))

;;; Logarithms

;; An odd root of a negative number is real, and e**(log(x)/3) is not.
(defun exponential-of-log (exponent)
  (when-let ((log (first (kernels-headed exponent 'log)))
             (line (linear-in exponent log)))
    (and (eq (cdr line) 0)
         (null (kernels-headed (car line) 'log))
         (or (fixp (car line)) (not (odd-denominator? (car line))) (known-real? log))
         (power (second log) (car line)))))

;; Factors that are known to be positive come out, and so does each prime.
(defun expanded-log (u)
  (let* ((factors (gather ((base . exponent) (factors-to-match u))
                    (cond ((not (fixp base)) (list (cons base exponent)))
                          (t (append (and (minusp base) (list (cons -1 exponent)))
                                     (collect ((prime . times) (prime-factors (abs base) 1))
                                       (cons prime (multiply times exponent))))))))
         (positive (keep ((base . exponent) factors)
                     (and (not (sum? base)) (known-positive? base) (known-real? exponent)))))
    (and positive
         (add
          (sum-of (collect ((base . exponent) positive) (multiply exponent (elementary 'log base))))
          (elementary 'log (ratio u (product-of-factors positive)))))))

;;; Symmetry, and inverses

;; The function at -U.
(defun reflection (name u)
  (when-let ((symmetry (function-entry name :symmetry)))
    (formula-value symmetry (list (cons 'y (with-identities (elementary name u)))))))

(defconstant +compositions+
  (parsed-table
   '((sin arcsin "x") (cos arcsin "sqrt(1-x**2)") (tan arcsin "x/sqrt(1-x**2)")
     (sin arccos "sqrt(1-x**2)") (cos arccos "x") (tan arccos "sqrt(1-x**2)/x")
     (sin arctan "x/sqrt(1+x**2)") (cos arctan "1/sqrt(1+x**2)") (tan arctan "x")
     (cot arccot "x") (sec arcsec "x") (csc arccsc "x")
     (sinh arsinh "x") (cosh arsinh "sqrt(1+x**2)") (cosh arcosh "x") (tanh artanh "x")
     (arsinh sinh "x") (artanh tanh "x")
     (sinh log "(x-1/x)/2") (cosh log "(x+1/x)/2") (tanh log "(x**2-1)/(x**2+1)"))))

;; The hyperbolic functions have an imaginary period, so their inverses undo them only on the reals.
(defun composition (outer u)
  (any ((name inner value) (and (consp u) +compositions+))
    (and (eq name outer)
         (eq inner (car u))
         (or (not (memq inner '(sinh tanh))) (known-real? (second u)))
         (formula-value value (list (cons 'x (second u)))))))

;;; Multiples of pi

;; Each angle over pi, with its sine.
(defconstant +sines+
  (collect (row (parsed-table
                 '(("0" "0") ("1/12" "(sqrt(6)-sqrt(2))/4") ("1/10" "(sqrt(5)-1)/4") ("1/6" "1/2")
                   ("1/4" "sqrt(2)/2") ("3/10" "(sqrt(5)+1)/4") ("1/3" "sqrt(3)/2")
                   ("5/12" "(sqrt(6)+sqrt(2))/4") ("1/2" "1"))))
    (cons (simplified (first row)) (simplified (second row)))))

;; Whole quarter turns come out of the angle, and so does n*pi for an integer n.
(defun circular-value (name angle)
  (when-let ((line (and (constant? 'pi) (linear-in angle 'pi)))
             (turns (car line)))
    (let* ((number (or (find (term (summands turns)) (rationalp term)) 0))
           (whole (subtract turns number))
           (quarters (floor-of (multiply 2 number)))
           (left (subtract number (ratio quarters 2))))
      (cond ((not (memq name '(sin cos))) (quotient-value name angle))
            ((and (not (eq whole 0)) (eq (integrality whole) 1))
             (multiply (power -1 whole)
                       (with-identities (elementary name (subtract angle (multiply whole 'pi))))))
            ((not (eq quarters 0))
             (turned name quarters (subtract angle (multiply (ratio quarters 2) 'pi))))
            ((equal angle (multiply left 'pi))
             (cdr (assoc (if (eq name 'sin) left (subtract (ratio 1 2) left)) +sines+)))))))

(defun turned (name quarters angle)
  (let ((place (remainder (+ 4 (remainder (+ quarters (truth-of (eq name 'cos))) 4)) 4)))
    (multiply (if (> place 1) -1 1)
              (with-identities (elementary (if (evenp place) 'sin 'cos) angle)))))

(defun quotient-value (name angle)
  (let* ((before (in-sines (list name angle)))
         (bottom (with-identities (denominator before)))
         (top (with-identities (numerator before))))
    (when (eq bottom 0) (refuse (list name angle) " IS UNDEFINED"))
    (and (not (equal (ratio top bottom) before)) (ratio top bottom))))

(defun inverse-value (name u)
  (let ((angle (lambda (sine)
                 (any ((turns . value) +sines+) (and (equal value sine) (multiply turns 'pi)))))
        (other (lambda (angle) (and angle (subtract (ratio 'pi 2) angle)))))
    (and (numeric? u)
         (match name
           ('arcsin (funcall angle u))
           ('arccos (funcall other (funcall angle u)))
           ('arccsc (funcall angle (reciprocal u)))
           ('arcsec (funcall other (funcall angle (reciprocal u))))
           ('arctan (tangent-angle u))
           ('arccot (funcall other (tangent-angle u)))
           ((or 'arcosh 'arsech) (and (eq u 1) 0))))))

(defconstant +tangents+
  (collect (row (parsed-table '(("1/12" "2-sqrt(3)") ("1/8" "sqrt(2)-1") ("1/6" "1/sqrt(3)")
                                ("1/4" "1")
                                ("1/3" "sqrt(3)") ("3/8" "sqrt(2)+1") ("5/12" "2+sqrt(3)"))))
    (cons (simplified (first row)) (simplified (second row)))))

(defun tangent-angle (u)
  (any ((turns . tangent) +tangents+)
    (cond ((equal tangent u) (multiply turns 'pi))
          ((equal tangent (negate u)) (multiply turns (negate 'pi))))))
