;;; The forms trigexpand, by the addition formulas, and trigreduce, by those for products.

(require "sp1/scratchpad/library/trigonometry/trigonometry")

(defconstant +highest-multiple+ 200)

(defun wave-function? (u) (or (family-of u) (and (consp u) (function-entry (car u) :in-sines))))

;; U with the parity and the special values of its circular and hyperbolic functions taken.
(defun with-plain-waves (u)
  (check-denominators u)
  (map-deep (lambda (kernel) (or (and (wave-function? kernel) (identity-for kernel)) kernel)) u))

(defun trigonometric-expansion (u)
  (distribute (lambda (part) (map-deep #'expanded-wave (with-plain-waves part))) u))

;; A tangent or a cotangent is written in tangents, and any other in sines and cosines.
(defun expanded-wave (kernel)
  (if (wave-function? kernel)
      (let* ((sines (or (function-entry-at (car kernel) :in-sines (second kernel)) kernel))
             (expansion (on-kernels #'expanded-sine sines)))
        (cond ((equal expansion sines) kernel)
              ((memq (car kernel) '(tan cot tanh coth)) (on-kernels #'sine-by-tangent expansion))
              (t expansion)))
      kernel))

(defun expanded-sine (kernel)
  (let ((family (family-of kernel))
        (terms (summands (second kernel))))
    (bind (sine . cosine) (sum-of-angles terms (gather (term terms) (own-unit term)) family)
      (if (eq (car kernel) (family-sine family)) sine cosine))))

;; The unit of 3*x/2 is x/2, in a list as ANGLE-UNITS gives it. A definite number is left whole.
(defun own-unit (term)
  (let* ((content (numeric-content term))
         (kind (ratio term content)))
    (cond ((numeric? term) nil)
          ((> (abs (numerator content)) +highest-multiple+)
           (refuse "TRIGEXPAND TAKES MULTIPLES OF AN ANGLE UP TO " +highest-multiple+))
          (t (list (cons kind (ratio kind (denominator content))))))))

(defun sine-by-tangent (kernel)
  (if-let (row (and (consp kernel) (assq (car kernel) +in-tangents+)))
    (formula-value (second row) (list (cons 'x (second kernel))))
    kernel))

(defun trigonometric-reduction (u)
  (distribute (lambda (part) (reduced-waves (with-plain-waves part))) u))

;; Tangents and secants are written in sines only if that leaves no wave below the line.
(defun reduced-waves (given)
  (let* ((u (on-kernels (lambda (kernel) (rebuilt #'reduced-waves kernel)) given))
         (plain (with-plain-waves u))
         (sines (without-squares (in-sines plain) t)))
    (contracted (if (and (not (equal plain (in-sines plain)))
                         (not (any (kernel (kernels (denominator sines))) (family-of kernel))))
                    sines
                    plain))))
