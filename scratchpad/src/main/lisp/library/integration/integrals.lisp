;;; The operator INT: the user's rules first, then polynomials, and with SIN=1 the library.

(defun evaluate-integral (e)
  (match e
    ((_ name body)
     (call-with-free-variable name
                              (lambda (x)
                                (integral x nil (evaluate-undecided body) (flag-on? 'sin)))))
    ((_ _ from to body) (evaluate-definite e from to body (flag-on? 'sin)))))

(defun evaluate-definite (e from to body use-library)
  (let ((limits (list (limit-of (evaluate-index from)) (limit-of (evaluate-index to)))))
    (call-with-dummy e limits
                     (lambda (x)
                       (with-rules (append (interval-overrides x limits) (as-typed-overrides x))
                         (let ((u (evaluate-undecided body)))
                           (if (and (headed? e 'integrate)
                                    (awaits-parameter? (cons :all (cons u limits))))
                               `(integrate ,u ,x ,@limits)
                               (integral x limits u use-library))))))))

;; The forms integrate(u,x) and integrate(u,x,low,high).
(defun integration (u x)
  (check-variable x)
  (integral x nil u t))

(defun definite-integration (e)
  (bind (_ body _ from to) e (evaluate-definite e from to body t)))

;; Between its limits the variable has no value, and is known to lie there.
(defun interval-overrides (x limits)
  (bind (low high) limits
    (list (cons x (and (holds? '< low high)
                       (gather ((relator . limit) (list (cons '> low) (cons '< high)))
                         (and (not (infinite? limit)) (list (simple-rule relator limit)))))))))

;; LIMITS is (low high), or NIL for an indefinite integral.
(defun integral (x limits body use-library)
  (let ((*bindings* nil) (*ignoring-flags* t))
    (distribute (lambda (u)
                  (cond ((and limits (equal (first limits) (second limits))) 0)
                        ((mentions-any? u (remove x (rules-of :parameters)))
                         (integral-kernel x limits u))
                        ((operator-rule-value (integral-kernel x limits u)))
                        (t (termwise-integral x limits u use-library))))
                (canonical-sides body))))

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
    (add (if (and limits finite)
             (subtract (replace-kernels (list (cons x (second limits))) primitive)
                       (replace-kernels (list (cons x (first limits))) primitive))
             primitive)
         (if (eq others 0) 0 (integral-kernel x limits others)))))

(defun polynomial-integral (p x)
  (ratio (sum-of (collect ((n . part) (coefficients (numerator p) x))
                   (ratio (multiply part (power x (add1 n))) (add1 n))))
         (denominator p)))
