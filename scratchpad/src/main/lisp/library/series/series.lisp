;;; Arithmetic on truncated power series.
;;;
;;; A series is (low c0 c1 ...): c0*h**low + c1*h**(low+1) + ..., known as far as it goes. Its first
;;; coefficient is not 0. When terms cancel too few may be left, and the work is done again with
;;; more. A chart says how the variable depends on h, and is changed when a root calls for it.

(require "sp1/scratchpad/library/limits/branches")
(require "sp1/scratchpad/library/limits/degeneracy")
(require "sp1/scratchpad/library/tools/elimination")

;; How many terms an exact quantity is given.
(defvar *series-length* 0)

;; The variable is POINT + SIDE*h**DEGREE, or SIDE/h**DEGREE about infinity. With a SIDE of 1 or -1
;; h is positive. With NIL it has either sign, and the variable is POINT + h**DEGREE.
;; LOGARITHM is a name that stands for the logarithm of the size of h**DEGREE.
(defrecord chart point side degree logarithm)

(defvar *chart* nil)

(defvar *series-of-variable* nil)

;; Whether a series has been given that holds only while h is positive.
(defvar *corner* nil)

;; The series of U, known at least through h**N.
(defun series-through (u x n)
  (or (with-enough-terms n (lambda () (series-of (in-sines u) x)))
      (refuse "TOO MANY TERMS CANCEL IN THE SERIES OF " u)))

