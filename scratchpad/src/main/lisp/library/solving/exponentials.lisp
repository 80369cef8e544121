;;; Methods for candidates.lisp that undo a function: its inverse, exponentials and logarithms.

(require "sp1/scratchpad/library/solving/periods")

;; Whether an inverse with many values has been given only its principal ones.
(defvar *principal-values-taken* nil)

;;; One function

;; The arguments at which the function NAME has the value Y.
(defun inverse-images (name y)
  (let ((value (lambda (e) (with-identities (formula-value e (list (cons 'y y)))))))
    (unless (vanishes? (funcall value (or (function-entry name :omits) 1)))
      (when (function-entry name :periodic) (setq *principal-values-taken* t))
      (collect (inverse (function-entry name :inverse)) (funcall value inverse)))))

;; The expressions that are 0 where the function NAME of ARGUMENT is a root of P, a polynomial in X.
(defun argument-equations (name argument p x)
  (gather (y (polynomial-roots p x))
    (collect (image (inverse-images name y)) (subtract argument image))))

(defun by-inverse-function (p x)
  (match (dependent-kernels p x)
    (((name argument)) :when (function-entry name :inverse)
     (let* ((kernel (list name argument))
            (q (polynomial-substitute p (list (cons kernel x))))
            (equations (argument-equations name argument q x)))
       (or (if (circular? kernel) (with-reachable-turns equations x) equations) :none)))))

;;; Exponentials

;; Over its first term, P may be a polynomial in one exponential. A base may also be 0.
;; Beside a power of X, X itself counts as a power.
(defun by-exponentials (given x)
  (let* ((p (if (any (kernel (kernels given)) (match kernel (('** base _) (eq base x))))
                (polynomial-substitute given (list (cons x (list '** x 1))))
                given))
         (powers (dependent-kernels p x)))
    (when (all (kernel powers) (headed? kernel '**))
      (when-let ((equations (exponent-equations (exponential-terms p powers) x)))
        (let ((moving (keep ((_ base _) powers) (not (free-of? base x)))))
          (or (and (consp equations)
                   (append (fold (equations equations) (kernel moving)
                             (append equations (for-negative-base equations kernel x)))
                           (collect ((_ base _) moving) base)))
              (collect ((_ base _) moving) base)
              :none))))))

;; A power of a negative base may be real, and its size is then that power of the base's opposite.
;; With a parameter for its exponent it has as many roots as that says, so one must be chosen.
(defun for-negative-base (equations kernel x)
  (bind (_ base exponent) kernel
    (cond ((or (not (memq -1 (signs base))) (not (rational-in? exponent x))) nil)
          ((and (free-of? exponent x) (not (numeric? exponent)))
           (when (discrete? exponent) (refuse-undecided (list '> base 0)))
           (guess base " is positive"))
          (t (collect (u equations)
               (replace-kernels (list (cons (list 'log base) (principal-log (opposite base)))
                                      (cons (imaginary-unit-value) 0))
                                u))))))

;; P as pairs (exponent . coefficient), for the sum of each coefficient times e**exponent.
(defun exponential-terms (p powers)
  (match powers
    (nil (list (cons 0 p)))
    (((_ base exponent) . others)
     (gather ((times . part) (coefficients p (first powers)))
       (collect ((inner . c) (exponential-terms part others))
         (cons (add inner (product-of (list times exponent (principal-log base)))) c))))))

(defun exponent-equations (pairs x)
  (let ((exponents (collect ((exponent . _) pairs) (subtract exponent (caar pairs)))))
    (if (null (rest pairs))
        :none
        (when-let ((unit (common-unit exponents))
                   (q (sum-of (collect ((exponent . (_ . c)) (zip exponents pairs))
                                (multiply c (power x (ratio exponent unit)))))))
          (or (collect (y (keep (y (polynomial-roots q x)) (not (vanishes? y))))
                (setq *principal-values-taken* t)
                (subtract unit (principal-log y)))
              :none)))))

(defun principal-log (u)
  (if (and (plainly-real? u) (known-negative? u))
      (add (principal-log (opposite u)) (multiply 'pi (imaginary-unit-value)))
      (with-identities (elementary 'log u))))

(defun by-hyperbolic-definitions (p x)
  (and (any (kernel (dependent-kernels p x))
         (and (consp kernel) (function-entry (car kernel) :in-exponentials)))
       (list (in-exponentials p))))

;;; Logarithms

(defun by-logarithms (p x)
  (let ((logs (dependent-kernels p x)))
    (and (all (kernel logs) (headed? kernel 'log))
         (or (by-product-of-arguments p logs x)
             (let ((expanded (with-identities p))) (and (not (equal expanded p)) (list expanded)))
             (by-powers-of-arguments p logs)))))

;; A sum of whole multiples of logarithms is, but for a period, the logarithm of a product.
(defun by-product-of-arguments (p logs x)
  (let ((weights (collect (log logs) (with-identities (coefficient p log 1)))))
    (when-let ((unit (and (all (log logs) (eq (degree p log) 1))
                          (all (weight weights) (free-of? weight x))
                          (common-unit weights)))
               (c (with-identities (polynomial-substitute p (collect (log logs) (cons log 0))))))
      (list (subtract (product-of (collect (((_ argument) . weight) (zip logs weights))
                                    (power argument (ratio weight unit))))
                      (with-identities (formula "e**(-c/unit)")))))))

;; Beside log(u), the principal value of log(u**n) is taken to be n*log(u).
(defun by-powers-of-arguments (p logs)
  (any (log logs)
    (any (other (remove log logs))
      (any (n (interval 2 12))
        (when (equal (second other) (power (second log) n))
          (setq *principal-values-taken* t)
          (list (replace-kernels (list (cons other (multiply n log))) p)))))))
