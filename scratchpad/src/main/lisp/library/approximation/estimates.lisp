;;; Definite integrals and infinite sums that have no closed form, as numbers.
;;;
;;; Each becomes a kernel (:estimate re im error), which ball arithmetic reads. An integral is done
;;; by the double-exponential rule of Takahasi and Mori, and a sum by Levin's u-transform. The work
;;; is doubled until two results agree beyond the digits wanted, and their difference is the error:
;;; an estimate, not a proof. Both methods first look where a narrow peak or a corner could hide.

(require "sp1/scratchpad/library/approximation/roots")
(require "sp1/scratchpad/library/summation/summation")

(defconstant +most-estimated-digits+ 50)

;; U with an estimate for each such integral or sum that has no parameter.
(defun with-estimates (u digits)
  (with-kernels-changed
   (lambda (kernel)
     (match kernel
       (((or :int :sum) x low high body) :when (estimable? (car kernel) x low high body)
        (when (> digits +most-estimated-digits+)
          (refuse "APPROX GIVES UP TO " +most-estimated-digits+ " DIGITS OF " kernel))
        (or (funcall (if (series? kernel) #'sum-estimate #'integral-estimate)
                     body x low high (+ (* 4 digits) 24))
            (refuse "THE DIGITS OF " kernel " DO NOT SETTLE")))
       (_ :when (binder kernel) kernel)
       ((head . parts) :when (or (eq head '**) (get head 'elementary))
        (cons head (collect (part parts) (with-estimates part digits))))
       (_ kernel)))
   u))

(defun estimable? (operator x low high u)
  (if (eq operator :sum)
      (and (fixp low) (eq high 'inf) (numeric? (or (attempt (term-at u x low)) x)))
      (and (all (end (list low high)) (or (infinite? end) (and (numeric? end) (known-real? end))))
           (null (remove x (independent-unknowns u))))))

;; The real parts of the zeros and turning points of the polynomials that U divides by or that its
;; functions are applied to, rising.
(defun landmarks (u x digits)
  (let ((inner (append (gather (part (all-parts #'consp u))
                         (keep (v (rest part)) (not (structure? v))))
                       (collect (term (summands u)) (whole-exponent term)))))
    (sort (remove-duplicates
           (gather (p (cons (denominator u)
                            (gather (v inner) (list (numerator v) (denominator v)))))
             (gather (q (and (polynomial-in? p x) (list p (slope-of p x))))
               (collect ((re . _) (and (> (degree-in q x) 0) (attempt (all-roots q x digits))))
                 re))))
          #'less?)))

;; The powers of e in a TERM may stand apart, above the line and below it.
(defun whole-exponent (term)
  (sum-of (collect ((base . exponent) (factors-to-match term)) (if (euler? base) exponent 0))))

;;; Integrals

(defun integral-estimate (u x low high bits)
  (if (holds? '> low high)
      (integral-estimate (negate u) x high low bits)
      (let* ((cuts (keep (point (or (landmarks u x (quotient bits 4)) '(0)))
                     (and (holds? '< low point) (holds? '< point high))))
             (ends `(,low ,@cuts ,high))
             (parts (collect ((a . b) (zip ends (rest ends)))
                      (half-line-estimate (on-half-line u x a b) x bits))))
        (and (all (part parts) part)
             (cons :estimate
                   (collect (n '(0 1 2)) (sum-of (collect (part parts) (nth n part)))))))))

;; An expression whose integral from 0 to infinity is that of U from A to B.
(defun on-half-line (u x a b)
  (cond ((infinite? b) `(:at-value ,x ,(add a x) ,u))
        ((infinite? a) `(:at-value ,x ,(subtract b x) ,u))
        (t `(* ,(formula "(b-a)/(1+x)**2") (:at-value ,x ,(formula "(a+b*x)/(1+x)") ,u)))))

;; The list (re im error), or NIL. The trapezoid rule is used in t, where x is exp(2*sinh(t)).
;; It gives up at once if the outermost terms are large, as they are when the integral diverges.
(defun half-line-estimate (u x bits)
  (let* ((known (make-table))
         (term (lambda (at)
                 (car (or (table-get known at)
                          (table-put known at (list (node-value u x at (+ bits 24))))))))
         (before nil))
    (any (level (interval 3 8))
      (when-let ((sums (and (or (eq level 3) before)
                            (trapezoid-sums term (two-to (- level)) (+ bits 16)))))
        (bind (value size tail) sums
          (let ((error (and before (add tail (plane-size (plane-difference value before))))))
            (setq before (and (less? (multiply tail 1000) size) value))
            (and error
                 (less? (multiply error (two-to bits)) size)
                 (list (car value) (cdr value)
                       (add error (multiply size (two-to (- -16 bits))))))))))))

(defun node-value (u x at bits)
  (let* ((rise (near-exp at (+ bits 16)))
         (fall (reciprocal rise))
         (point (car (plane-rounded (cons (near-exp (subtract rise fall) (+ bits 16)) 0) bits))))
    (when-let ((z (complex-value u (list (cons x point)) bits)))
      (plane-rounded (plane-product z (cons (multiply point (add rise fall)) 0)) bits))))

;; The list (value size tail): the integral of the TERM, a size to measure its error by even if it
;; cancels, and the size of the outermost terms. Each side ends where two terms running are
;; negligible, or one has no value.
(defun trapezoid-sums (term step bits)
  (when-let ((middle (funcall term 0)))
    (let ((total middle) (size (plane-size middle)) (tail 0))
      (each (side (list step (negate step)))
        (let ((at side) (last (plane-size middle)) (small 0) (z nil))
          (while (and (< small 2) (less? (magnitude at) 6) (setq z (funcall term at)))
            (setq last (plane-size z))
            (setq total (plane-rounded (plane-sum total z) (+ bits 32)))
            (setq size (rounded-up (add size last)))
            (setq small (if (less? (multiply last (two-to bits)) size) (add1 small) 0))
            (setq at (add at side)))
          (setq tail (add tail (rounded-up last)))))
      (list (plane-product total (cons step 0))
            (multiply (add (plane-size total) (ratio size 4096)) step)
            tail))))

;;; Sums

;; The transform would give a value to a divergent sum too, so convergence is shown first.
(defun sum-estimate (u k low _ bits)
  (unless (shown-convergent? u k) (refuse "IT CANNOT BE TOLD WHETHER THE SUM OF " u " CONVERGES"))
  (let ((head (fold (head 2) (point (landmarks u k 1))
                (max head (- (* 2 (floor-of point)) low -2))))
        (before nil))
    (any (order (and (< head 2000) '(6 12 24 48 96)))
      (when-let ((terms (real-terms u k low (+ head order 1) (+ bits 32 (* 4 order))))
                 (value (add (sum-of (take head terms))
                             (levin-transform (reverse (take (add1 order) (reverse terms))) head
                                              (+ bits 32 (* 4 order))))))
        (let ((error (and before (magnitude (subtract value before)))))
          (setq before value)
          (and error
               (less? (multiply error (two-to bits)) (magnitude value))
               (list :estimate value 0
                     (add error (multiply (magnitude value) (two-to (- -16 bits)))))))))))

;; By the ratio test, by comparison with a power, or by the test of Leibniz. A function that has a
;; limit by Gruntz's algorithm and holds no wave is monotonic in the end.
(defun shown-convergent? (u k)
  (let ((vanishing? (lambda (v) (eq (limit-at-infinity v k) 0)))
        (size (with-kernels-changed
               (lambda (kernel) (match kernel (('** -1 n) :when (linear-in n k) 1) (_ kernel))) u)))
    (or (eq (part-convergence u k) 1)
        (funcall vanishing? (formula "u*k**(17/16)"))
        (and (free-of? (ratio u (multiply size (power -1 k))) k)
             (not (find-part (lambda (part) (or (headed? part 'sin) (headed? part 'cos))) size))
             (funcall vanishing? size)))))

;; NIL unless the COUNT terms from LOW on are real, and the last ones are not 0.
(defun real-terms (u k low count bits)
  (let ((terms (collect (n (interval low (+ low count -1)))
                 (when-let ((value (attempt (term-at u k n)))) (complex-value value nil bits)))))
    (and (all (z terms) (and z (eq (cdr z) 0)))
         (collect (z terms) (car (plane-rounded z bits))))))

;; The sum of the series that begins with the TERMS, the first of which is term number START.
(defun levin-transform (terms start bits)
  (when (member 0 terms) (refuse "APPROX CANNOT SUM A SERIES WITH TERMS THAT ARE 0"))
  (let ((order (sub1 (length terms))) (partial 0) (top 0) (bottom 0))
    (each ((j . term) (zip (interval 0 order) terms))
      (let ((weight (multiply (* (expt -1 j) (integer-binomial order j)
                                 (expt (+ start j 1) (- order 2)))
                              (car (plane-rounded (cons (reciprocal term) 0) bits)))))
        (setq partial (add partial term))
        (setq top (add top (multiply weight partial)))
        (setq bottom (add bottom weight))))
    (ratio top bottom)))
