;;; Sums between finite limits: by an antidifference, as the logarithm of a product, or by
;;; Zeilberger's creative telescoping.
;;;
;;; Creative telescoping is for a term u(n,k) that has no antidifference in k. Gosper's algorithm
;;; looks for a c(n) such that u(n+1,k) + c(n)*u(n,k) has one. Summed over k, that telescopes, and
;;; leaves a recurrence of first order for the sum as a function of n, which a product and a sum
;;; solve.

(require "sp1/scratchpad/library/summation/antidifferences")
(require "sp1/scratchpad/library/summation/products")

(defun finite-sum (u k low high)
  (bind (g . parts) (antidifference u k)
    (when-let ((others (total-of-parts parts (lambda (part) (definite-sum part k low high))))
               (between (difference-between g (subtract u (sum-of parts)) k low high)))
      (add between others))))

;; The sum of what METHOD gives for each of the PARTS, or NIL if it fails for one.
(defun total-of-parts (parts method)
  (fold (total 0) (part parts)
    (when-let ((value (and total (funcall method part))))
      (add total value))))

;; G(high+1)-G(low) for the antidifference G of U. Either end may be reached from its neighbour.
(defun difference-between (g u k low high)
  (if (eq g 0)
      0
      (when-let ((top (shorter-value (attempt (tidied (term-at g k (add high 1))))
                                     (attempt (tidied (term-at (add g u) k high)))))
                 (bottom (antidifference-at g u k low)))
        (with-wave-values (subtract top bottom)))))

(defun antidifference-at (g u k low)
  (or (attempt (term-at g k low)) (attempt (subtract (term-at g k (add low 1)) (term-at u k low)))))

(defun with-wave-values (u)
  (with-kernels-changed (lambda (kernel)
                          (match kernel (((or 'sin 'cos) _) (with-identities kernel)) (_ kernel)))
                        u))

(defun definite-sum (u k low high)
  (or (logarithmic-sum u k (lambda (v) (finite-product v k low high)))
      (any (n (free-variables high))
        (or (zeilberger-sum u k low high n '(0)) (sum-by-span u k low high n)))))

;; A range such as j..n starts at no definite N. So K is counted from LOW, and the recurrence is in
;; the span HIGH-LOW. The partial sums are tested at only one j, which is too little for a guess.
(defun sum-by-span (u k low high n)
  (let ((span (subtract high low))
        (m (fresh-variable)))
    (match (and (not (numeric? low)) (free-of? low n) (linear-in span n))
      ((1 . offset)
       (when-let ((term (attempt (term-at (shifted-term u k low) n (subtract m offset))))
                  (total (zeilberger-sum (without-edge-binomials term) k 0 m m nil)))
         (with-binomial (term-at total m span) high low))))))

;; U with fact(n)/(fact(k)*fact(n-k)) written as a binomial, where that is shorter.
(defun with-binomial (u n k)
  (shorter-value (tidied u)
                 (attempt (tidied (formula "u*binomial(n,k)*fact(k)*fact(n-k)/fact(n)")))))

;; For a multiple of the logarithm of a positive term, whose product the function PRODUCT gives.
(defun logarithmic-sum (u k product)
  (bind (constant . varying) (split-constant u k)
    (when-let ((value (and (headed? varying 'log)
                           (known-positive? (second varying))
                           (funcall product (second varying)))))
      (multiply constant (elementary 'log (tidied value))))))

;; Vandermonde's convolution, for a range that holds every term of binomial(a,k+p)*binomial(b,q-k)
;; that is not 0. A limit that is a is taken to be a count.
(defun vandermonde-sum (u k low high)
  (bind (constant . varying) (split-constant u k)
    (any ((_ a up) (binomials-in varying))
      (match (ratio varying (list 'binomial a up))
        (('binomial b down)
         (and (free-of? (list :all a b (subtract up k) (add down k)) k)
              (holds? '<= (term-at up k low) 0)
              (or (holds? '<= (term-at down k high) 0) (equal (term-at up k high) a))
              (formula "constant*binomial(a+b,up+down)")))))))

;;; Creative telescoping

;; The sum as a function S of N, if it satisfies S(n+1) + c(n)*S(n) = h(n). Where h cannot be found
;; or summed, the GUESSES at it are tried, which the partial sums will test. It is 0 for a term that
;; vanishes beyond the limits.
(defun zeilberger-sum (u k low high n guesses)
  (when-let ((line (linear-in high n))
             (step (and (fixp (car line)) (> (car line) 0) (fixp (cdr line)) (term-ratio u k)))
             (across (and (not (free-of? u n)) (term-ratio u n)))
             (solution (and (rational-in? across k) (gosper-certificate step across '(1) k))))
    (bind (r c) solution
      (any (h (cons (attempt (boundary-terms u k low high n solution)) guesses))
        (when-let ((start (and h (first-regular-index (list c (denominator h) (denominator r)) n
                                                      (first-full-range low high n)))))
          (attempt (solved-recurrence (negate c) h n start
                                      (written-series-at :sum u k low high `((,n . ,start))))))))))

;; The least value of N, not below 0, at which the range has a term.
(defun first-full-range (low high n)
  (if-let (line (linear-in (subtract high low) n))
    (if (numbers? (list (car line) (cdr line)))
        (max 0 (- (floor-of (ratio (cdr line) (car line)))))
        0)
    0))

;; The h of the recurrence: what the certificate leaves at the ends, and the terms by which the
;; range for n+1 differs from that for n.
(defun boundary-terms (u k low high n solution)
  (bind (r c) solution
    (let* ((next (shifted-term u n 1))
           (g (multiply r u))
           (lost (subtract (shifted-term low n 1) low))
           (gained (subtract (shifted-term high n 1) high)))
      (and (fixp lost)
           (with-least-factorials
            (unless-cancelling
             (without-edge-binomials
              (sum-of (list (term-at (formula "g+c*u") k high)
                            (negate (term-at g k low))
                            (sum-of (first-terms next k high (add1 gained)))
                            (sum-of (first-terms next k (add low lost) (- lost)))
                            (negate (sum-of (first-terms next k low lost))))))
             n))))))

;; U, or 0 if its similar parts cancel.
(defun unless-cancelling (u n)
  (if (dissimilar-parts u n) u 0))

;; The least integer from LEAST on that is beyond the integer roots and poles of the FUNCTIONS.
(defun first-regular-index (functions k least)
  (fold (start least) (root (gather (u functions)
                              (append (integer-roots (numerator u) k)
                                      (integer-roots (denominator u) k))))
    (max start (add1 root))))

;; The solution of S(n+1) = STEP*S(n) + H from START on, where S(start) is VALUE.
(defun solved-recurrence (step h n start value)
  (if (eq step 0)
      (shifted-term h n -1)
      (let ((j (fresh-variable))
            (before (subtract n 1)))
        (with-rules (list (dummy-override j (summation-ranges (list start 'inf))))
          (when-let ((product (finite-product (term-at step n j) j start before))
                     (forced (finite-sum (term-at (ratio h (shifted-term product n 1)) n j)
                                         j start before)))
            (multiply product (add value forced)))))))
