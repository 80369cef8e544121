;;; The forms max, min and mod. Each stays where the signs do not settle it, and is then spelled out
;;; by IF, absval or floor for a method that must see inside it.

(require "sp1/scratchpad/library/numbers/rounding")
(require "sp1/scratchpad/library/trigonometry/identities")

;; The scalars in ARGUMENTS, and in the vectors among them; or NIL if some cannot be listed.
(defun listed-scalars (name arguments)
  (catch :unlisted
    (gather (argument arguments)
      (match (untyped (plain argument))
        ((:vector . elements) (or (listed-scalars name elements) (throw :unlisted nil)))
        (((or :sequence :each :such-that) . _) (throw :unlisted nil))
        (u :when (structure? u) (refuse (concat name) " NEEDS SCALARS OR VECTORS, NOT " u))
        (u (list (canonical u)))))))

;; A lone unknown may yet be given a vector for its value.
(defun lone-unknown? (arguments)
  (match arguments ((u) (not (or (structure? u) (numeric? u))))))

(defun check-real (name u)
  (when (and (not (rationalp u)) (surely-unreal? u))
    (refuse (concat name) " NEEDS REAL ARGUMENTS, NOT " u)))

;;; max and min

(defun leading-relator (name) (if (eq name 'max) '>= '<=))

;; An argument is dropped once another is known to match or to beat it.
(defun extreme-value (name &rest arguments)
  (when-let ((values (and (not (lone-unknown? arguments)) (listed-scalars name arguments))))
    (match (fold (leaders nil) (u values)
             (check-real name u)
             (if (any (leader leaders) (as-extreme? name leader u))
                 leaders
                 (cons u (keep (leader leaders) (not (as-extreme? name u leader))))))
      ((only) only)
      (leaders (cons name (reverse leaders))))))

(defun as-extreme? (name a b)
  (or (equal a b)
      (holds? (leading-relator name) a b)
      (and (numeric? a) (numeric? b) (eq (zero-test (subtract a b)) :zero))))

;;; mod

(defun modulus-value (name dividend divisor)
  (let ((a (untyped (plain dividend)))
        (m (untyped (plain divisor))))
    (cond ((eq m 0) (refuse "DIVISION BY ZERO"))
          ((integers? (list a m)) (remainder (+ (remainder a m) m) m))
          ((structure? m) (refuse "MOD NEEDS A SCALAR DIVISOR, NOT " m))
          ((structure? a) (distribute (lambda (u) (apply-form name (list u m))) a))
          (t (scalar-modulus (canonical a) (canonical m))))))

(defun scalar-modulus (a m)
  (each (u (list a m))
    (check-real 'mod u)
    (when (infinite? u) (refuse "MOD NEEDS FINITE ARGUMENTS")))
  (let ((whole (if (and (holds? '>= a 0) (holds? '< a m))
                   0
                   (rounded-scalar 'floor (ratio a m)))))
    (and (null (kernels-headed whole 'floor)) (subtract a (multiply m whole)))))

;;; Spelling out

;; U with each max, min and mod in the VARIABLES written by absval and floor.
(defun with-forms-spelled-out (u variables)
  (cond ((or (relation? u) (headed? u :vector))
         (cons (car u) (collect (part (cdr u)) (with-forms-spelled-out part variables))))
        ((structure? u) u)
        (t (map-deep (lambda (kernel)
                       (if (and (stands-for-cases? kernel)
                                (any (x variables) (not (free-of? kernel x))))
                           (spelled-out kernel)
                           kernel))
                     u))))

(defun spelled-out (kernel)
  (match kernel
    (('mod a m) (formula "a-m*floor(a/m)"))
    ((name a . others)
     (fold (a a) (b others)
       (if (eq name 'max) (formula "(a+b+absval(a-b))/2") (formula "(a+b-absval(a-b))/2"))))))

;; The same for one kernel, but with IF, which suits derivatives and integrals.
(defun spelled-in-cases (kernel)
  (match kernel
    (('mod . _) (spelled-out kernel))
    ((_ only) only)
    ((name a . others)
     (evaluate `(:if ,(conjunction (collect (b others) (settle (leading-relator name) a b)))
                     ,a
                     ,(spelled-in-cases (cons name others)))))))
