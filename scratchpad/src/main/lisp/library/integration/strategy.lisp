;;; The three stages of Moses' SIN: tables and derivative-divides, then the methods for particular
;;; kinds of integrand, then parts. Every answer is differentiated back before it is given.
;;;
;;; The search is depth first: a method turns its integrand into others, and calls ANTIDERIVATIVE on
;;; them. It is bounded by depth, by the number of integrands and by counted work, and an integrand
;;; that is already under way is not tried again. If SIN fails, and Risch's algorithm does not prove
;;; that there is no elementary integral, the search runs again with the fallback methods.

(require "sp1/scratchpad/library/trigonometry/trigonometry")
(require "sp1/scratchpad/library/tools/univariate")
(require "sp1/scratchpad/library/integration/substitution")
(require "sp1/scratchpad/library/integration/rational")
(require "sp1/scratchpad/library/integration/radicals")
(require "sp1/scratchpad/library/integration/transcendental")
(require "sp1/scratchpad/library/integration/gaussian")
(require "sp1/scratchpad/library/integration/checking")

;; How many more integrands the search may look at, and those that it is in the middle of.
(defvar *integrands-left* 0)
(defvar *under-way* nil)

;; The methods that this search may use besides those of SIN.
(defvar *fallback-methods* nil)

;; A definite integral tries its classical methods before an antiderivative with erf.
(defvar *erf-allowed* t)

;; In the steps that WITHIN-WORK counts.
(defconstant +most-work+ 100000000)

