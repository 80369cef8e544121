;;; The checks on a series: that its terms are defined, and that a closed form has its values.

(require "sp1/scratchpad/library/summation/finite")

(defconstant +terms-tried+ 40)
(defconstant +partial-sums-tried+ 7)
(defconstant +most-partial-sums+ 80)

;; Refuses a range in which a term is undefined, for any limit that is large enough.
(defun check-terms (u k low high)
  (each (point (append (polynomial-factor-roots (denominator u) k) (undefined-points u k low)))
    (cond ((not (eq (integrality (subtract point low)) 1)) nil)
          ((and (exceeds? (add point 1) low (list high))
                (or (eq high 'inf) (exceeds? (add high 1) point (list high))))
           (refuse "THE TERM IS UNDEFINED AT " (list '= k point)))
          ((not (eq (index-reaches point low high) 0))
           (guess "the range leaves out " (list '= k point) ", where the term is undefined")))))

(defun undefined-points (u k low)
  (let ((count (if (or (has-radicals? u) (sum? (denominator u))) +terms-tried+ 3))
        (parts (cons (reciprocal (denominator u))
                     (keep (kernel (other-kernels u k)) (not (binder kernel))))))
    (keep (point (and (rationalp low) (first-terms k k low count)))
      (not (all (part parts) (attempt (with-identities (term-at part k point))))))))

;; CLOSED if it agrees with the first few partial sums or products, and otherwise NIL. If only the
;; very first differ, as for the sum of (-1)**k*binomial(n,k), they become cases of an IF.
(defun checked-closed-form (closed operator u k low high)
  (let* ((count (+ +partial-sums-tried+ (reach-of-exceptions u k low high)))
         (samples (and (<= count +most-partial-sums+) (limit-samples low high count)))
         (value (lambda (pairs)
                  (attempt (with-wave-values (written-series-at operator u k low high pairs)))))
         (defined (keep (pairs samples) (funcall value pairs)))
         (wrong (keep (pairs defined)
                  (if-let (claimed (attempt (simplified-with pairs closed)))
                    (not (agreeing-values? claimed (funcall value pairs)))
                    (not (less? (simplified-with pairs high) (simplified-with pairs low)))))))
    (and (> (length defined) 2)
         (not (eq (zero-test (denominator closed)) :zero))
         (not (any (pairs wrong) (or (cdr pairs) (member pairs (take 3 (reverse defined))))))
         (fold (result closed) (((n . point)) (reverse wrong))
           (simplified (list :if (list '= n point) (funcall value (list (cons n point)))
                             result))))))

;; Gosper's and Zeilberger's algorithms take a parameter to be in general position, which an integer
;; never is. So CLOSED is tried at all small values of the integers. This gives 0 if it is right at
;; each, 1 if it fails only for an empty range, and NIL if it is wrong.
(defun fewest-terms-served (closed operator u k low high)
  (let* ((names (integer-parameters u k low high))
         (trials (gather (pairs (small-values names (max 1 (- 6 (length names)))))
                   (when-let ((span (attempt (simplified-with pairs (subtract high low))))
                              (_ (and (fixp span) (>= span -1) (< span +partial-sums-tried+)))
                              (value (attempt (written-series-at operator u k low high pairs))))
                     (list (list span (attempt (value-by-stages closed pairs high)) value)))))
         (wrong (keep ((_ claimed value) trials)
                  (and claimed (not (agreeing-values? claimed (with-wave-values value)))))))
    (and (all ((span . _) wrong) (minusp span)) (truth-of wrong))))

;; The variables of the LIMIT get their values last, since a user may see 0 where both give 0/0.
(defun value-by-stages (u pairs limit)
  (simplified-with pairs (simplified-with (keep ((name . _) pairs) (free-of? limit name)) u)))

;; Those that are asserted to be integers, or that count in a limit, a factorial or a binomial.
(defun integer-parameters (u k low high)
  (let ((counts `(:all ,low ,high ,@(kernels-headed u 'fact) ,@(kernels-headed u 'binomial))))
    (keep (name (remove k (free-variables (list :all low high u))))
      (and (not (constant? name)) (or (mentions? counts name) (eq (integrality name) 1))))))

;; Each list of pairs (name . integer) that the ranges allow, with no integer above MOST.
(defun small-values (names most)
  (if names
      (gather (others (small-values (rest names) most))
        (gather (n (interval (if (eq (integrality (first names)) 1) (- 2 most) 0) most))
          (let ((pairs (cons (cons (first names) n) others)))
            (and (all ((relator . bound) (bounds (first names)))
                   (not (eq (settle relator n (simplified-with pairs bound)) 0)))
                 (list pairs)))))
      (list nil)))

;; A term that mentions a limit may have an exceptional sum as far out as its degrees and the
;; numbers in its kernels reach: that of (-1)**k*binomial(n,k)*binomial(k,10) is 0 but for n = 10.
(defun reach-of-exceptions (u k low high)
  (if (any (n (free-variables (list :all low high))) (not (free-of? u n)))
      (let ((kernels (dependent-kernels u k)))
        (+ (sum-of (collect (kernel kernels) (degree-in u kernel)))
           (apply #'max (cons 0 (gather (kernel kernels) (sizes-in-arguments kernel))))))
      0))

(defun sizes-in-arguments (kernel)
  (gather (argument (and (form? kernel) (cdr kernel)))
    (collect (term (terms (numerator argument))) (abs (leading-number term)))))

;; COUNT lists of pairs (variable . integer) that give the range its fewest terms, shortest first.
(defun limit-samples (low high count)
  (let* ((span (subtract high low))
         (names (keep (v (free-variables (list :all high low))) (not (constant? v))))
         (n (find (v names) (not (free-of? span v))))
         (others (zip (remove n names) (interval 2 20)))
         (line (and n (linear-in (simplified-with others span) n)))
         (start (if (and line (numbers? (list (car line) (cdr line))))
                    (floor-of (negate (ratio (add (cdr line) 1) (car line))))
                    0))
         (way (if (and line (negative? (car line))) -1 1)))
    (take count
          (keep (pairs (collect (step (interval 0 (add1 count)))
                         (cons (cons n (+ start (* way step))) others)))
            (let ((gap (and n (attempt (simplified-with pairs span)))))
              (and (fixp gap) (>= gap (if (minusp (cdar pairs)) 0 -1)) (< gap 300)))))))

(defun agreeing-values? (a b)
  (let ((gap (with-least-factorials (subtract a b))))
    (or (eq gap 0)
        (and (find-part #'consp gap)
             (or (any (point (sample-points (independent-unknowns gap) '(5)))
                   (eq (agree-numerically? gap 0 point) :same))
                 (eq (zero-test gap) :zero))))))

;; VALUE, unless the sum of U from LOW on is a number, its terms are falling, and its partial sums
;; are further from VALUE than the size of those terms allows.
(defun checked-infinite-sum (value u k low)
  (let* ((terms (and (numeric? value) (fixp low) (first-terms u k low +terms-tried+)))
         (sizes (collect (term terms) (rough-size term)))
         (gap (and terms (rough-size (subtract value (sum-of terms)))))
         (near (lambda (place) (sum-of (take 4 (drop (- place 4) sizes))))))
    (and (or (not gap)
             (memq nil sizes)
             (not (less? (multiply 3 (funcall near +terms-tried+))
                         (funcall near (quotient +terms-tried+ 2))))
             (less? gap (add (multiply +terms-tried+ (funcall near +terms-tried+))
                             (ratio 1 1000000))))
         value)))

(defun rough-size (u)
  (when-let ((z (complex-value u nil 30)))
    (add (magnitude (car z)) (magnitude (cdr z)))))