(defun with-enough-terms (n expand)
  (any (spare '(1 3 8 20 50))
    (let* ((*series-length* (+ (max n 0) (* spare (chart-degree *chart*))))
           (*series-of-variable* (chart-series *chart*))
           (s (catch :too-few (funcall expand))))
      (and s (> (series-end s) n) s))))

(defun series-end (s) (+ (car s) (length (cdr s))))

(defun normal-series (low coefficients)
  (while (and coefficients (vanishes? (first coefficients)))
    (setq low (add1 low))
    (setq coefficients (rest coefficients)))
  (cons low coefficients))

(defun monomial-series (c n) (normal-series n (cons c (zeros (sub1 *series-length*)))))

;; The coefficients of x**LOW and on, up to but not including x**END.
(defun coefficients-between (s low end)
  (take (- end low) (append (zeros (- (min (car s) end) low)) (drop (- low (car s)) (cdr s)))))

(defun leading (s) (if (cdr s) (second s) (throw :too-few nil)))

;;; Charts

(defun chart-series (chart)
  (bind (point side degree _) chart
    (cond ((infinite? point) (monomial-series side (- degree)))
          ((eq point 0) (monomial-series (or side 1) degree))
          (t (cons 0 (take *series-length*
                           `(,point ,@(zeros (sub1 degree)) ,(or side 1)
                                    ,@(zeros *series-length*))))))))

;; Starts again, on SIDE and with a degree TIMES as great.
(defun change-chart (side times)
  (bind (point old-side degree logarithm) *chart*
    (when (and *corner* (null old-side)) (refuse-corner))
    (throw :chart (make-chart point side (* times degree) logarithm))))

;; If S changes sign with h, only the side on which it is positive is kept.
(defun keep-positive (s)
  (when (and (oddp (car s)) (null (chart-side *chart*)))
    (when (and (known-real? (leading s)) (memq 1 (signs (leading s))) (memq -1 (signs (leading s))))
      (guess (leading s) " is positive"))
    (change-chart (if (known-negative? (leading s)) -1 1) 1)))

(defun refuse-corner () (refuse "THERE IS NO POWER SERIES AT A CORNER"))
(defun pass-corner () (setq *corner* t))

;; Sees that S**P, which starts with h**LOW, has only whole powers of h.
(defun check-root (s p low)
  (unless (rationalp low) (refuse "THE SERIES WOULD NEED A SYMBOLIC POWER OF ITS VARIABLE"))
  (when (evenp (denominator p))
    (keep-positive s)
    (when (oddp (numerator low)) (pass-corner)))
  (unless (fixp low)
    (change-chart (chart-side *chart*) (denominator low))))

;;; Arithmetic

(defun series-sum (a b)
  (let ((low (min (car a) (car b)))
        (end (min (series-end a) (series-end b))))
    (normal-series low
                   (collect ((p . q)
                             (zip (coefficients-between a low end)
                                  (coefficients-between b low end)))
                     (add p q)))))

(defun series-product (a b)
  (let ((reversed nil))
    (cons (+ (car a) (car b))
          (collect (c (take (length (cdr b)) (cdr a)))
            (push c reversed)
            (dot reversed (cdr b))))))

;; COUNT coefficients from FIRST on, where (NEXT n earlier) is given the earlier ones, latest first.
(defun recurrence (first count next)
  (reverse (fold (earlier (list first)) (n (interval 1 (sub1 count)))
             (cons (funcall next n earlier) earlier))))

;; Miller's recurrence divides by the leading coefficient. Where that has an absolute value or a
;; root the division may not cancel, and would be wrong at its zeros, so a power is a product.
(defun series-power (s p)
  (if (and (fixp p) (> p 0) (sum? (leading s)) (takes-steps-or-branches? (leading s)))
      (fold (total s) (_ (interval 2 p)) (series-product total s))
      (power-by-recurrence s p)))

;; From a*w' = p*a'*w, for w = a**p. A reciprocal has the simpler equation a*w = 1.
(defun power-by-recurrence (s p)
  (let* ((lead (leading s))
         (low (multiply (car s) p)))
    (unless (or (fixp p) (eq low 0)) (check-root s p low))
    (unless (and (fixp p) (> p 0)) (note-pivot lead))
    (cons low
          (recurrence (with-identities (power lead p)) (length (cdr s))
                      (lambda (n earlier)
                        (if (eq p -1)
                            (ratio (opposite (dot (cddr s) earlier)) lead)
                            (ratio (dot (collect ((k . c) (zip (interval 1 n) (cddr s)))
                                          (multiply c (subtract (multiply p k) (- n k))))
                                        earlier)
                                   (multiply n lead))))))))

(defun series-derivative (s)
  (normal-series (sub1 (car s))
                 (collect ((k . c) (zip (interval (car s) (series-end s)) (cdr s)))
                   (multiply k c))))

;; S has no negative power.
(defun series-integral (s constant)
  (normal-series 0 (cons constant
                         (collect ((k . c)
                                   (zip (interval 1 (series-end s)) (regular-coefficients s)))
                           (ratio c k)))))

;; The coefficients from x**0 on.
(defun regular-coefficients (s)
  (when (and (cdr s) (minusp (car s))) (refuse "THERE IS NO POWER SERIES AT SUCH A SINGULARITY"))
  (or (coefficients-between s 0 (series-end s)) (throw :too-few nil)))

;;; Expressions

(defun series-of (u x)
  (cond ((free-of? u x) (monomial-series u 0))
        ((eq u x) *series-of-variable*)
        ((compoundp u)
         (let ((known (collect (kernel (dependent-kernels u x))
                        (cons kernel (series-of kernel x)))))
           (series-product (polynomial-series (numerator u) known)
                           (series-power (polynomial-series (denominator u) known) -1))))
        (t (kernel-series u x))))

;; KNOWN has the series of each kernel that varies.
(defun polynomial-series (p known)
  (match known
    (nil (monomial-series p 0))
    (((kernel . s) . others)
     (let ((parts (collect ((n . part) (coefficients p kernel))
                    (if (eq n 0)
                        (polynomial-series part others)
                        (times-power-of (polynomial-series part others) s n)))))
       (fold (total (first parts)) (part (rest parts)) (series-sum total part))))))

;; A times S**N. The variable itself, or any other single term, only shifts and scales A.
(defun times-power-of (a s n)
  (cond ((null (cdr s)) (list (+ (car a) (* n (car s)))))
        ((all (c (cddr s)) (eq c 0))
         (let ((scale (with-identities (power (second s) n))))
           (cons (+ (car a) (* n (car s)))
                 (collect (c (take (length (cdr s)) (cdr a))) (multiply c scale)))))
        (t (series-product a (series-power s n)))))

(defun kernel-series (kernel x)
  (match kernel
    (('** base exponent) :when (free-of? exponent x)
     (series-power (series-on-one-branch base x) exponent))
    (('** base exponent)
     (exponential-series (series-of (multiply exponent (elementary 'log base)) x)))
    (((or 'sin 'cos 'sinh 'cosh) u) (wave-series (car kernel) (series-of u x)))
    (((or :sum :prod :if) . _) (refuse "TAYLOR CANNOT EXPAND " kernel))
    (('log u) (logarithm-series (series-on-one-branch u x)))
    (('absval u) (absolute-series (real-series u x)))
    (('floor u) (floor-series (real-series u x)))
    (('ceiling u) (series-product (monomial-series -1 0) (floor-series (real-series (negate u) x))))
    ((name u) :when (get name 'elementary) (inverse-series name u x))
    (('fact u) (note-factorial (first (regular-coefficients (series-of u x))))
               (series-by-derivatives kernel x))
    (_ (series-by-derivatives kernel x))))

;;; Branches

(defun series-doubt (u x) (doubt-of-reality u (lambda (part) (leading (series-of part x)))))

;; The series of U, which must be real near the point.
(defun real-series (u x)
  (let ((s (series-of u x)))
    (when-let ((doubt (series-doubt u x)))
      (if (memq 1 (signs doubt))
          (refuse-undecided (list '> doubt 0))
          (refuse "TAYLOR NEEDS " u " TO BE REAL")))
    s))

;; The series of U, of which a root or a logarithm is to be taken. These have on their cut the
;; values that they near from above, so U must not come to it from below.
(defun series-on-one-branch (u x)
  (let ((s (series-of u x)))
    (when (and (not *on-one-branch*)
               (perhaps-on-cut? (leading s))
               (series-doubt u x)
               (not (when-let ((parts (complex-parts u)))
                      (or (eq (cdr parts) 0) (positive-series? (series-of (cdr parts) x))))))
      (refuse-cut (leading s)))
    s))

(defun positive-series? (s)
  (and (known-positive? (leading s)) (or (evenp (car s)) (chart-side *chart*))))

(defun refuse-cut (c)
  (if (known-negative? c)
      (refuse "TAYLOR CANNOT EXPAND ACROSS A BRANCH CUT")
      (refuse-undecided (list '> c 0))))

;;; Functions

(defun weighted (coefficients)
  (collect ((k . c) (zip (interval 1 (length coefficients)) (rest coefficients))) (multiply k c)))

;; From w' = a'*w.
(defun exponential-series (s)
  (let* ((a (regular-coefficients s))
         (slopes (weighted a)))
    (when (mentions? (first a) (chart-logarithm *chart*))
      (refuse "THE SERIES WOULD NEED A SYMBOLIC POWER OF ITS VARIABLE"))
    (cons 0 (recurrence (with-identities (power (euler) (first a))) (length a)
                        (lambda (n earlier) (ratio (dot slopes earlier) n))))))

;; A sine and its cosine together, as pairs.
(defun wave-series (name s)
  (let* ((a (regular-coefficients s))
         (slopes (weighted a))
         (circular (memq name '(sin cos)))
         (start (lambda (name) (with-identities (elementary name (first a)))))
         (pairs (recurrence (cons (funcall start (if circular 'sin 'sinh))
                                  (funcall start (if circular 'cos 'cosh)))
                            (length a)
                            (lambda (n earlier)
                              (cons (ratio (dot slopes (collect ((_ . cosine) earlier) cosine)) n)
                                    (ratio (dot slopes (collect ((sine . _) earlier) sine))
                                           (if circular (- n) n)))))))
    (normal-series 0 (collect ((sine . cosine) pairs) (if (memq name '(sin sinh)) sine cosine)))))

(defun logarithm-series (s)
  (let ((lead (leading s))
        (unit (cons 0 (cdr s))))
    (series-integral (series-product (series-derivative unit) (series-power unit -1))
                     (add (if (known-negative? lead)
                              (elementary 'log lead)
                              (with-identities (elementary 'log lead)))
                          (if (eq (car s) 0) 0 (logarithm-of-order s))))))

;; The logarithm of the power of h with which S starts.
(defun logarithm-of-order (s)
  (keep-positive s)
  (multiply (ratio (car s) (chart-degree *chart*)) (chart-logarithm *chart*)))

(defun absolute-series (s)
  (let ((lead (note-pivot (leading s))))
    (when (oddp (car s)) (pass-corner))
    (series-product s (monomial-series (ratio (absolute-value lead) lead) 0))))

;; Near an integer, the floor depends on the side from which S comes to it.
(defun floor-series (s)
  (let* ((start (first (regular-coefficients s)))
         (change (series-sum s (monomial-series (opposite start) 0))))
    (monomial-series
     (cond ((eq (integrality start) 1)
            (when (and (cdr change) (oddp (car change)) (null (chart-side *chart*)))
              (refuse "THERE IS NO POWER SERIES AT A JUMP"))
            (if (eq (sign-of (leading change)) 1) start (subtract start 1)))
           ((eq (integrality start) 0) (elementary 'floor start))
           (t (refuse "THE SERIES DEPENDS ON WHETHER " start " IS AN INTEGER")))
     0)))

;; The series of the inverse function NAME of U. The table's derivative holds only where it is real.
(defun inverse-series (name u x)
  (let* ((s (series-of u x))
         (doubt (series-doubt u x))
         (margin (series-of (or (function-entry-at name :real u) 1) x))
         (real (and (not doubt)
                    (or (not (doubt-of-sign (leading margin)))
                        (and (oddp (car margin)) (null (chart-side *chart*))))))
         (cut (function-entry-at name :cut u))
         (whole (inverse-in-logarithms name u real)))
    (when (and doubt (series-doubt cut x) (perhaps-on-cut? (leading (series-of cut x))))
      (refuse-cut (leading (series-of cut x))))
    (let ((*on-one-branch* (not doubt)))
      (cond ((and whole (singular-argument? name s)) (series-of whole x))
            ((and whole (not real))
             (series-integral (series-derivative (series-of whole x))
                              (inverse-function-start name s)))
            (t (inverse-function-series name s))))))

;; Whether S tends to infinity, or to where the inverse function NAME does.
(defun singular-argument? (name s)
  (match name
    (_ :when (and (cdr s) (minusp (car s))) t)
    ((or 'artanh 'arcoth) (memq (first (regular-coefficients s)) '(1 -1)))
    ((or 'arsech 'arcsch) (> (car s) 0))))

;; The integral of the derivative, which is algebraic.
(defun inverse-function-series (name s)
  (let* ((y (fresh-variable))
         (constant (inverse-function-start name s))
         (*series-of-variable* s))
    (series-integral (series-product (series-of (in-sines (derivative (list name y) y)) y)
                                     (series-derivative s))
                     constant)))

(defun inverse-function-start (name s)
  (cond ((and (eq name 'arctan) (cdr s) (minusp (car s)))
         (when (oddp (car s)) (pass-corner))
         (multiply (sign-of (leading s)) (ratio 'pi 2)))
        (t (with-identities (elementary name (first (regular-coefficients s)))))))

(defun sign-of (u)
  (cond ((known-positive? u) 1)
        ((known-negative? u) -1)
        (t (refuse-undecided (list '> (magnitude u) 0)))))

(defun steps-with? (u x)
  (find-part (lambda (part) (and (consp part) (moves-in-steps? part) (mentions? part x))) u))

;; Taylor's formula, for a form of which nothing is known.
(defun series-by-derivatives (u x)
  (bind (point side degree _) *chart*
    (when (infinite? point) (refuse "TAYLOR CANNOT EXPAND " u))
    (normal-series 0 (gather (n (interval 1 (add1 (quotient (sub1 *series-length*) degree))))
                       (when (steps-with? u x) (refuse "TAYLOR CANNOT EXPAND " u))
                       (let ((c (with-identities (value-at u x point))))
                         (setq u (ratio (derivative u x) (* n (or side 1))))
                         (cons c (zeros (sub1 degree))))))))
