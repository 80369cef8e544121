;;; Putting a solution back in. A point is a list of pairs (unknown . value).

(require "sp1/scratchpad/library/trigonometry/identities")
(require "sp1/scratchpad/library/approximation/enclosures")
(require "sp1/scratchpad/library/solving/signs")

;;; Where an expression is undefined

;; The polynomials that must not be 0 if E, a value or a typed expression, is to be defined.
;; The innermost come first.
(defun divisors-in (e)
  (append (gather (part (operands-of e)) (divisors-in part))
          (when-let ((divisor (attempt (own-divisor e))))
            (and (not (structure? divisor))
                 (not (rationalp (numerator divisor)))
                 (list (numerator divisor))))))

(defun operands-of (e)
  (cond ((compoundp e) (kernels e))
        ((atom e) nil)
        ((or (relation? e)
             (memq (car e) '(+ - * / ** :held :vector :quote :quoted sqrt))
             (get (usual-name (car e)) 'elementary))
         (cdr e))))

(defun own-divisor (e)
  (let ((value (lambda (part) (canonical (evaluate part)))))
    (match e
      (_ :when (compoundp e) (denominator e))
      (('/ _ bottom) (funcall value bottom))
      (('** base exponent) (and (known-negative? (funcall value exponent)) (funcall value base)))
      ((name u) :when (function-entry (usual-name name) :singular)
       (function-entry-at (usual-name name) :singular (funcall value u))))))

(defun clear-of-poles? (divisors point)
  (all (divisor divisors)
    (or (and (definite-at? divisor point) (eq (numerical-verdict divisor point) :different))
        (match (exact-value-at divisor point)
          (nil (not (zero-by-numbers? divisor point)))
          (u (match (quick-zero-test u)
               (:nonzero (take-for-nonzero u))
               (:unknown (not (zero-by-numbers? divisor point)))))))))

;;; Whether an equation holds

;; Whether P is 0 at the point. Refused if that cannot be told, or depends on a parameter.
(defun satisfied-at? (p point)
  (and (not (and (definite-at? p point) (eq (numerical-verdict p point) :different)))
       (match (exact-value-at p point)
         (nil (and (not (undefined-at? p point)) (zero-by-numbers? p point)))
         (u (match (quick-zero-test u)
              (:zero t)
              (_ :when (and (may-vanish-on-a-range? u) (not (equal (with-signs-decided u) u)))
                 (satisfied-at? (numerator (with-signs-decided u)) nil))
              (_ :when (and (may-vanish-on-a-range? u) (root-but-for-sign (numerator u)))
                 (principal-root? (root-but-for-sign (numerator u))))
              (_ :when (may-vanish-on-a-range? u)
                 (or (eq (zero-test u) :zero)
                     (refuse "WHETHER " (point-shown point) " IS A SOLUTION DEPENDS ON "
                             (first (parameters-in u)))))
              (:nonzero (not (take-for-nonzero u)))
              (:unknown (zero-by-numbers? p point)))))))

;; The value that P = 0 asks of a square root in P, if its square is the radicand and the signs of
;; its real and imaginary parts can be asked for.
(defun root-but-for-sign (p)
  (any (root (outermost-kernels p))
    (when-let ((line (and (square-root? root) (parameters-in root) (linear-in p root)))
               (w (opposite (ratio (cdr line) (car line)))))
      (and (known-real? (denominator w))
           (< (length (keep (kernel (kernels w)) (not (known-real? kernel)))) 2)
           (all (kernel (kernels w))
             (known-real? (if (square-root? kernel) (second kernel) kernel)))
           (eq (zero-test (subtract (power w 2) (second root))) :zero)
           w))))

(defun square-root? (u) (and (root? u) (equal (third u) (ratio 1 2))))

;; A principal square root has a positive real part, or else no negative imaginary part.
(defun principal-root? (w)
  (let* ((imaginary (find (kernel (kernels w))
                      (and (square-root? kernel) (minusp (decided-sign (second kernel))))))
         (line (if imaginary (linear-in w imaginary) (cons 0 w))))
    (match (decided-sign (cdr line))
      (0 (>= (decided-sign (car line)) 0))
      (sign (eq sign 1)))))

;; absval(a)-a is 0 on a range, but a value with no branches is 0 always or only by exception.
(defun may-vanish-on-a-range? (u)
  (and (memq 0 (signs u))
       (find-part (lambda (part) (and (branching? part) (parameters-in part))) u)))

(defun branching? (u)
  (match u
    (('** base _) (and (parameters-in base) (or (root? u) (headed? base '**))))
    (('log argument) (not (or (variable? argument) (known-positive? argument))))
    ((name _) (and (get name 'elementary) (not (memq name '(sin cos tan sinh cosh tanh)))))))

(defun undefined-at? (p point)
  (and (all ((_ . value) point) (rationalp value)) (not (attempt (put-back p point)))))

;; Refuses unless the polynomials are 0 at a point that an exact method has found.
(defun confirm-solution (polynomials point)
  (each (p polynomials)
    (unless (if (any ((_ . value) point) (bracketed? value))
                (not (refuted-at-a-sample? (unexpanded-at p point)))
                (or (eq (numerical-verdict p point) :same)
                    (eq (zero-test (replace-kernels point p)) :zero)))
      (refuse-unchecked point))))

;; A formula in brackets holds on every branch, but a sample that falls on a cut cannot show it.
(defun refuted-at-a-sample? (e)
  (any (sample (sample-points (parameters-in e) '(1 4)))
    (when-let ((z (enclosure e sample 128))) (clear-of-origin? z))))

(defun refuse-unchecked (point)
  (refuse "IT CANNOT BE TOLD WHETHER " (point-shown point) " IS A SOLUTION"))

(defun point-shown (point)
  (let ((equations (collect ((x . value) point) (list '= x value))))
    (if (rest equations) (vector-from equations) (first equations))))

;;; Exactly

(defun put-back (u point)
  (with-identities
   (map-deep (lambda (kernel) (if-let (pair (assoc kernel point)) (cdr pair) kernel)) u)))

;; NIL if the value is refused or takes long.
(defun exact-value-at (u point)
  (attempt-within 3000000 (put-back u point)))

(defun bracketed? (u) (kernels-headed u :held))

;; As ZERO-TEST, but :unknown at once where the terms cancel numerically and a proof may take long.
(defun quick-zero-test (u)
  (let ((p (numerator u)))
    (cond ((and (sum? p) (eq (numerical-verdict (list '/ p (first (terms p))) nil) :same)) :unknown)
          ((and (bracketed? p) (eq (numerical-verdict p nil) :different)) :nonzero)
          (t (zero-test p)))))

;;; Numerically

(defun parameters-in (u)
  (cond ((or (rationalp u) (numeric? u)) nil)
        ((or (compoundp u) (operands-of u))
         (remove-duplicates (gather (part (operands-of u)) (parameters-in part))))
        (t (list u))))

(defun definite-at? (u point) (null (parameters-in (unexpanded-at u point))))

;; U at the point, as an expression in which nothing is multiplied out.
(defun unexpanded-at (u point)
  (cond ((assoc u point) (cdr (assoc u point)))
        ((rationalp u) u)
        ((compoundp u)
         (list '/ (unexpanded-terms (numerator u) point) (unexpanded-terms (denominator u) point)))
        ((and (operands-of u) (not (headed? u :held)))
         (cons (car u) (collect (part (cdr u)) (unexpanded-at part point))))
        (t u)))

(defun unexpanded-terms (p point)
  (cons '+ (collect (term (terms p))
             `(* ,(leading-number term)
                 ,@(collect ((kernel . times) (leading-powers term))
                     (list '** (unexpanded-at kernel point) times))))))

;; Whether U at the point is the :same as 0 or :different, with samples for parameters; or :unknown.
;; The samples taken are all positive, all negative, and positive again.
(defun numerical-verdict (u point)
  (let ((e (unexpanded-at u point)))
    (match (remove-duplicates (collect (sample (sample-points (parameters-in e) '(1 4 5)))
                                (agree-numerically? e 0 sample)))
      ((verdict) verdict)
      (_ :unknown))))

(defun zero-by-numbers? (u point)
  (match (numerical-verdict u point)
    (:same t)
    (:unknown (refuse-unchecked point))))

;;; Definite numbers

(defun imaginary-unit-value () (square-root -1))

;; Whether U is a number whose imaginary part is not negligible.
(defun unreal-number? (u)
  (if-let (z (and (numeric? u) (complex-value u nil 160)))
    (less? (magnitude (car z)) (multiply (expt 2 140) (magnitude (cdr z))))
    (mentions? u (imaginary-unit-value))))

(defun same-number? (a b)
  (or (equal a b)
      (match (agree-numerically? a b nil)
        (:same (not (eq (quick-zero-test (subtract a b)) :nonzero)))
        (:unknown (and (not (bracketed? (subtract a b)))
                       (eq (quick-zero-test (subtract a b)) :zero))))))

(defun distinct-numbers (values)
  (fold (kept nil) (u values)
    (if (any (other kept) (same-number? u other)) kept (append kept (list u)))))
