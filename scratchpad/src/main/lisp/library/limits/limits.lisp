;;; One-sided limits, as definite integrals need them.
;;; The variable becomes a small positive H. Exponentials that die away are dropped, and what
;;; is left is expanded in a series.

(require "sp1/scratchpad/library/series/series")

;; The limit of U as X comes to POINT from above (SIDE 1) or below (-1); :none if there is no
;; finite one; NIL if it cannot be found.
(defun limit (u x point side)
  (or (and (not (infinite? point)) (attempt (regular-value u x point)))
      (let* ((h (fresh-variable))
             (step (power h (root-degree u x))))
        (with-rules (list (list h (simple-rule '> 0) (simple-rule '< (ratio 1 1000000))))
          (limit-at-zero (with-value (in-logarithms (in-exponentials (in-sines u)))
                                     x
                                     (if (infinite? point)
                                         (ratio (- side) step)
                                         (add point (multiply side step))))
                         h)))))

;; NIL where a denominator, a logarithm or a symbolic power meets 0, however disguised.
(defun regular-value (u x point)
  (let ((at (lambda (part) (with-identities (with-value part x point)))))
    (and (not (find-part (lambda (part)
                           (match part
                             (_ :when (compoundp part) (vanishes? (funcall at (denominator part))))
                             (((or 'log '**) inner . _)
                              (and (not (root? part)) (vanishes? (funcall at inner))))))
                         (in-sines u)))
         (funcall at u))))

(defun with-value (u x value) (map-deep (lambda (kernel) (if (eq kernel x) value kernel)) u))

(defconstant +in-logarithms+
  (parsed-table '((arsinh "log(x+sqrt(x**2+1))") (arcosh "log(x+sqrt(x**2-1))")
                  (artanh "log((1+x)/(1-x))/2")
                  (arccot "pi/2-arctan(x)") (arcsec "arccos(1/x)") (arccsc "arcsin(1/x)"))))

(defun in-logarithms (u) (written-by +in-logarithms+ u))

