;;; Laplace transforms. What has no method stays as it is.

(require "sp1/scratchpad/library/trigonometry/trigonometry")
(require "sp1/scratchpad/library/tools/exceptions")

;; The transforms of e**(a*t) times a cosine or a sine of b*t.
(defconstant +transforms+
  (parsed-table '((cos "(s-a)/((s-a)**2+b**2)") (sin "b/((s-a)**2+b**2)"))))

(defun time-ranges (_) (list (simple-rule '> 0)))

(defun laplace-transform (f time s)
  (check-variable time)
  (when (or (structure? s) (not (free-of? s time)))
    (refuse "THE TRANSFORM'S VARIABLE CANNOT BE " s))
  (distribute (lambda (u) (if (variable? s) (transform u time s) (transform-at u time s))) f))

;; The formula for a function with steps can be 0/0 at a POINT where the integral converges.
(defun transform-at (u time point)
  (by-cases (lambda (rows) (apply #'generic-transform-at (first rows))) `((,u ,time ,point))))

(defun generic-transform-at (u time point)
  (let* ((s (fresh-variable))
         (result (let ((*taken-for-nonzero* nil)) (transform u time s))))
    (or (and (known-transform? result)
             (if (switches? u time)
                 (when-let ((value (attempt (value-at result s point))))
                   (take-for-nonzero (value-at (denominator result) s point))
                   value)
                 (value-at result s point)))
        (staying-transform u time point))))

(defun staying-transform (u time s)
  (stays "NO METHOD FOUND THE TRANSFORM OF " u)
  (list 'laplace u time s))

(defun known-transform? (u) (not (find-part (lambda (part) (headed? part 'laplace)) u)))

(defun transform (u time s)
  (cond ((not (switches? u time)) (smooth-transform u time s))
        ((stepped-transform u time s))
        ((sum? u) (sum-of (collect (term (summands u)) (transform term time s))))
        (t (smooth-transform u time s))))

;; Whether U has an IF or an absolute value that depends on X.
(defun switches? (u x)
  (find-part (lambda (part)
               (and (or (headed? part :if) (headed? part 'absval)) (not (free-of? part x))))
             u))

(defun smooth-transform (u time s)
  (if-let (waves (waves-of u time))
    (sum-of (collect (wave waves) (wave-transform wave s)))
    (or (attempt (divided-transform (multiply u time) time s))
        (sum-of (collect (term (summands (in-exponentials u)))
                  (bind (constant . varying) (split-constant term time)
                    (multiply constant (term-transform varying time s))))))))

;; A factor t is minus a derivative with respect to s.
(defun times-power (transform n s)
  (fold (result transform) (_ (interval 1 n)) (opposite (derivative result s))))

(defun wave-transform (wave s)
  (multiply (wave-coefficient wave)
            (times-power (formula-value (second (assq (wave-kind wave) +transforms+))
                                        (list (cons 's s) (cons 'a (wave-rate wave))
                                              (cons 'b (wave-frequency wave))))
                         (wave-degree wave) s)))

;; A term is e**(a*t) times a power of t times the rest.
(defun term-transform (term time s)
  (let* ((factors (factors-to-match term))
         (growth (exponential-factor term time))
         (shifted (subtract s (ratio (derivative growth time) growth)))
         (n (or (cdr (assq time factors)) 0))
         (others (ratio term (multiply growth (power time n)))))
    (or (and (waves-of term time) (transform term time s))
        (and (eq others 1) (free-of? n time) (power-transform n shifted))
        (and (fixp n) (>= n 0) (times-power (unknown-transform others time shifted) n s))
        (staying-transform term time s))))

;; The product of the factors of TERM that are constants to a power linear in X.
(defun exponential-factor (term x)
  (product-of-factors (keep ((base . exponent) (factors-to-match term))
                        (and (free-of? base x) (linear-in exponent x)))))

;; t**n gives fact(n)/s**(n+1).
(defun power-transform (n s)
  (when (holds? '<= n -1) (refuse "THE TRANSFORM DIVERGES AT 0"))
  (unless (holds? '> n -1) (guess (list '> n -1)))
  (ratio (gamma-value (add n 1)) (power s (add n 1))))

;; A factor 1/t is an integral from S to infinity. This is the transform of F/t, or NIL.
(defun divided-transform (f time s)
  (when-let ((v (and (waves-of f time) (vanishes? (value-at f time 0)) (fresh-variable)))
             (primitive (checked-antiderivative (transform f time v) v))
             (g (map-deep (lambda (kernel) (fading-arctangent kernel v)) primitive))
             (top (limit g v 'inf -1)))
    (and (not (eq top :none)) (value-at (subtract top g) v s))))

;; Far out, arctan(w) differs by a constant from -arctan(1/w), which tends to 0. That form is
;; taken where the sign of w is not known.
(defun fading-arctangent (kernel s)
  (match kernel
    (('arctan w) :when (and (linear-in w s) (cdr (signs (car (linear-in w s)))))
     (formula "-arctan(1/w)"))
    (_ kernel)))

(defun unknown-transform (u time s)
  (or (match u
        ((:partial form . orders) (derivative-transform form orders time s))
        ((:int v 0 upper body) :when (eq upper time) (convolution-transform body v time s)))
      (staying-transform u time s)))

;; The transform of f' is s times that of f, less f(0).
(defun derivative-transform (form orders time s)
  (when-let ((place (position time (cdr form)))
             (order (nth place orders)))
    (and (> order 0)
         (free-of? (replace-nth (add1 place) 0 form) time)
         (let* ((lower (replace-nth place (sub1 order) orders))
                (u (if (all (n lower) (eq n 0)) form `(:partial ,form ,@lower))))
           (subtract (multiply s (unknown-transform u time s)) (value-at u time 0))))))

;; The integral of f(v)*g(t-v) from 0 to t gives the product of the two transforms.
(defun convolution-transform (body v time s)
  (let ((products
         (collect (term (summands (simplified-with (list (cons time (add time v))) body)))
           (bind (late . early) (split-constant term v)
             (and (free-of? early time)
                  (multiply (laplace-transform late time s)
                            (laplace-transform (simplified-with (list (cons v time)) early) time
                                               s)))))))
    (and (all (product products) product) (sum-of products))))

;;; Steps

;; A piece of U is its formula switched on at one end, less the same switched on at the other.
;; The formula then runs on beyond its piece, where only a known transform is sure to converge.
(defun stepped-transform (u time s)
  (when-let ((parts (with-rules (list (list time)) (smooth-pieces u time))))
    (let ((transforms
           (collect ((low high value) (keep ((_ high _) parts) (not (at-or-before-zero? high))))
             (when-let ((start (if (at-or-before-zero? low) 0 (and (holds? '>= low 0) low)))
                        (on (switched-on-transform value start time s)))
               (if (infinite? high)
                   on
                   (when-let ((off (switched-on-transform value high time s)))
                     (and (known-transform? (list :all on off)) (subtract on off))))))))
      (and (all (part transforms) part) (sum-of transforms)))))

;; The pieces (low high value) of U, whose values have neither IF nor absval.
(defun smooth-pieces (u x)
  (let ((parts (pieces (with-choices-for-absval u x) x))
        (dummies (collect (part (all-parts #'binder u)) (binder part))))
    (and (not (any ((low . _) parts) (mentions-any? low dummies))) parts)))

(defun with-choices-for-absval (u x)
  (match u
    (_ :when (or (free-of? u x) (binder u)) u)
    (_ :when (compoundp u) (map-kernels (lambda (kernel) (with-choices-for-absval kernel x)) u))
    (('absval inner)
     (let ((v (with-choices-for-absval inner x))) (list :if (list '< v 0) (opposite v) v)))
    ((head . parts) (cons head (collect (part parts) (with-choices-for-absval part x))))
    (_ u)))

(defun at-or-before-zero? (end) (if (infinite? end) (negative? end) (holds? '<= end 0)))

;; The second shifting theorem gives the transform of what is 0 until START and U from then on.
(defun switched-on-transform (u start time s)
  (attempt (multiply (formula "e**(-start*s)")
                     (smooth-transform (with-identities (value-at u time (add time start))) time
                                       s))))
