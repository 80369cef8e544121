;;; What the methods of dsolve share. They calculate formally, taking any branch of a root or a
;;; logarithm, since whatever they find is put back into the equation.

(require "sp1/scratchpad/library/differential-equations/solutions")
(require "sp1/scratchpad/library/integration/strategy")
(require "sp1/scratchpad/library/solving/solving")

(defconstant +work-of-a-method+ 150000000)

;; The variable in which an integral may stay indefinite, since it is never given a value.
(defvar *indefinite-variable* nil)

(defmacro within-method-work (&rest body)
  `(attempt-within +work-of-a-method+ ,@body))

(defun shown-zero? (u) (eq (zero-test u) :zero))
(defun confirmed? (a b x) (eq (agreement a b x b) :same))

;; U written without the variables, or NIL if it depends on one of them.
(defun rid-of (u &rest variables)
  (fold (u u) (v variables)
    (cond ((or (null u) (free-of? u v)) u)
          ((shown-zero? (derivative u v)) (any (n '(0 1 2 3)) (defined-at u v n))))))

(defun defined-at (u v point) (attempt (with-identities (value-at u v point))))

;; An antiderivative, or else an integral, which starts where U is defined if it needs limits.
(defun formal-integral (u v)
  (cond ((checked-antiderivative u v))
        ((eq v *indefinite-variable*) (list :int v u))
        (t (bind (outside . inside) (split-constant u v)
             (let ((dummy (unused-name '(u v w) (list :all u *indefinite-variable*)))
                   (start (find (n '(0 1 2 3)) (defined-at inside v n))))
               (unless start (refuse "NO ANTIDERIVATIVE OF " u " WAS FOUND"))
               (multiply outside (list :int dummy start v (value-at inside v dummy))))))))

;; e**U, with each a*log(w) in U as a factor w**a.
(defun formal-exponential (u)
  (or (any (log (kernels-headed u 'log))
        (when-let ((line (linear-in u log)))
          (and (null (kernels-headed (car line) 'log))
               (all (kernel (kernels (second log)))
                 (or (numeric? kernel) (free-of? (car line) kernel)))
               (multiply (formal-power (second log) (car line)) (formal-exponential (cdr line))))))
      (power (euler) u)))

(defun growth-at-rate (rate v) (formal-exponential (formal-integral rate v)))

;; Factors come out of a root as far as they can, whatever their signs.
(defun formal-power (u exponent)
  (let* ((whole (keep ((_ . times) (signed-factors u)) (fixp (multiply times exponent))))
         (left (ratio u (product-of-factors whole))))
    (multiply (if (eq (numerator left) 1)
                  (reciprocal (power (denominator left) exponent))
                  (power left exponent))
              (product-of (collect ((factor . times) whole)
                            (power factor (multiply times exponent)))))))

(defun with-formal-roots (u)
  (map-deep (lambda (kernel)
              (cond ((root? kernel) (formal-power (second kernel) (third kernel)))
                    ((headed? kernel 'absval) (second kernel))
                    (t kernel)))
            u))

;;; Undetermined coefficients

;; A basis of the lists of constants that combine the IMAGES to 0 for all values of the VARIABLES.
(defun vanishing-combinations (images variables)
  (let* ((unknowns (collect (_ images) (fresh-variable)))
         (whole (combined-with unknowns (scaled-row (common-denominator images) images)))
         (moving (keep (kernel (kernels whole)) (any (v variables) (not (free-of? kernel v)))))
         (zeros (fold (zeros (list (numerator whole))) (kernel moving)
                  (gather (p zeros) (collect ((_ . c) (coefficients p kernel)) c))))
         (pairs (linear-solution zeros unknowns))
         (free (keep (unknown unknowns) (not (assq unknown pairs)))))
    (collect (chosen free)
      (collect (unknown unknowns)
        (replace-kernels (collect (other free) (cons other (if (eq other chosen) 1 0)))
                         (replace-kernels pairs unknown))))))

(defun combined-with (weights values)
  (sum-of (collect ((c . u) (zip weights values)) (multiply c u))))

;;; Getting a variable out

;; Candidates for the values of V that make U zero. NIL if there are none in a short form.
(defun isolated-values (u v)
  (within-method-work
   (let ((p (numerator u)))
     (match (dependent-kernels p v)
       ((kernel) :when (eq kernel v) (short-roots p v))
       ((('** base exponent)) :when (free-of? exponent v)
        (gather (value (short-roots p (first (dependent-kernels p v))))
          (isolated-values (subtract base (power value (reciprocal exponent))) v)))
       ((_) (solution-candidates p v))
       (_ (and (free-of? (coefficient p v 0) v)
               (keep (u (solution-candidates p v)) (not (imaginary? u)))))))))

;; Of a binomial's roots only the real ones are given.
(defun short-roots (p v)
  (let ((lists (collect ((factor . _) (formal-factors p v))
                 (match (coefficients factor v)
                   (((n . a) (0 . b))
                    (let ((root (formal-power (ratio (negate b) a) (ratio 1 n))))
                      (if (evenp n) (list root (negate root)) (list root))))
                   (_ (and (< (degree factor v) 3)
                           (collect (root (roots-of factor v)) (with-formal-roots root))))))))
    (and (not (memq nil lists)) (gather (roots lists) roots))))
