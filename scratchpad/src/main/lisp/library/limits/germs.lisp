;;; From a value to its germ. Whatever depends on a sign, a branch or a singularity is settled here,
;;; from the inside out, so that Gruntz's method meets only the kernels that it can expand.

(require "sp1/scratchpad/library/limits/gruntz")
(require "sp1/scratchpad/library/trigonometry/identities")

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
    ((name u) :when (finally-on-cut? name u germ)
     (funcall germ (function-entry-at name :principal u)))
    ((name _) :when (any (column '(:in-sines :in-exponentials :in-logarithms))
                      (function-entry name column))
     (funcall germ (in-logarithms (in-exponentials (in-sines kernel)))))
    ((name u) (function-germ name (funcall germ u)))
    (_ (no-limit-found))))

;; Whether U is known to end on a cut, where the function's usual logarithm may take another branch.
(defun finally-on-cut? (name u germ)
  (and (function-entry name :in-logarithms)
       (function-entry name :principal)
       (not (holds-i? u))
       (eq (catch :limit (final-sign (funcall germ (function-entry-at name :real u)))) -1)))

(defun function-germ (name f)
  (match name
    ('log (logarithm-germ f))
    ((or 'sin 'cos) (wave-germ name f))
    (_ :when (holds-i? f) (no-limit-found))
    ('arctan (arctangent-germ f))
    ((or 'arcsin 'arccos) (arcsine-germ name f))
    ('absval (absolute-germ f))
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

(defun absolute-germ (f)
  (let ((factor (leading-factor f)))
    (cond ((eq factor 0) 0)
          ((steady? (ratio f factor)) (multiply (absolute-value factor) (ratio f factor)))
          (t (no-limit-found)))))

;;; Powers and logarithms

;; Whether F is negative in the end. A complex germ must stay clear of the branch cut.
(defun finally-negative? (f)
  (check-steady f)
  (let ((factor (leading-factor f)))
    (cond ((holds-i? factor) nil)
          ((holds-i? f) (and (not (known-positive? factor)) (no-limit-found)))
          (t (known-negative? factor)))))

(defun logarithm-germ (f)
  (cond ((eq (leading-factor f) 0) (no-limit-found))
        ((finally-negative? f)
         (add (germ-logarithm (opposite f)) (multiply 'pi (square-root-of-minus-one))))
        (t (germ-logarithm f))))

(defun power-germ (base exponent)
  (cond ((euler? base) (exponential-germ exponent))
        ((eq (leading-factor base) 0) (if (eq (final-sign exponent) 1) 0 (no-limit-found)))
        ((or (germ-varies? exponent) (phases-in exponent)) (varying-power-germ base exponent))
        ((and (not (germ-varies? base)) (known-positive? exponent)) (power base exponent))
        ((finally-negative? base)
         (multiply (power -1 exponent) (germ-power (opposite base) exponent)))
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
  (if (holds-i? f)
      (let ((i (square-root-of-minus-one)))
        (bind (angle . real) (or (linear-in f i) (no-limit-found))
          (multiply (exponential-germ real)
                    (add (wave-germ 'cos angle) (multiply i (wave-germ 'sin angle))))))
      (germ-exponential f)))

;;; Circular functions and their inverses

(defun new-phase (angle)
  (push (cons (fresh-variable) (and angle (null (phases-in angle)) angle)) *phases*)
  (caar *phases*))

(defun wave-germ (name f)
  (cond ((not (unbounded? f)) (germ-function name f))
        ((holds-i? f) (no-limit-found))
        (t (bind (turn . offset) (or (known-turn f) (cons (new-phase f) 0))
             (let ((sine (germ-function 'sin turn))
                   (cosine (germ-function 'cos turn)))
               (add (multiply (if (eq name 'sin) sine cosine) (germ-function 'cos offset))
                    (multiply (if (eq name 'sin) cosine (opposite sine))
                              (germ-function 'sin offset))))))))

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

;;; Factorials and whole parts

;; A pole is moved out by the recurrence.
(defun factorial-germ (f)
  (if (unbounded? f)
      (if (eq (final-sign f) 1) (large-factorial-germ f) (no-limit-found))
      (let ((value (final-value f)))
        (cond ((phases-in value) (no-limit-found))
              ((and (fixp value) (minusp value))
               (germ-quotient (germ-function 'fact (subtract f value)) (rising-germ f (- value))))
              (t (germ-function 'fact f))))))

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
          (_ (no-limit-found))))))
