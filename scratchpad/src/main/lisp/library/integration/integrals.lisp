;;; The operator INT: the user's rules first, then polynomials, and with SIN=1 the library.

(defun evaluate-integral (e)
  (match e
    ((_ name body)
     (call-with-free-variable name body :continuous
                              (lambda (x)
                                (let ((u (evaluate-undecided body)))
                                  (if (awaits-argument? (list x) u)
                                      (list :int x u)
                                      (integral x nil u (flag-on? 'sin)))))))
    ((_ name from to body)
     (definite-kernel-value
      (evaluate-continuous-binder name body (integration-limits (evaluate-all (list from to)))
                                  #'interval-ranges #'evaluate-undecided
                                  (lambda (x u limits) (integral-kernel x limits u)))))))

(defun integration-limits (values) (collect (u values) (limit-of (checked-index u))))

;; A limit that is a parameter may lie beyond a pole, so only a polynomial does not wait for it.
(defun definite-kernel-value (kernel)
  (bind (_ x low high u) kernel
    (let ((limits (list low high)))
      (cond ((awaits-argument? (list x) u) kernel)
            ((or (not (premature? (cons :all limits)))
                 (and (not (structure? u)) (polynomial-in? (canonical u) x)))
             (with-rules (continuous-overrides x #'interval-ranges limits)
               (integral x limits u (and (flag-on? 'sin) (not (premature? (cons :all limits)))))))
            ((flag-on? 'sin) `(integrate ,u ,x ,@limits))
            (t kernel)))))

;; The forms integrate(u,x) and integrate(u,x,low,high).
(defun integration (u x)
  (check-variable x)
  (integral x nil u t))

(defun definite-integration (u x low high)
  (check-variable x)
  (integral x (integration-limits (list low high)) u t))

;; Between its limits the variable has no value, and is known to lie there.
(defun interval-overrides (x limits) (list (dummy-override x (interval-ranges limits))))

(defun interval-ranges (limits)
  (bind (low high) limits
    (and (scalars? limits)
         (holds? '< low high)
         (gather ((relator . limit) (list (cons '> low) (cons '< high)))
           (and (not (infinite? limit)) (list (simple-rule relator limit)))))))

;; LIMITS is (low high), or NIL for an indefinite integral.
(defun integral (x limits body use-library)
  (let ((*bindings* nil) (*ignoring-flags* t))
    (distribute (lambda (u)
                  (cond ((and limits (equal (first limits) (second limits))) 0)
                        ((operator-rule-value (integral-kernel x limits u)))
                        ((or (hidden-dependence? u x)
                             (and (rules-of (form-key :df)) (varies-by-rule u x)))
                         (stays u " HOLDS SOMETHING THAT MAY DEPEND ON " x " BY A RULE")
                         (integral-kernel x limits u))
                        (t (termwise-integral x limits u use-library))))
                (revealed (canonical-sides body) x))))

(defun integral-kernel (x limits u) `(:int ,x ,@limits ,u))

(defun termwise-integral (x limits u use-library)
  (let ((known 0)
        (unknown 0))
    (each (term (if (rules-of (form-key :int)) (summands u) (list u)))
      (bind (constant . varying) (if (eq term 0) (cons 0 1) (split-constant term x))
        (if-let (value (operator-rule-value (integral-kernel x limits varying)))
          (setq known (add known (multiply constant value)))
          (setq unknown (add unknown term)))))
    (add known
         (if use-library
             (library-integral x limits unknown)
             (polynomial-part-integral x limits unknown)))))

(defun polynomial-part-integral (x limits u)
  (let* ((finite (not (any (limit limits) (infinite? limit))))
         (polynomial (if (polynomial-in? u x)
                         (if finite u 0)
                         (sum-of (keep (term (and finite (free-of? (denominator u) x) (summands u)))
                                   (polynomial-in? term x)))))
         (others (subtract u polynomial))
         (primitive (polynomial-integral polynomial x)))
    (unless (eq others 0) (stays "INT TAKES ONLY POLYNOMIALS AND YOUR RULES, UNLESS SIN=1"))
    (add (if (and limits finite)
             (subtract (replace-kernels (list (cons x (second limits))) primitive)
                       (replace-kernels (list (cons x (first limits))) primitive))
             primitive)
         (if (eq others 0) 0 (integral-kernel x limits others)))))

(defun polynomial-integral (p x)
  (ratio (sum-of (collect ((n . part) (coefficients (numerator p) x))
                   (ratio (multiply part (power x (add1 n))) (add1 n))))
         (denominator p)))
