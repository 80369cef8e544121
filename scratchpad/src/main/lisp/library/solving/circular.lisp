;;; The method of candidates.lisp for polynomials in the circular functions of related angles.

(require "sp1/scratchpad/library/solving/exponentials")

(defun by-common-angle (p x)
  (let ((functions (dependent-kernels p x)))
    (cond ((not (all (kernel functions) (circular? kernel))) nil)
          ((not (all ((name _) functions) (memq name '(sin cos)))) (list (in-sines p)))
          (t (match (or (by-multiples-of-angle p functions x) (by-equal-sines p functions))
               (:none :none)
               (angles (with-reachable-turns angles x)))))))

(defun by-multiples-of-angle (p functions x)
  (when-let ((angle (if (all ((_ u) functions) (equal u (second (first functions))))
                        (second (first functions))
                        (common-unit (collect ((_ u) functions) (moving-part u x))))))
    (let* ((s (fresh-variable))
           (c (fresh-variable))
           (q (replace-kernels (collect (kernel functions)
                                 (cons kernel (in-sine-and-cosine kernel angle s c x)))
                               p))
           (on-circle (modulo (numerator q) (formula "c**2+s**2-1") c)))
      (if (eq on-circle 0)
          (list 0)
          (or (gather ((factor . _) (irreducible-factors (numerator on-circle)))
                (angle-equations factor angle s c x))
              :none)))))

;; The KERNEL, a sine or cosine of n*ANGLE + phase, in the sine S and the cosine C of the ANGLE.
(defun in-sine-and-cosine (kernel angle s c x)
  (bind (name u) kernel
    (let* ((n (ratio (moving-part u x) (moving-part angle x)))
           (phase (subtract u (multiply n angle)))
           (turn (if (minusp n) (opposite s) s))
           (start (cons (with-identities (formula "sin(phase)"))
                        (with-identities (formula "cos(phase)")))))
      (bind (sine . cosine) (fold (pair start) (_ (interval 1 (abs n)))
                              (bind (a . b) pair
                                (cons (formula "a*c+b*turn") (formula "b*c-a*turn"))))
        (if (eq name 'sin) sine cosine)))))

;; Q is a polynomial in the sine S and the cosine C of the ANGLE, and at most linear in C.
(defun angle-equations (q angle s c x)
  (let ((in-cosine (modulo q (formula "s**2+c**2-1") s)))
    (cond ((free-of? q c) (argument-equations 'sin angle (polynomial-at q s x) x))
          ((free-of? in-cosine s) (argument-equations 'cos angle (polynomial-at in-cosine c x) x))
          (t (or (tangent-equations q angle s c x) (half-angle-equations q angle s c x))))))

;; If half a turn changes at most the sign of Q, the tangent decides, or the cosine is 0.
(defun tangent-equations (q angle s c x)
  (let ((turned (replace-kernels (list (cons s (opposite s)) (cons c (opposite c))) q)))
    (when (or (equal turned q) (equal turned (opposite q)))
      (let* ((even (if (equal turned q) q (multiply c q)))
             (sloped (polynomial-at even s (multiply x c)))
             (in-tangent (sum-of (collect ((n . part) (coefficients (numerator sloped) c))
                                   (multiply part (formula "(1+x**2)**(-n/2)"))))))
        (gather (u (append (argument-equations 'tan angle in-tangent x)
                           (list (formula "angle-pi/2"))))
          (list u (add u 'pi)))))))

;; Weierstrass's substitution, which misses the angle pi.
(defun half-angle-equations (q angle s c x)
  (setq *principal-values-taken* t)
  (append (argument-equations 'tan (ratio angle 2)
                              (replace-kernels (list (cons s (formula "2*x/(1+x**2)"))
                                                     (cons c (formula "(1-x**2)/(1+x**2)")))
                                               q)
                              x)
          (list (subtract angle 'pi))))

;; sin(a) = sin(b) where a = b or a = pi - b. A cosine or a negative is first written as a sine.
(defun by-equal-sines (p functions)
  (match functions
    ((f g)
     (any (sign '(1 -1))
       (when (rationalp (ratio p (subtract f (multiply sign g))))
         (let ((a (angle-as-sine f))
               (b (multiply sign (angle-as-sine g))))
           (setq *principal-values-taken* t)
           (list (formula "a-b") (formula "a+b-pi"))))))))

(defun angle-as-sine (kernel)
  (bind (name u) kernel (if (eq name 'sin) u (formula "pi/2-u"))))
