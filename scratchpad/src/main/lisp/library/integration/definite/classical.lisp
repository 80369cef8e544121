;;; Definite integrals that need no antiderivative: Mellin transforms, the integrals of Gauss and
;;; Fourier, and those that yield to a reflection.

(require "sp1/scratchpad/library/integration/definite/mellin")

;; NIL if no method applies, or if quadrature refutes the value.
(defun classical-integral (u x low high)
  (when-let ((found (attempt-within +most-work+ (classical-value u x low high)))
             (value (with-identities found)))
    (and (not (refutation value u x (list low high) nil)) value)))

(defun classical-value (u x low high)
  (cond ((and (infinite? low) (infinite? high))
         (or (whole-line-integral u x)
             (sum-or-nil (collect (half (list u (reflected u x 0))) (half-line-integral half x)))))
        ((and (eq low 0) (infinite? high)) (half-line-integral u x))
        ((and (infinite? low) (eq high 0)) (half-line-integral (reflected u x 0) x))
        ((or (infinite? low) (infinite? high)) nil)
        ((and (eq low 0) (holds? '> high 0) (positive-mellin-integral u x high)))
        (t (integral-by-reflection u x low high))))

;; U with X running backward from the POINT.
(defun reflected (u x point) (with-identities (with-value u x (subtract point x))))

(defun half-line-integral (u x)
  (or (positive-mellin-integral u x 'inf)
      (when-let ((whole (and (equal (with-identities u) (reflected u x 0))
                             (whole-line-integral u x))))
        (ratio whole 2))))

(defun positive-mellin-integral (u x high)
  (with-rules (interval-overrides x (list 0 high)) (mellin-integral (simplified u) x high)))

;; The mean of U and its mirror image has the same integral, provided that U has one.
(defun integral-by-reflection (u x low high)
  (when-let ((mirror (and (numeric? low) (numeric? high) (reflected u x (add low high))))
             (mean (formula "(u+mirror)/2")))
    (and (<= (size-of mean) (size-of u))
         (not (equal mean (with-identities u)))
         (catch :unknown (null (breaks u x low high)))
         (seems-convergent? u x low high)
         (checked-integral mean x low high))))

;;; The whole line

;; U is a sum of terms, each an amplitude times 1, or times a sine or cosine of a line.
(defun whole-line-integral (u x)
  (let ((waves (keep (kernel (dependent-kernels u x))
                 (or (headed? kernel 'sin) (headed? kernel 'cos)))))
    (when-let ((steady (and (all (wave waves) (and (linear-in u wave) (linear-in (second wave) x)))
                            (replace-kernels (collect (wave waves) (cons wave 0)) u))))
      (sum-or-nil (cons (if (eq steady 0) 0 (car (fourier-pair steady x 0)))
                        (collect (wave waves)
                          (modulated-integral (coefficient u wave 1) wave x)))))))

(defun modulated-integral (amplitude wave x)
  (bind (b . phase) (linear-in (second wave) x)
    (match (and (shown-positive? b) (fourier-pair amplitude x b))
      ((c . s) (if (headed? wave 'cos)
                   (formula "c*cos(phase)-s*sin(phase)")
                   (formula "s*cos(phase)+c*sin(phase)"))))))

;; The integrals of U*cos(B*x) and U*sin(B*x) over the whole line, as a pair, or NIL.
(defun fourier-pair (u x b)
  (if (rational-in? u x)
      (bind (whole . fractions) (partial-fractions u x)
        (and (eq whole 0)
             (if (eq b 0)
                 (when-let ((value (checked-integral u x (negate 'inf) 'inf))) (cons value 0))
                 (sum-of-pairs (collect (fraction fractions) (residue-pair fraction x b))))))
      (sum-of-pairs (collect (term (summands u)) (gauss-pair term x b)))))

(defun sum-of-pairs (pairs)
  (and (all (pair pairs) pair)
       (cons (sum-of (collect ((c . _) pairs) c)) (sum-of (collect ((_ . s) pairs) s)))))

;; Hermite's reduction and integration by parts lower a repeated pole.
(defun residue-pair (fraction x b)
  (bind (top factor times) fraction
    (cond ((eq top 0) (cons 0 0))
          ((> times 1)
           (bind (part . lower) (hermite-step fraction x)
             (match (residue-pair (list part factor (sub1 times)) x b)
               ((c . s) (sum-of-pairs (list (cons (formula "b*s") (formula "-b*c"))
                                            (residue-pair lower x b)))))))
          (t (when-let ((fractions (real-fractions top factor x)))
               (sum-of-pairs (collect ((part pole _) fractions)
                               (simple-residue-pair part pole x b))))))))

;; The monic POLE must have the roots m+i*w and m-i*w. Jordan's lemma leaves the residue at one.
(defun simple-residue-pair (top pole x b)
  (when-let ((square (and (eq (degree-in pole x) 2) (ratio (discriminant pole x) -4)))
             (w (and (shown-positive? square) (square-root square))))
    (let* ((m (ratio (coefficient pole x 1) -2))
           (p (coefficient top x 1))
           (k (ratio (polynomial-at top x m) w)))
      (cons (formula "pi*e**(-b*w)*(k*cos(b*m)-p*sin(b*m))")
            (formula "pi*e**(-b*w)*(k*sin(b*m)+p*cos(b*m))")))))

;; The TERM is a power of x times e**(-a*x**2+p*x+r). Each factor x is a derivative by p.
(defun gauss-pair (term x b)
  (bind (constant . varying) (split-constant term x)
    (when-let ((n (exponent-among x (factors-to-match varying)))
               (exponent (and (fixp n) (>= n 0) (natural-exponent (formula "varying/x**n") x)))
               (a (and (polynomial-in? exponent x)
                       (eq (degree-in exponent x) 2)
                       (opposite (coefficient exponent x 2))))
               (p (and (shown-positive? a) (fresh-variable))))
      (let* ((r (coefficient exponent x 0))
             (size (formula "constant*sqrt(pi/a)*e**(r+(p**2-b**2)/(4*a))"))
             (moment (lambda (u)
                       (value-at (fold (v u) (_ (interval 1 n)) (derivative v p))
                                 p (coefficient exponent x 1)))))
        (cons (funcall moment (with-identities (formula "size*cos(b*p/(2*a))")))
              (funcall moment (with-identities (formula "size*sin(b*p/(2*a))"))))))))