;; A power of H that clears every root.
(defun root-degree (u x)
  (fold (common 1) (part (all-parts (lambda (part) (and (consp part) (not (free-of? part x)))) u))
    (let ((q (cond ((root? part) (denominator (third part)))
                   ((memq (car part) '(arcsin arccos arcosh arcsec arccsc)) 2)
                   (t 1))))
      (quotient (* common q) (gcd common q)))))

(defun limit-at-zero (u h)
  (catch :limit
    (let* ((tame (with-identities (without-decay (with-identities u) h)))
           (swings (keep (wave (all-parts (lambda (part)
                                            (and (consp part) (memq (car part) '(sin cos)))) tame))
                     (pole-sign (second wave) h)))
           (bounded (collect (wave swings) (cons wave (fresh-variable))))
           (*log-of-x* (fresh-variable))
           (s (and (all (wave swings) (polynomial-in? tame wave))
                   (attempt
                     (series-through (if (compoundp tame)
                                         (replace-kernels bounded tame)
                                         (or (cdr (assoc tame bounded)) tame)) h 0)))))
      (cond ((null s) nil)
            ((> (car s) 0) 0)
            ((minusp (car s)) :none)
            ((mentions-any? (second s) (collect ((_ . name) bounded) name)) :none)
            (t (logarithmic-limit (second s) *log-of-x*))))))

;; The limit of U as LOG, a variable, falls without bound.
(defun logarithmic-limit (u log)
  (cond ((free-of? u log) u)
        ((rational-in? u log)
         (let ((top (degree (numerator u) log))
               (bottom (degree (denominator u) log)))
           (cond ((> top bottom) :none)
                 (t (ratio (coefficient (numerator u) log bottom)
                           (coefficient (denominator u) log bottom))))))
        (t (let ((*log-of-x* nil)) (limit u log (negate 'inf) 1)))))

;; 1 or -1 if U grows without bound, like a power of 1/H or faster; otherwise NIL.
(defun pole-sign (u h)
  (and (not (free-of? u h))
       (let* ((*log-of-x* (elementary 'log (fresh-variable)))
              (s (or (attempt (series-through u h 0)) (throw :limit nil))))
         (and (minusp (car s))
              (if (mentions? (second s) *log-of-x*) (throw :limit nil) (sign-of (second s)))))))

;;; Exponentials, and symbolic powers of H

(defun steep? (kernel h)
  (and (headed? kernel '**) (not (root? kernel)) (not (free-of? kernel h))))

;; 1 if the steep factors make TERM grow, -1 if they make it die away, and 0 if neither.
(defun trend (term h)
  (let* ((steep (keep ((base . exponent) (factors-to-match term))
                  (and (not (rationalp exponent)) (not (free-of? (list :all base exponent) h)))))
         (powers (keep ((_ . exponent) steep) (free-of? exponent h)))
         (growth (sum-of (collect ((base . exponent)
                                   (keep (factor steep) (not (member factor powers))))
                           (multiply exponent (elementary 'log base))))))
    (cond ((pole-sign growth h))
          (powers (- (sign-of (power-order term powers h))))
          (t 0))))

;; The power of H to which a term with symbolic POWERS is proportional.
(defun power-order (term powers h)
  (let* ((*log-of-x* (fresh-variable))
         (order (lambda (u) (car (or (attempt (series-through u h 12)) (throw :limit nil))))))
    (sum-of (cons (funcall order (ratio term (product-of-factors powers)))
                  (collect ((base . exponent) powers) (multiply exponent (funcall order base)))))))

(defun without-decay (u h)
  (if (find-part (lambda (part) (steep? part h)) u)
      (bind (scale . tame) (dominant-part u h)
        (match (trend scale h)
          (-1 0)
          (1 (throw :limit
                    (and (not (eq tame 0))
                         (not (find-part (lambda (part) (steep? part h)) tame))
                         :none)))
          (0 (multiply scale (tame-arguments tame h)))))
      u))

;; (scale . tame): U is nearly their product, and only the scale may grow or die away steeply.
(defun dominant-part (u h)
  (bind ((top-scale . top) . (bottom-scale . bottom))
        (cons (dominant-terms (numerator u) h) (dominant-terms (denominator u) h))
    (let ((quotient (ratio top bottom))
          (scale (ratio top-scale bottom-scale)))
      (if (any (kernel (kernels scale)) (and (steep? kernel h) (free-of? (third kernel) h)))
          (cons (multiply scale quotient) 1)
          (cons scale quotient)))))

(defun dominant-terms (p h)
  (let* ((best (fold (best (first (terms p))) (term (terms p))
                 (if (eq (trend (ratio term best) h) 1) term best)))
         (scale (product-of (collect ((kernel . times) (leading-powers best))
                              (if (steep? kernel h) (power kernel times) 1)))))
    (cons scale (ratio (sum-of (keep (term (terms p)) (eq (trend (ratio term best) h) 0))) scale))))

(defun tame-arguments (u h)
  (let ((tame (lambda (kernel)
                (match kernel
                  (((or 'log 'arctan) inner) :when (find-part (lambda (part) (steep? part h)) inner)
                   (bind (scale . others) (dominant-part inner h)
                     (cond ((eq (car kernel) 'log)
                            (add (with-identities (elementary 'log scale))
                                 (elementary 'log (tame-arguments others h))))
                           ((eq (trend scale h) 1) (multiply (sign-of others) (ratio 'pi 2)))
                           (t (elementary 'arctan (without-decay inner h))))))
                  (_ :when (steep? kernel h) kernel)
                  (_ (rebuilt (lambda (inner) (inner-without-decay inner h)) kernel))))))
    (if (compoundp u) (map-kernels tame u) (if (fixp u) u (funcall tame u)))))

;; What grows inside a function says nothing of the function.
(defun inner-without-decay (u h)
  (let ((result (catch :limit (without-decay u h))))
    (if (or (null result) (eq result :none)) (throw :limit nil) result)))

;; Like LIMIT, but a limit that is not finite must be inf or -inf.
(defun real-limit (u x point side)
  (let ((value (limit u x point side))) (and (not (eq value :none)) value)))
