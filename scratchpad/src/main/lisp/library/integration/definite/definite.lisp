;;; Definite integrals. The interval is cut wherever the integrand or its antiderivative may
;;; break, and each piece is a difference of one-sided limits.

(require "sp1/scratchpad/library/limits/limits")
(require "sp1/scratchpad/library/trigonometry/trigonometry")
(require "sp1/scratchpad/library/tools/univariate")
(require "sp1/scratchpad/library/integration/definite/opinion")

;; A zero of FACTOR, at which a function may break. ORDER is that of the pole, or 0 for none.
(defrecord break point factor order)

(require "sp1/scratchpad/library/integration/definite/provisos")

;; NIL if no method applies, or if quadrature refutes the value.
(defun definite-integral (u x low high)
  (cond ((holds? '> low high)
         (when-let ((value (definite-integral u x high low))) (opposite value)))
        ((complex? u) (complex-integral u x low high))
        ((let ((*erf-allowed* nil)) (checked-integral u x low high)))
        ((classical-integral u x low high))
        (t (and (may-need-erf? u x) (checked-integral u x low high)))))

;; The real and imaginary parts of an integrand have no branch cuts to cross.
(defun complex-integral (u x low high)
  (or (attempt (checked-integral u x low high))
      (when-let
          ((parts (attempt (with-rules (interval-overrides x (list low high)) (complex-parts u))))
           (re (checked-integral (car parts) x low high))
           (im (checked-integral (cdr parts) x low high)))
        (add re (multiply (square-root -1) im)))))

;; NIL if there is no antiderivative, or if its breaks or its limits cannot be found.
(defun checked-integral (given x low high)
  (catch :unknown
    (let* ((*provisos* nil)
           (u (without-trigonometric-roots given x))
           (ends (ends-of-pieces (breaks u x low high) low high))
           (value (with-identities
                    (sum-over-pieces ends (lambda (from to) (smooth-integral u x from to))))))
      (qualified-value value given x ends))))

(defun ends-of-pieces (points low high)
  (append (list low) (sort (remove-duplicates points) (lambda (a b) (holds? '< a b))) (list high)))

(defun sum-over-pieces (ends function)
  (sum-of (collect ((from . to) (zip ends (rest ends))) (funcall function from to))))

(defun give-up (&rest cause) (throw :unknown (and cause (apply #'stays cause))))

;; U has no break that is known to lie between LOW and HIGH, though its antiderivative may.
(defun smooth-integral (given x low high)
  (let* ((u (with-rules (interval-overrides x (list low high))
              (with-signs-settled (with-steps-settled given x low high) x low high)))
         (f (with-rules (interval-overrides x (list low high))
              (or (checked-antiderivative u x) (give-up "NO ANTIDERIVATIVE OF " u " WAS FOUND"))))
         (sums (root-sums-in f x)))
    (note-divisors f x)
    (add (change-across (replace-kernels (collect (sum sums) (cons sum 0)) f) u x low high)
         (sum-of (collect (sum sums)
                   (multiply (coefficient f sum 1) (root-sum-change sum x low high)))))))

;; The change in F, an antiderivative of U, without its jumps.
(defun change-across (f u x low high)
  (sum-over-pieces (ends-of-pieces (breaks f x low high) low high)
                   (lambda (from to)
                     (let* ((real (with-signs-settled (with-absolute-logarithms f u x from to) x
                                                      from to))
                            (jumps (doubtful-jumps real u x from to)))
                       (subtract (end-value real u x to -1 (list low high))
                                 (add (end-value real u x from 1 (list low high)) jumps))))))

;; The kernels of F that are sums over roots, each with a constant for its coefficient.
(defun root-sums-in (f x)
  (keep (kernel (dependent-kernels f x))
    (and (headed? kernel 'rootsum)
         (when-let ((line (linear-in f kernel))) (free-of? (car line) x)))))

;; The argument of each logarithm moves parallel to the real axis, and so crosses no cut.
(defun root-sum-change (sum x low high)
  (bind (_ u . _) sum
    (match (dependent-kernels u x)
      ((('log inner)) :when (and (numeric? low) (numeric? high)
                                 (when-let ((line (linear-in inner x))) (rationalp (car line))))
       (subtract (value-at sum x high) (value-at sum x low)))
      (_ (give-up)))))

;; The limit of F, an antiderivative of U. The integral can diverge only at one of the LIMITS,
;; since U has no break between them, and is said to only if quadrature does not settle. The SIDE
;; is right only if the limits are in order.
(defun end-value (f u x point side limits)
  (match (side-limit f x point side)
    (nil (give-up "NO LIMIT OF THE ANTIDERIVATIVE " f " WAS FOUND AT " (list '= x point)))
    (:none (if (and (member point limits)
                    (not (seems-convergent? u x (first limits) (second limits))))
               (refuse-divergent x point (first limits) (second limits))
               (give-up "THE ANTIDERIVATIVE " f " HAS NO LIMIT AT " (list '= x point))))
    (value (let ((in-order (settle '<= (first limits) (second limits))))
             (unless (or (fixp in-order) (eq (attempt (jump-at f x point)) 0))
               (provided in-order nil))
             value))))

;; The ranges of X have no say in a limit.
(defun side-limit (f x point side) (with-rules (list (list x)) (limit f x point side)))

;;; Signs that hold throughout a piece

(defun inner-point (low high)
  (cond ((not (or (infinite? low) (infinite? high)))
         (ratio (add (multiply 4 low) (multiply 3 high)) 7))
        ((not (infinite? low)) (add low 1))
        ((not (infinite? high)) (subtract high 1))
        (t (ratio 1 7))))

;; 1 or -1 for something that has no zero in the piece; NIL if that depends on a parameter.
(defun sign-between (u x low high)
  (match (attempt (signs (with-value u x (inner-point low high))))
    ((sign) (and (not (eq sign 0)) sign))))

(defun with-signs-settled (u x low high)
  (map-deep (lambda (kernel)
              (let ((sign (and (consp kernel) (not (free-of? kernel x)) (needs-sign? kernel)
                               (not (doubtful-breaks kernel x low high))
                               (sign-between (second kernel) x low high))))
                (cond ((null sign) kernel)
                      ((headed? kernel 'absval) (multiply sign (second kernel)))
                      ((eq sign 1) kernel)
                      (t (refuse kernel " IS NOT REAL BETWEEN " low " AND " high)))))
            u))

;; U with the one value that each floor or ceiling has in the piece.
(defun with-steps-settled (u x low high)
  (map-deep (lambda (kernel)
              (if (or (headed? kernel 'floor) (headed? kernel 'ceiling))
                  (value-at kernel x (inner-point low high))
                  kernel))
            u))

(defun needs-sign? (kernel)
  (or (memq (car kernel) '(absval log)) (and (root? kernel) (evenp (denominator (third kernel))))))

(defun with-absolute-logarithms (f u x low high)
  (map-deep (lambda (kernel)
              (if (and (headed? kernel 'log)
                       (not (mentions? u kernel))
                       (eq (sign-between (second kernel) x low high) -1))
                  (elementary 'log (negate (second kernel)))
                  kernel))
            f))

;;; Breaks

;; The points strictly between the limits at which a denominator, a radicand or the argument of
;; a logarithm or an absolute value is zero, or at which a floor or a ceiling steps.
(defun breaks (u x low high)
  (keep (point (collect (break (possible-breaks u x low high)) (break-point break)))
    (inside? point low high)))

(defun inside? (point low high) (and (holds? '> point low) (holds? '< point high)))

;; Pairs (polynomial . pole), where U may break at the zeros and POLE is true for a denominator.
(defun break-polynomials (u x)
  (gather
      (part (all-parts (lambda (part) (not (or (symbolp part) (free-of? part x)))) (in-sines u)))
    (match part
      (_ :when (compoundp part) (list (cons (denominator part) t)))
      (((or 'log 'absval '**) inner . _) (list (cons (numerator inner) nil)))
      ((name inner) :when (function-entry name :real)
       (list (cons (numerator (function-entry-at name :real inner)) nil)))
      (((or 'floor 'ceiling) inner) (list (cons (formula "sin(pi*inner)") nil)))
      (((or :if '// 'rootsum 'open-rootsum) . _)
       (give-up "THE BREAKS OF " part " WERE NOT FOUND")))))

;; Some breaks of U, among which are all that lie between the limits.
(defun possible-breaks (u x low high)
  (gather ((p . pole) (break-polynomials u x))
    (gather ((factor . times) (and (not (free-of? p x)) (irreducible-factors p)))
      (and (not (free-of? factor x))
           (memq 0 (with-rules (interval-overrides x (list low high)) (signs factor)))
           (collect (zero (found-zeros factor x low high))
             (make-break zero factor (if pole times 0)))))))

;; Where the zeros cannot be solved for, it is enough that the graph stays clear of the axis.
(defun found-zeros (factor x low high)
  (match (catch :unknown (list (zeros-of-factor factor x low high)))
    ((zeros) zeros)
    (_ (unless (attempt (clear-of-zero? factor x low high))
         (give-up "THE ZEROS OF " factor " BETWEEN " low " AND " high " WERE NOT FOUND")))))

;; At 200 points inside, each value is further from 0 than from the next. Beside a zero at an end
;; only the sign is looked at.
(defun clear-of-zero? (u x low high)
  (let* ((from (approximate-value low nil 48))
         (to (approximate-value high nil 48))
         (values (collect (n (interval 0 200))
                   (let ((place (add n (uneven-offset n))))
                     (attempt (approximate-value
                               u (list (cons x (formula "from+(to-from)*place/200"))) 48)))))
         (inside (all-but-last (rest values)))
         (margin (lambda (end)
                   (if (or (null end) (less? (magnitude end) (ratio 1 1000000000))) 8 0)))
         (steady (drop (funcall margin (last-item values))
                       (reverse (drop (funcall margin (first values)) values)))))
    (and (all (value inside) (and value (equal (signs value) (signs (first inside)))))
         (all ((a . b) (zip steady (rest steady)))
           (less? (multiply 2 (magnitude (subtract a b))) (magnitude a))))))

;; Evenly spaced points could all meet a fast wave in one phase. The two ends are not moved.
(defun uneven-offset (n) (ratio (remainder (* n (- 200 n)) 1009) 2003))

(defun zeros-of-factor (factor x low high)
  (match (dependent-kernels factor x)
    ((kernel)
     (gather (value (real-roots factor kernel x low high)) (solutions kernel value x low high)))
    (kernels (or (harmonic-zeros factor kernels x low high) (give-up)))))

(defun real-roots (p kernel x low high)
  (if-let (factors (real-factors p kernel))
    (gather (factor factors)
      (if (and (eq (degree-in factor kernel) 2) (seems-negative? (discriminant factor kernel)))
          (provided (settle '>= (ratio (discriminant factor kernel) -4) 0) nil)
          (roots-of factor kernel)))
    (if (and (eq kernel x)
             (equal (kernels p) (list x))
             (eq (sign-changes p x low) (sign-changes p x high)))
        nil
        (give-up))))

;; Sturm's count for P at a point.
(defun sign-changes (p x point)
  (let ((chain (list (slope-of p x) p))
        (sign (lambda (q)
                (sign-of-number (if (infinite? point)
                                    (multiply (leading-coefficient q x)
                                              (power (leading-number point) (degree-in q x)))
                                    (polynomial-at q x point))))))
    (while (> (degree-in (first chain) x) 0)
      (push (opposite (modulo (second chain) (first chain) x)) chain))
    (let ((signs (remove 0 (collect (q chain) (funcall sign q)))))
      (length (keep ((a . b) (zip signs (rest signs))) (not (eq a b)))))))

(defun sign-of-number (u) (match (signs u) ((sign) sign) (_ (give-up))))

;; The real X at which KERNEL has VALUE; for a periodic one, those between the limits.
(defun solutions (kernel value x low high)
  (let ((inner (lambda (u wanted)
                 (gather ((factor . _) (irreducible-factors (numerator (subtract u wanted))))
                   (and (not (free-of? factor x)) (zeros-of-factor factor x low high))))))
    (match kernel
      (_ :when (eq kernel x) (list value))
      (('log u) (funcall inner u (power (euler) value)))
      (('** base exponent) :when (holds? '<= value 0)
       (and (root? kernel)
            (or (eq value 0) (oddp (denominator exponent)))
            (funcall inner base (power value (reciprocal exponent)))))
      (('** base exponent)
       (if (free-of? exponent x)
           (funcall inner base (power value (reciprocal exponent)))
           (and (or (free-of? base x) (give-up))
                (funcall inner exponent (ratio (with-identities (elementary 'log value))
                                               (elementary 'log base))))))
      (((or 'sin 'cos) angle)
       (and (not (holds? '> (absolute-value value) 1))
            (let ((first (with-identities (elementary (if (eq (car kernel) 'sin) 'arcsin 'arccos)
                                                      value))))
              (periodic-solutions angle
                                  (list first (subtract (if (eq (car kernel) 'sin) 'pi 0) first)) x
                                  low high))))
      (('absval u)
       (and (not (holds? '< value 0))
            (append (funcall inner u value) (funcall inner u (opposite value)))))
      (((or 'sinh 'arctan 'arcsin) u) :when (eq value 0) (funcall inner u 0))
      (_ (give-up)))))

;; a*sin(angle) + b*cos(angle) + c is r*sin(angle+phase) + c. Gives a list that is never empty.
(defun harmonic-zeros (p kernels x low high)
  (match kernels
    ((('cos angle) ('sin other)) :when (equal angle other)
     (let* ((a (coefficient p (second kernels) 1))
            (b (coefficient p (first kernels) 1))
            (c (formula "p-a*sin(angle)-b*cos(angle)")))
       (and (free-of? (list :all a b c) x)
            (cons low (solutions (list 'sin (add angle (with-identities (formula "arctan(b/a)"))))
                                 (formula "-c/(a*sqrt(1+b**2/a**2))") x low high)))))))

;; The X between numerical limits at which ANGLE is one of the ANGLES, give or take whole turns.
(defun periodic-solutions (angle angles x low high)
  (let ((line (or (linear-in angle x) (give-up))))
    (gather (wanted angles)
      (let* ((turns (collect (limit (list low high))
                      (floor-of (or (and (not (infinite? limit))
                                         (attempt
                                           (approximate-value
                                            (ratio (subtract (on-line line limit) wanted)
                                                   (multiply 2 'pi)) nil 40)))
                                    (give-up)))))
             (fewest (apply #'min turns))
             (most (apply #'max turns)))
        (when (> (- most fewest) 100) (give-up))
        (collect (n (interval fewest (add1 most)))
          (ratio (subtract (add wanted (multiply (* 2 n) 'pi)) (cdr line)) (car line)))))))