;; What cannot be done stays as an integral. A method that knows better replaces the cause.
(defun library-integral (x limits given)
  (let ((u (if (or (find-part #'unsettled? given) (find-part #'stands-for-cases? given))
               (with-cases-unfolded given x)
               given)))
    (stays "NO METHOD FOUND THE INTEGRAL OF " given)
    (if-let (value (cond ((eq u 0) 0)
                         (limits (integral-between u x (first limits) (second limits)))
                         ((piecewise? u x) (piecewise-integral u x nil))
                         (t (checked-antiderivative u x))))
      (progn (explain "") value)
      (cond ((or limits (piecewise? u x)) `(:int ,x ,@limits ,given))
            ((and (sum? u) (free-of? (denominator u) x)) (partial-integral u x))
            (t (explain-staying u x) (list :int x u))))))

;; The explanation names its integrand, since a line may hold several.
(defun explain-staying (u x)
  (if (proved-not-elementary? u x)
      (stays "THE INTEGRAL OF " u " IS PROVED NOT ELEMENTARY")
      (stays "NO METHOD FOUND THE INTEGRAL OF " u ", THOUGH THERE MAY BE ONE")))

(defun partial-integral (u x)
  (let ((known 0)
        (unknown 0))
    (each (term (summands u))
      (if-let (result (checked-antiderivative term x))
        (setq known (add known result))
        (setq unknown (add unknown term))))
    (cond ((eq unknown 0) (explain "") known)
          (t (explain-staying u x) (add known (list :int x unknown))))))

;; The error function comes last, so that an elementary answer is never written with it.
(defun checked-antiderivative (u x)
  (or (elementary-antiderivative u x)
      (and *erf-allowed*
           (may-need-erf? u x)
           (bounded-search #'antiderivative u x '(gaussian-integral)))))

;; The fallback methods try the whole integrand before the parts that the search makes of it.
(defun elementary-antiderivative (u x)
  (let ((fallbacks (get 'integrate 'fallback-methods)))
    (cond ((polynomial-in? u x) (polynomial-integral u x))
          ((bounded-search #'antiderivative u x nil))
          ((proved-not-elementary? u x) nil)
          ((bounded-search #'fallback-success u x fallbacks))
          (t (bounded-search #'antiderivative u x fallbacks)))))

(defun bounded-search (search u x fallback-methods)
  (let ((*fallback-methods* fallback-methods))
    (attempt-within +most-work+ (search-and-confirm search u x))))

(defun search-and-confirm (search u x)
  (when-let ((found (let ((*integrands-left* 250) (*under-way* nil)) (funcall search u x))))
    (let ((plain (without-constant (with-identities found) x)))
      (confirmed-integral (if (find-part #'open-root-sum? plain) (with-root-sums-closed plain)
                              plain)
                          u x))))

(defun open-root-sum? (u) (headed? u 'open-rootsum))

(defun without-constant (u x)
  (if (free-of? (denominator u) x) (sum-of (keep (term (summands u)) (not (free-of? term x)))) u))

;; NIL if no method succeeds.
(defun antiderivative (u x)
  (if (polynomial-in? u x)
      (polynomial-integral u x)
      (bind (constant . varying) (split-constant u x)
        (let ((key (in-standard-variable varying x)))
          (setq *integrands-left* (sub1 *integrands-left*))
          (when-let ((result (and (> *integrands-left* 0)
                                  (< (length *under-way*) 30)
                                  (not (member key *under-way*))
                                  (let ((*under-way* (cons key *under-way*)))
                                    (or (table-integral key x) (first-success varying x))))))
            (multiply constant result))))))

(defun first-success (u x) (or (method-of-sin u x) (fallback-success u x)))

(defun fallback-success (u x)
  (any (method *fallback-methods*) (and (> *integrands-left* 0) (attempt (funcall method u x)))))

(defun method-of-sin (u x)
  (cond ((rational-in? u x) (rational-integral u x))
        ((< (size-of u) 600)
         (any (method '(power-integral by-trigonometric-roots by-substitution wave-integral
                        hyperexponential-integral
                        quadratic-root-integral absolute-value-integral
                        circular-integral
                        chebyshev-integral
                        term-by-term by-parts
                        by-inverse
                        hyperbolic-integral))
           (and (> *integrands-left* 0) (attempt (funcall method u x)))))))

;;; The table

(defun in-standard-variable (u x) (substitute (list (cons x (dummy-for 'x))) u))

(defconstant +integrals+
  (collect ((integrand integral)
            (parsed-table
             '(("sin(x)" "-cos(x)") ("cos(x)" "sin(x)") ("tan(x)" "-log(cos(x))")
               ("cot(x)" "log(sin(x))")
               ("sec(x)" "log(sec(x)+tan(x))") ("csc(x)" "-log(csc(x)+cot(x))")
               ("sec(x)**2" "tan(x)") ("csc(x)**2" "-cot(x)")
               ("sec(x)**3" "(sec(x)*tan(x)+log(sec(x)+tan(x)))/2")
               ("csc(x)**3" "-(csc(x)*cot(x)+log(csc(x)+cot(x)))/2")
               ("tanh(x)**2" "x-tanh(x)") ("coth(x)**2" "x-coth(x)")
               ("sec(x)*tan(x)" "sec(x)") ("csc(x)*cot(x)" "-csc(x)")
               ("sinh(x)" "cosh(x)") ("cosh(x)" "sinh(x)") ("tanh(x)" "log(cosh(x))")
               ("coth(x)" "log(sinh(x))")
               ("sech(x)" "arctan(sinh(x))") ("csch(x)" "log(tanh(x/2))")
               ("sech(x)**2" "tanh(x)") ("csch(x)**2" "-coth(x)")
               ("sech(x)*tanh(x)" "-sech(x)") ("csch(x)*coth(x)" "-csch(x)")
               ("sinh(x)**2" "(sinh(x)*cosh(x)-x)/2") ("cosh(x)**2" "(sinh(x)*cosh(x)+x)/2"))))
    (cons (in-standard-variable (simplified integrand) 'x) integral)))

(defun table-integral (key x)
  (when-let ((row (assoc key +integrals+))) (formula-value (cdr row) (list (cons 'x x)))))

;; x**n for any n but -1, and the derivative of an unknown form.
(defun power-integral (u x)
  (match (factors-to-match u)
    (((base . n)) :when (and (eq base x) (free-of? n x)) (formula "x**(n+1)/(n+1)"))
    ((((:partial form . orders) . 1))
     (when-let ((place (position x (cdr form)))
                (lower (and (> (nth place orders) 0)
                            (replace-nth place (sub1 (nth place orders)) orders))))
       (if (all (n lower) (eq n 0)) form `(:partial ,form ,@lower))))))

;;; Sums and parts

;; The terms that fail alone are tried together.
(defun term-by-term (u x)
  (let* ((parts (like-terms u x))
         (tried (and (cdr parts) (collect (part parts) (cons part (antiderivative part x)))))
         (failed (keep ((_ . result) tried) (null result))))
    (when-let ((last (and tried
                          (cond ((null failed) 0)
                                ((cdr failed)
                                 (antiderivative (sum-of (collect ((part . _) failed) part)) x))))))
      (sum-of (cons last (collect ((_ . result) tried) (or result 0)))))))

;; U split into parts that each have one product of kernels other than X; or else into terms.
(defun like-terms (u x)
  (let ((groups (groups-of (numerator u) (remove x (dependent-kernels (numerator u) x)))))
    (if (cdr groups) (collect (group groups) (ratio group (denominator u))) (summands u))))

;; A logarithm or an inverse function is differentiated if there is one, and else a power of x.
(defun by-parts (u x)
  (let* ((common (leading-powers (common-term (numerator u))))
         (factor (or (find ((kernel . _) common)
                       (and (inverse-function? kernel) (not (free-of? kernel x))))
                     (and (eq (degree (denominator u) x) 0)
                          (assq x common)))))
    (when-let ((chosen (and factor (power (car factor) (cdr factor))))
               (other (antiderivative (ratio u chosen) x))
               (second-part (antiderivative (multiply (with-identities other) (derivative chosen x))
                                            x)))
      (subtract (multiply chosen other) second-part))))

(defun inverse-function? (kernel)
  (and (consp kernel) (or (eq (car kernel) 'erf) (function-entry (car kernel) :cut))))

;; With s the sign of the argument, the integrand is p + s*q. Where the argument is linear, the
;; integral is made continuous at the corner.
(defun absolute-value-integral (u x)
  (when-let ((kernel (find (kernel (dependent-kernels u x)) (headed? kernel 'absval)))
             (above (antiderivative (replace-kernels (list (cons kernel (second kernel))) u) x))
             (below (antiderivative (replace-kernels (list (cons kernel (negate (second kernel))))
                                                     u) x)))
    (let* ((odd (subtract above below))
           (height (and (linear-in (second kernel) x)
                        (attempt
                          (with-identities (value-at odd x (first (roots-of (second kernel) x)))))))
           (jump (if (and height (not (mentions? height (square-root -1)))) height 0))
           (sign (ratio kernel (second kernel))))
      (formula "(above+below+sign*(odd-jump))/2"))))
