;;; From a value to its germ. Whatever depends on a sign, a branch or a singularity is settled here,
;;; from the inside out, so that Gruntz's method meets only the kernels that it can expand.

(require "sp1/scratchpad/library/limits/branches")
(require "sp1/scratchpad/library/limits/gruntz")

;; The germ of U. KNOWN is a table that has the germ of X, and gains that of each kernel.
(defun germ-of (u x known)
  (let ((germ (lambda (part) (germ-of part x known))))
    (cond ((free-of? u x) u)
          ((compoundp u)
           (let ((changes (kernel-changes germ u)))
             (germ-quotient (replace-in-polynomial changes (numerator u))
                            (replace-in-polynomial changes (denominator u)))))
          (t (or (table-get known u) (table-put known u (kernel-germ u germ)))))))

(defun germ-quotient (a b)
  (check-steady b)
  (when (eq (leading-factor b) 0) (no-limit-found))
  (ratio a b))

;; GERM gives the germ of a part.
(defun kernel-germ (kernel germ)
  (match kernel
    (('** base exponent) (power-germ (funcall germ base) (funcall germ exponent)))
    ((:if condition then . else)
     (funcall germ (cond ((finally-true? condition germ) then)
                         (else (first else))
                         (t (no-limit-found)))))
    (_ :when (logical? kernel) (truth-of (finally-true? kernel germ)))
    (('binomial n k) (funcall germ (formula "fact(n)/fact(k)/fact(n-k)")))
    (('harmonic n . order) (harmonic-germ (funcall germ n) (if order (first order) 1)))
    ((name u) :when (function-entry name :in-logarithms) (inverse-germ name u germ))
    ((name _) :when (or (function-entry name :in-sines) (function-entry name :in-exponentials))
     (funcall germ (in-exponentials (in-sines kernel))))
    ((name u) (function-germ name (funcall germ u)))
    (_ (no-limit-found))))

;; Where the branch depends on a parameter, the function keeps its name in the value that it nears.
(defun inverse-germ (name u germ)
  (let* ((f (funcall germ u))
         (margin (funcall germ (or (function-entry-at name :real u) 1)))
         (real (not (or (germ-doubt f) (doubt-of-sign (leading-factor margin)))))
         (*on-one-branch* (not (germ-doubt f)))
         (whole (funcall germ (inverse-in-logarithms name u real))))
    (if (or real (germ-doubt f) (not (eq (trend f) 0)) (numeric? (final-value f))
            (not (eq (trend margin) 0)))
        whole
        (add (subtract whole (final-value whole)) (germ-function name (final-value f))))))

(defun function-germ (name f)
  (match name
    ('log (logarithm-germ f))
    ((or 'sin 'cos) (wave-germ name f))
    ('absval (absolute-germ f))
    (_ :when (holds-i? f) (no-limit-found))
    ('arctan (arctangent-germ f))
    ((or 'arcsin 'arccos) (arcsine-germ name f))
    ('erf (erf-germ f))
    ('fact (factorial-germ f))
    ('floor (floor-germ f))
    ('ceiling (opposite (floor-germ (opposite f))))
    (_ (no-limit-found))))

(defun finally-true? (condition germ)
  (match condition
    ((:and . parts) (all (part parts) (finally-true? part germ)))
    ((:or . parts) (any (part parts) (finally-true? part germ)))
    ((:not part) (not (finally-true? part germ)))
    ((relator a b) :when (and (relation? condition) (scalars? (list a b)))
     (memq (final-sign (funcall germ (subtract a b))) (relator-signs relator)))
    (_ :when (logical? condition) (no-limit-found))
    (_ (not (eq (final-sign (funcall germ condition)) 0)))))

;;; Real and imaginary parts

;; NIL if the germ F is real in the end, and else a constant that would have to be positive.
(defun germ-doubt (f)
  (if (germ-varies? f)
      (or (any (part (subexpressions f)) (germ-doubt part))
          (when-let ((margin (match f
                               ((:log g) g)
                               ((:power g p) (and (not (known-real? (power -1 p))) g))
                               ((:smooth name g) (function-entry-at name :real g)))))
            (doubt-of-sign (leading-factor margin))))
      (doubt-of-reality f #'identity)))

;; Ends the search unless F is real.
(defun check-real-germ (f)
  (when-let ((doubt (germ-doubt f)))
    (throw :limit (and (memq 1 (signs doubt)) (list :undecided (sign-question doubt))))))

;; F with i written out in each constant that is known not to be real.
(defun with-i-shown (f)
  (on-kernels (lambda (kernel)
                (if-let (parts (and (not (germ-varies? kernel))
                                    (eq (reality kernel) :unreal)
                                    (complex-parts kernel)))
                  (add (car parts) (multiply (cdr parts) (square-root-of-minus-one)))
                  kernel))
              f))

;; (re . im), whose parts are real as far as can be seen.
(defun germ-parts (f)
  (let ((shown (with-i-shown f)))
    (if (holds-i? shown)
        (bind (im . re) (or (linear-in shown (square-root-of-minus-one)) (no-limit-found))
          (when (or (holds-i? re) (holds-i? im)) (no-limit-found))
          (cons re im))
        (cons shown 0))))

;; The same, where they must be proved real.
(defun real-germ-parts (f)
  (bind (re . im) (germ-parts f)
    (check-real-germ re)
    (check-real-germ im)
    (cons re im)))

(defun absolute-germ (f)
  (let ((factor (note-pivot (leading-factor f))))
    (cond ((eq factor 0) 0)
          ((not (steady? (ratio f factor))) (no-limit-found))
          (t (multiply (elementary 'absval factor)
                       (match (real-germ-parts (ratio f factor))
                         ((re . 0) re)
                         ((re . im) (germ-power (formula "re**2+im**2") (ratio 1 2)))))))))

;;; Powers and logarithms

;; 1 if F ends on the negative axis or just above it, -1 if just below it, and else NIL. NIL also
;; does for a real F of unknown sign, since its leading factor then takes the right branch.
(defun side-of-cut (f)
  (check-steady f)
  (let ((factor (leading-factor f)))
    (cond ((on-cut-at-integers? factor) (no-limit-found))
          ((not (perhaps-on-cut? factor)) nil)
          ((or *on-one-branch* (not (germ-doubt f))) (and (known-negative? factor) 1))
          ((eq (needed-sign factor) -1) (if (eq (final-sign (cdr (real-germ-parts f))) -1) -1 1)))))

;; The logarithm of -1, from that SIDE of the cut.
(defun half-turn (side) (product-of (list side 'pi (square-root-of-minus-one))))

(defun logarithm-germ (f)
  (when (eq (leading-factor f) 0) (no-limit-found))
  (if-let (side (side-of-cut f))
    (add (germ-logarithm (opposite f)) (half-turn side))
    (germ-logarithm f)))

(defun power-germ (base exponent)
  (cond ((euler? base) (exponential-germ exponent))
        ((eq (leading-factor base) 0) (if (eq (final-sign exponent) 1) 0 (no-limit-found)))
        ((or (germ-varies? exponent) (phases-in exponent)) (varying-power-germ base exponent))
        ((and (not (germ-varies? base)) (known-positive? exponent)) (power base exponent))
        ((side-of-cut base)
         (multiply (if (germ-doubt base)
                       (exponential-germ (multiply exponent (half-turn (side-of-cut base))))
                       (power -1 exponent))
                   (germ-power (opposite base) exponent)))
        ((holds-i? exponent) (varying-power-germ base exponent))
        (t (germ-power base exponent))))

;; A base of unknown sign gives its size to the power, times something that is only bounded.
(defun varying-power-germ (base exponent)
  (let ((factor (leading-factor base)))
    (cond ((or (not (memq -1 (signs factor))) (known-negative? factor) (not (unbounded? exponent)))
           (exponential-germ (multiply exponent (logarithm-germ base))))
          ((or (holds-i? base) (holds-i? exponent)) (no-limit-found))
          (t (multiply (exponential-germ (multiply (ratio exponent 2)
                                                   (logarithm-germ (power base 2))))
                       (list 'cos (new-phase nil)))))))

(defun exponential-germ (f)
  (match (if (or (holds-i? f) (unbounded? f)) (germ-parts f) (cons f 0))
    ((real . 0) (germ-exponential real))
    ((real . angle)
     (multiply (germ-exponential real)
               (add (wave-germ 'cos angle)
                    (multiply (square-root-of-minus-one) (wave-germ 'sin angle)))))))

;;; Circular functions and their inverses

(defun new-phase (angle)
  (when angle (note-pivot (leading-factor angle)))
  (push (cons (fresh-variable) (and angle (null (phases-in angle)) angle)) *phases*)
  (caar *phases*))

;; A bounded offset need not be real.
(defun wave-germ (name f)
  (if (unbounded? f)
      (let* ((offset (sum-of (keep (term (summands f))
                               (and (germ-doubt term) (not (unbounded? term))))))
             (angle (subtract f offset)))
        (if (eq (cdr (real-germ-parts angle)) 0)
            (bind (turn . shift) (or (known-turn angle) (cons (new-phase angle) 0))
              (wave-of-sum name turn (add shift offset)))
            (unreal-wave-germ name f)))
      (germ-function name f)))

(defun wave-of-sum (name turn offset)
  (let ((sine (germ-function 'sin turn))
        (cosine (germ-function 'cos turn)))
    (add (multiply (if (eq name 'sin) sine cosine) (germ-function 'cos offset))
         (multiply (if (eq name 'sin) cosine (opposite sine)) (germ-function 'sin offset)))))

(defun unreal-wave-germ (name f)
  (let* ((i (square-root-of-minus-one))
         (w (exponential-germ (multiply i f)))
         (v (exponential-germ (opposite (multiply i f)))))
    (if (eq name 'sin) (formula "(w-v)/(2*i)") (formula "(w+v)/2"))))

;; (turn . offset), if F is a multiple of an earlier phase plus a bounded offset.
(defun known-turn (f)
  (any ((phase . angle) *phases*)
    (when-let ((times (and angle (eq (trend (ratio f angle)) 0) (final-value (ratio f angle))))
               (offset (subtract f (multiply times angle))))
      (and (null (phases-in times))
           (not (unbounded? offset))
           (cons (multiply times phase) offset)))))

(defun arctangent-germ (f)
  (if (unbounded? f)
      (subtract (multiply (final-sign f) (ratio 'pi 2)) (germ-function 'arctan (reciprocal f)))
      (germ-function 'arctan f)))

;; Near 1 and -1 the angle is measured from the other axis.
(defun arcsine-germ (name f)
  (let ((square (subtract 1 (power f 2))))
    (cond ((not (germ-varies? f)) (germ-function name f))
          ((or (unbounded? f) (not (steady? square))) (no-limit-found))
          ((eq (trend square) 0) (germ-function name f))
          (t (let ((angle (multiply (final-sign f)
                                    (subtract (ratio 'pi 2)
                                              (germ-function 'arcsin
                                                             (power-germ square (ratio 1 2)))))))
               (if (eq name 'arcsin) angle (subtract (ratio 'pi 2) angle)))))))

;;; The error function and the harmonic numbers

(defun erf-germ (f)
  (if (unbounded? f)
      (progn (check-real-germ f)
             (subtract (final-sign f)
                       (ratio (multiply (germ-exponential (opposite (power f 2)))
                                        (list :erf-tail (ratio (final-sign f) f)))
                              (multiply f (germ-power 'pi (ratio 1 2))))))
      (germ-function 'erf f)))

(defun harmonic-germ (f j)
  (cond ((not (germ-varies? f)) (harmonic-number f j))
        ((and (fixp j) (> j 0) (not (germ-doubt f)) (unbounded? f) (eq (final-sign f) 1))
         (sum-of (list (harmonic-constant j)
                       (if (eq j 1) (germ-logarithm f) (ratio (power f (- 1 j)) (- 1 j)))
                       (list :harmonic-tail (reciprocal f) j))))
        (t (no-limit-found))))

;; Euler's constant has no name, and is written as a sum.
(defun harmonic-constant (j)
  (if (eq j 1)
      (list :sum 'k 1 'inf (formula-value (parse-expression "1/k-log(1+1/k)") '((k . k))))
      (harmonic-number 'inf j)))

;;; Factorials and whole parts

;; A pole is moved out by the recurrence, or by the reflection formula.
(defun factorial-germ (f)
  (if (unbounded? f)
      (if (eq (final-sign f) 1) (large-factorial-germ f) (no-limit-found))
      (let ((value (final-value f)))
        (cond ((phases-in value) (no-limit-found))
              ((and (fixp value) (minusp value))
               (germ-quotient (germ-function 'fact (subtract f value)) (rising-germ f (- value))))
              ((and (eq (integrality value) 1) (known-negative? value))
               (germ-quotient (multiply (power -1 value) (negate 'pi))
                              (multiply (germ-function 'sin (multiply 'pi (subtract f value)))
                                        (germ-function 'fact (subtract -1 f)))))
              (t (note-factorial value) (germ-function 'fact f))))))

;; (F+1)*(F+2)*...*(F+COUNT)
(defun rising-germ (f count) (product-of (collect (k (interval 1 count)) (add f k))))

;; Factorials whose arguments differ by a small integer are written with the same exponential.
(defun large-factorial-germ (f)
  (let* ((shift (or (find (term (summands f)) (and (fixp term) (<= (abs term) 12))) 0))
         (n (subtract f shift)))
    (multiply (stirling-germ n)
              (if (minusp shift) (reciprocal (rising-germ f (- shift))) (rising-germ n shift)))))

(defun stirling-germ (n)
  (product-of (list (germ-power (multiply 2 'pi) (ratio 1 2))
                    (germ-power n (ratio 1 2))
                    (germ-exponential (multiply n (subtract (germ-logarithm n) 1)))
                    (germ-exponential (list :stirling (reciprocal n))))))

;; The fractional part of what is unbounded swings between 0 and 1.
(defun floor-germ (f)
  (if (unbounded? f)
      (subtract f (ratio (add 1 (list 'sin (new-phase nil))) 2))
      (let ((value (final-value f)))
        (match (if (phases-in value) nil (integrality value))
          (1 (if (eq (final-sign (subtract f value)) -1) (subtract value 1) value))
          (0 (elementary 'floor value))
          (nil (no-limit-found))
          (_ (throw :limit (stays "ALL DEPENDS ON WHETHER " value " IS AN INTEGER")))))))
