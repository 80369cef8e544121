;;; Whether a value is :real wherever it is defined, is :unreal there, or neither is known.
;;;
;;; Variables are real, and so is a form of the user's where its arguments are. Roots, powers and
;;; the elementary functions need not be.

;; The reality of the elementary function NAME at the real X. The library's table has it.
(defhook function-reality (name x))

;; The reality of a definite number, as far as an error bound shows it.
(defhook approximate-reality (u))

(defun reality-from-ranges (u)
  (cond ((or (symbolp u) (rationalp u)) :real)
        ((shaped? u) (reality (plain u)))
        ((numeric? u) (remembering (list :reality u) (reality-by #'approximate-reality u)))
        (t (reality-by #'granted-reality u))))

;; What the parts of U show, or else what the function FALLBACK says of it.
(defun reality-by (fallback u)
  (let ((known (if (compoundp u) (compound-reality u) (kernel-reality u))))
    (if (eq known :unknown) (funcall fallback u) known)))

(defun granted-reality (u)
  (real-if (or (asserted u '(< > <= >=))
               (and (taking-as-real?) (not (mentions? u (square-root-of-minus-one)))))))

;; Runs the body for a method that any branch will serve, or that is used only where all is real.
(defmacro taking-as-real (&rest body)
  `(with-rules (list (list :real (simple-rule '= 1))) ,@body))

(defun taking-as-real? () (rules-of :real))

(defun real-if (test) (if test :real :unknown))

;; With real a and b, a*z+b is no more real than z, unless a is 0.
(defun compound-reality (u)
  (match (keep (kernel (kernels u)) (not (known-real? kernel)))
    (() :real)
    ((z) :when (and (eq (degree (numerator u) z) 1)
                    (eq (degree (denominator u) z) 0)
                    (eq (reality z) :unreal)
                    (not (memq 0 (signs (coefficient (numerator u) z 1)))))
     :unreal)
    (_ :unknown)))

(defun kernel-reality (kernel)
  (match kernel
    (_ :when (or (atom kernel) (logical? kernel)) :real)
    (((or :slack 'absval 're 'im) . _) :real)
    (('** base exponent) (power-reality base exponent))
    (('sqrt x) (power-reality x (ratio 1 2)))
    ((name x) :when (get name 'elementary) (if (known-real? x) (function-reality name x) :unknown))
    ((head . parts)
     (real-if (and (not (get head 'numerical-value)) (all (part parts) (known-real? part)))))))

;; Odd roots are real, and an even root of a negative number is not.
(defun power-reality (base exponent)
  (cond ((not (and (known-real? base) (known-real? exponent))) :unknown)
        ((and (rationalp exponent) (oddp (denominator exponent))) :real)
        (t (let ((possible (signs base)))
             (if (and (rationalp exponent) (equal possible '(-1)))
                 :unreal
                 (real-if (or (not (memq -1 possible)) (eq (integrality exponent) 1))))))))

(fill-hook 'reality 'reality-from-ranges)
