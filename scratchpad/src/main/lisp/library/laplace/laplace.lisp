;;; Laplace transforms and their inverses. What has no method stays as it is.

(require "sp1/scratchpad/library/trigonometry/trigonometry")
(require "sp1/scratchpad/library/tools/univariate")

;; The transforms of e**(a*t) times a cosine or a sine of b*t.
(defconstant +transforms+
  (parsed-table '((cos "(s-a)/((s-a)**2+b**2)") (sin "b/((s-a)**2+b**2)"))))

(defun time-ranges (_) (list (simple-rule '> 0)))

(defun laplace-transform (f time s)
  (check-variable time)
  (when (or (structure? s) (not (free-of? s time)))
    (refuse "THE TRANSFORM'S VARIABLE CANNOT BE " s))
  (distribute (lambda (u)
                (if (variable? s)
                    (transform u time s)
                    (let* ((name (fresh-variable))
                           (result (transform u time name)))
                      (if (find-part (lambda (part) (headed? part 'laplace)) result)
                          (list 'laplace u time s)
                          (value-at result name s)))))
              f))

(defun transform (u time s)
  (if-let (waves (waves-of u time))
    (sum-of (collect (wave waves) (wave-transform wave s)))
    (sum-of (collect (term (summands (in-exponentials u)))
              (bind (constant . varying) (split-constant term time)
                (multiply constant (term-transform varying time s)))))))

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
         (growth (product-of-factors (keep ((base . exponent) factors)
                                       (and (free-of? base time) (linear-in exponent time)))))
         (shifted (subtract s (ratio (derivative growth time) growth)))
         (n (or (cdr (assq time factors)) 0))
         (others (ratio term (multiply growth (power time n)))))
    (or (and (waves-of term time) (transform term time s))
        (and (eq others 1) (free-of? n time) (power-transform n shifted))
        (and (fixp n) (>= n 0) (times-power (unknown-transform others time shifted) n s))
        (list 'laplace term time s))))

;; t**n gives fact(n)/s**(n+1), and fact(-1/2) is the root of pi.
(defun power-transform (n s)
  (when (holds? '<= n -1) (refuse "THE TRANSFORM DIVERGES AT 0"))
  (ratio (if (and (rationalp n) (eq (denominator n) 2))
             (product-of (cons (square-root 'pi)
                               (collect (k (interval 0 (floor-of n))) (subtract n k))))
             (elementary 'fact n))
         (power s (add n 1))))

(defun unknown-transform (u time s)
  (or (match u
        ((:partial form . orders) (derivative-transform form orders time s))
        ((:int v 0 upper body) :when (eq upper time) (convolution-transform body v time s)))
      (list 'laplace u time s)))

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

;;; The inverse

(defun inverse-laplace-transform (g s time)
  (check-variable s)
  (when (or (structure? time) (not (free-of? time s)))
    (refuse "THE TRANSFORM'S VARIABLE CANNOT BE " time))
  (distribute (lambda (u) (or (inverse-transform u s time) (list 'invlaplace u s time))) g))

(defun inverse-transform (u s time)
  (if (rational-in? u s)
      (rational-inverse u s time)
      (when-let ((kernel (find (kernel (kernels-headed u 'laplace)) (eq (last-item kernel) s)))
                 (line (linear-in u kernel))
                 (known (inverse-of-product (car line)
                                            (value-at (second kernel) (third kernel) time) s time))
                 (others (attempt (inverse-transform (cdr line) s time))))
        (add known others))))

;; The inverse of U times the transform of F: a multiple of F, or a convolution.
(defun inverse-of-product (u f s time)
  (if (free-of? u s)
      (multiply u f)
      (when-let ((g (and (variable? time) (attempt (inverse-transform u s time)))))
        (let ((v (unused-name '(u v w) (list :all f g time))))
          (list :int v 0 time
                (multiply (value-at f time v) (value-at g time (subtract time v))))))))

(defun rational-inverse (u s time)
  (bind (whole . fractions) (partial-fractions u s)
    (unless (eq whole 0) (refuse u " IS THE TRANSFORM OF NO FUNCTION: IT DOES NOT TEND TO 0"))
    (with-identities (sum-of (collect (fraction fractions) (fraction-inverse fraction s time))))))

;; A derivative with respect to s is a factor -t, so Hermite's reduction lowers a repeated pole.
(defun fraction-inverse (fraction s time)
  (bind (top factor times) fraction
    (cond ((eq top 0) 0)
          ((> times 1)
           (bind (c . lower) (hermite-step fraction s)
             (subtract (fraction-inverse lower s time)
                       (multiply time (fraction-inverse (list c factor (sub1 times)) s time)))))
          (t (sum-of (collect ((part pole _) (or (real-fractions top factor s)
                                                 (refuse "THE FACTOR " factor
                                                         " DOES NOT SPLIT INTO QUADRATICS")))
                       (simple-inverse part pole s time)))))))

;; POLE is monic, of degree 1 or 2.
(defun simple-inverse (top pole s time)
  (if (and (eq (degree-in pole s) 2) (seems-negative? (discriminant pole s)))
      (let* ((a (ratio (coefficient pole s 1) -2))
             (b (ratio (either-root (opposite (discriminant pole s))) 2))
             (p (coefficient top s 1))
             (q (coefficient top s 0)))
        (formula "e**(a*time)*(p*cos(b*time)+(q+a*p)/b*sin(b*time))"))
      (sum-of (collect (root (roots-of pole s))
                (multiply (ratio (polynomial-at top s root)
                                 (polynomial-at (slope-of pole s) s root))
                          (formula "e**(root*time)"))))))
