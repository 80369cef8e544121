;;; Arithmetic on truncated power series, and the form taylor.
;;;
;;; A series is (low c0 c1 ...): c0*x**low + c1*x**(low+1) + ..., known as far as it goes. Its first
;;; coefficient is not 0. When terms cancel too few may be left, and the work is done again with
;;; more.

(require "sp1/scratchpad/library/trigonometry/identities")
(require "sp1/scratchpad/library/tools/elimination")

;; How many terms an exact quantity is given.
(defvar *series-length* 0)

;; While x is positive and small, what stands for log(x). NIL for a series on both sides of 0.
(defvar *log-of-x* nil)

(defun taylor-polynomial (u x n)
  (check-variable x)
  (when (and (rationalp n) (not (and (fixp n) (<= (abs n) 1000))))
    (refuse "THE ORDER OF A SERIES IS AN INTEGER UP TO 1000, NOT " n))
  (and (fixp n)
       (distribute (lambda (part)
                     (let ((s (series-through part x n)))
                       (sum-of (collect ((k . c) (zip (interval (car s) n) (cdr s)))
                                 (multiply c (power x k))))))
                   u)))

;; The series of U, known at least through x**N.
(defun series-through (u x n)
  (or (any (spare '(1 3 8 20 50))
        (let* ((*series-length* (+ (max n 0) spare))
               (s (catch :too-few (series-of (in-sines u) x))))
          (and s (> (series-end s) n) s)))
      (refuse "TOO MANY TERMS CANCEL IN THE SERIES OF " u)))

(defun series-end (s) (+ (car s) (length (cdr s))))

(defun normal-series (low coefficients)
  (while (and coefficients (vanishes? (first coefficients)))
    (setq low (add1 low))
    (setq coefficients (rest coefficients)))
  (cons low coefficients))

(defun zeros (count) (collect (_ (interval 1 count)) 0))
(defun monomial-series (c n) (normal-series n (cons c (zeros (sub1 *series-length*)))))

;; The coefficients of x**LOW and on, up to but not including x**END.
(defun coefficients-between (s low end)
  (take (- end low) (append (zeros (- (min (car s) end) low)) (drop (- low (car s)) (cdr s)))))

(defun leading (s) (if (cdr s) (second s) (throw :too-few nil)))

;;; Arithmetic

(defun series-sum (a b)
  (let ((low (min (car a) (car b)))
        (end (min (series-end a) (series-end b))))
    (normal-series low
                   (collect ((p . q)
                             (zip (coefficients-between a low end)
                                  (coefficients-between b low end)))
                     (add p q)))))

(defun dot (left right) (sum-of (collect ((a . b) (zip left right)) (multiply a b))))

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

;; From a*w' = p*a'*w, for w = a**p.
(defun series-power (s p)
  (let* ((lead (leading s))
         (low (multiply (car s) p)))
    (unless (and (fixp low) (or (fixp p) (eq low 0) *log-of-x*))
      (refuse "THE SERIES WOULD NEED A ROOT OF ITS VARIABLE"))
    (cons low
          (recurrence (with-identities (power lead p)) (length (cdr s))
                      (lambda (n earlier)
                        (ratio (dot (collect ((k . c) (zip (interval 1 n) (cddr s)))
                                      (multiply c (subtract (multiply p k) (- n k))))
                                    earlier)
                               (multiply n lead)))))))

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
        ((eq u x) (monomial-series 1 1))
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
                        (series-product (polynomial-series part others) (series-power s n))))))
       (fold (total (first parts)) (part (rest parts)) (series-sum total part))))))

(defun kernel-series (kernel x)
  (match kernel
    (('** base exponent) :when (free-of? exponent x) (series-power (series-of base x) exponent))
    (('** base exponent)
     (exponential-series (series-of (multiply exponent (elementary 'log base)) x)))
    (((or 'sin 'cos 'sinh 'cosh) u) (wave-series (car kernel) (series-of u x)))
    (((or :sum :prod :if) . _) (refuse "TAYLOR CANNOT EXPAND " kernel))
    (('log u) (logarithm-series (series-of u x)))
    (('absval u) (absolute-series (series-of u x)))
    ((name u) :when (get name 'elementary) (inverse-function-series name u x))
    (_ (normal-series 0 (derivatives-at-zero kernel x)))))

(defun weighted (coefficients)
  (collect ((k . c) (zip (interval 1 (length coefficients)) (rest coefficients))) (multiply k c)))

;; From w' = a'*w.
(defun exponential-series (s)
  (let* ((a (regular-coefficients s))
         (slopes (weighted a)))
    (when (and *log-of-x* (mentions? (first a) *log-of-x*))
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
  (let ((constant (with-identities (elementary 'log (leading s))))
        (unit (cons 0 (cdr s))))
    (unless (or (eq (car s) 0) *log-of-x*)
      (refuse "THE SERIES WOULD NEED THE LOGARITHM OF ITS VARIABLE"))
    (series-integral (series-product (series-derivative unit) (series-power unit -1))
                     (if (eq (car s) 0) constant (add constant (multiply (car s) *log-of-x*))))))

(defun absolute-series (s)
  (unless (or (evenp (car s)) *log-of-x*) (refuse "THERE IS NO POWER SERIES AT A CORNER"))
  (series-product s (monomial-series (ratio (absolute-value (leading s)) (leading s)) 0)))

;; The integral of the derivative, which is algebraic.
(defun inverse-function-series (name u x)
  (let ((s (series-of u x)))
    (series-integral (series-of (in-sines (derivative (list name u) x)) x)
                     (if (and *log-of-x* (eq name 'arctan) (cdr s) (minusp (car s)))
                         (multiply (sign-of (leading s)) (ratio 'pi 2))
                         (with-identities (elementary name (first (regular-coefficients s))))))))

(defun sign-of (u)
  (cond ((known-positive? u) 1)
        ((known-negative? u) -1)
        (t (refuse-undecided (list '> (magnitude u) 0)))))

;; Taylor's formula, for a form of which nothing is known.
(defun derivatives-at-zero (u x)
  (collect (n (interval 1 *series-length*))
    (let ((c (with-identities (value-at u x 0))))
      (setq u (ratio (derivative u x) n))
      c)))
