;;; Integrals of piecewise functions.

(require "sp1/scratchpad/library/integration/definite/pieces")

;; LIMITS is (low high), or NIL for an antiderivative that is continuous at the breaks.
;; NIL if the pieces, or the integral of one of them, cannot be found.
(defun piecewise-integral (u x limits)
  (let ((choice (piecewise? u x)))
    (cond ((null choice) (if limits
                             (definite-integral u x (first limits) (second limits))
                             (checked-antiderivative u x)))
          ((free-of? (second choice) x) (integral-by-cases u choice x limits))
          (limits (integral-in-each-order u x (first limits) (second limits)))
          (t (when-let ((parts (antiderivative-pieces u x))) (piecewise-function parts x))))))

;; The condition of CHOICE is on parameters alone, and so moves outside the integral.
(defun integral-by-cases (u choice x limits)
  (let ((cases (collect (truth (take (length (cddr choice)) '(1 0)))
                 (attempt
                   (catch :unknown (piecewise-integral (with-truth u choice truth) x limits))))))
    (and (all (value cases) value) (evaluate `(:if ,(second choice) ,@cases)))))

;;; Between limits

;; How many more times a range of a parameter may be split.
(defvar *splits-left* 3)

;; Where two points may be in either order, each order is a case. The integral is continuous in
;; its breaks, so either case serves where they meet.
(defun integral-in-each-order (u x low high)
  (let ((*unordered* nil))
    (or (piecewise-definite-integral u x low high)
        (match (and *unordered* (> *splits-left* 0) (threshold *unordered* x))
          ((parameter . bound)
           (let* ((*splits-left* (sub1 *splits-left*))
                  (case (lambda (relator)
                          (with-rules `((,parameter ,@(rules-of parameter)
                                                    ,(simple-rule relator bound)))
                            (attempt (integral-in-each-order u x low high))))))
             (when-let ((below (funcall case '<))
                        (above (funcall case '>)))
               (if (equal below above) below `(:if (< ,parameter ,bound) ,below ,above)))))))))

;; (parameter . bound), where U changes sign as the parameter passes the bound.
(defun threshold (u x)
  (any (parameter (remove x (kernels u)))
    (when-let ((line (and (variable? parameter) (not (constant? parameter))
                          (linear-in u parameter))))
      (and (rationalp (car line))
           (free-of? (cdr line) parameter)
           (cons parameter (opposite (ratio (cdr line) (car line))))))))

(defun piecewise-definite-integral (u x low high)
  (if (holds? '> low high)
      (when-let ((value (piecewise-definite-integral u x high low))) (opposite value))
      (if-let (parts (and (or (infinite? low) (infinite? high) (holds? '<= low high))
                          (pieces-between u x low high)))
        (let ((values (collect ((from to value) parts)
                        (if (eq value 0) 0 (piecewise-integral value x (list from to))))))
          (and (all (value values) value) (sum-of values)))
        (difference-of-antiderivative u x low high))))

;; Where the limits cannot be placed among the breaks, the answer is itself piecewise.
(defun difference-of-antiderivative (u x low high)
  (when-let ((parts (antiderivative-pieces u x))
             (unbroken (all ((_ _ f) parts) (entire? f x)))
             (upper (piecewise-value parts x high))
             (lower (piecewise-value parts x low)))
    (each ((_ _ f) parts) (note-divisors f x))
    (subtract upper lower)))

(defun piecewise-value (parts x point)
  (cond ((not (infinite? point)) (value-at (piecewise-function parts x) x point))
        ((negative? point) (finite-limit (third (first parts)) x point 1))
        (t (finite-limit (third (last-item parts)) x point -1))))

(defun finite-limit (f x point side)
  (let ((value (side-limit f x point side))) (and (not (eq value :none)) value)))

;; Whether U is built from X by sums, products, exponentials and waves alone.
(defun entire? (u x)
  (match u
    (_ :when (or (eq u x) (free-of? u x)) t)
    (_ :when (compoundp u)
     (and (all (kernel (kernels u)) (entire? kernel x))
          (let ((bottom (denominator u)))
            (or (free-of? bottom x)
                (and (not (sum? bottom))
                     (all (kernel (dependent-kernels bottom x)) (headed? kernel '**)))))))
    (('** base exponent) (and (free-of? base x) (entire? exponent x)))
    (((or 'sin 'cos 'sinh 'cosh) inner) (entire? inner x))))

;;; Antiderivatives

;; The pieces of an antiderivative, each raised to meet the one before.
(defun antiderivative-pieces (u x)
  (catch :unknown
    (reverse
     (fold (done nil) ((low high value) (pieces u x))
       (let ((f (or (with-rules (interval-overrides x (list low high))
                      (and (not (piecewise? value x)) (checked-antiderivative value x)))
                    (give-up "NO ANTIDERIVATIVE OF " value " WAS FOUND"))))
         (cons (list low high (if done (add f (gap-at (third (first done)) f x low)) f)) done))))))

;; How far LEFT ends above the start of RIGHT. Nothing can close the gap at a pole.
(defun gap-at (left right x point)
  (let ((end (or (side-limit left x point -1) (give-up)))
        (start (or (side-limit right x point 1) (give-up))))
    (if (or (eq end :none) (eq start :none)) 0 (with-identities (subtract end start)))))

;; A break belongs to the piece on its right, unless that has no value there.
(defun piecewise-function (parts x)
  (match parts
    (((_ _ value)) value)
    (((_ high value) . others)
     (let ((relator (if (attempt (with-value (third (first others)) x high)) '< '<=)))
       (evaluate `(:if (,relator ,x ,high) ,value ,(piecewise-function others x)))))))
