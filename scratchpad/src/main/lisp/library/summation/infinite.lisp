;;; Sums and products from a finite limit to infinity.

(require "sp1/scratchpad/library/summation/checking")
(require "sp1/scratchpad/library/summation/convergence")
(require "sp1/scratchpad/library/summation/finite")
(require "sp1/scratchpad/library/summation/power-series")
(require "sp1/scratchpad/library/summation/reflection")

(defun infinite-sum (u k low)
  (if-let (high (last-nonzero-index u k low))
    (with-series-closed (series :sum k low high u nil))
    (let* ((parts (collect (part (dissimilar-parts (prepared-term u k) k)) (term-part-value part)))
           (doubtful (keep (part parts) (not (eq (part-convergence part k) 1)))))
      (or (if doubtful
              (doubtful-sum doubtful (subtract (sum-of parts) (sum-of doubtful)) k low)
              (total-of-parts parts (lambda (part) (convergent-sum part k low))))
          (and doubtful (check-by-comparison u k))))))

;; The index after which a binomial of a natural number makes every term 0, or NIL.
(defun last-nonzero-index (u k low)
  (any ((_ n m) (binomials-in (common-term (numerator u))))
    (when-let ((line (and (free-of? n k) (eq (integrality n) 1) (holds? '>= n 0) (linear-in m k)))
               (end (and (fixp (car line))
                         (ratio (subtract (if (minusp (car line)) 0 n) (cdr line)) (car line)))))
      (cond ((rationalp end) (floor-of end))
            ((and (eq (integrality end) 1) (holds? '>= (add end 1) low)) end)))))

;; As for RATIO-CONVERGENCE, or NIL if no test applies. A wave converges if its amplitude falls
;; geometrically, and one of a definite frequency diverges if its amplitude does not fall.
(defun part-convergence (u k)
  (if-let (step (term-ratio u k))
    (let ((truth (ratio-convergence step k)))
      (and (not (and (eq truth 0) (may-terminate? u k))) truth))
    (when-let ((wave (find (kernel (kernels u)) (index-wave? kernel k)))
               (step (and (not (mentions? wave (square-root -1))) (term-ratio (ratio u wave) k))))
      (bind (order base exponent) (growth-by-ratio step k)
        (let ((truth (if (zerop order) (ratio-convergence base k) (truth-of (minusp order)))))
          (and (or (not (eq truth 0))
                   (and (numeric? (term-at wave k 1)) (holds? '>= exponent 0)))
               truth))))))

;; Whether a parameter could end the hypergeometric term U, as a natural n ends binomial(n,k).
(defun may-terminate? (u k)
  (let ((step (term-ratio (term-part-product (first (dissimilar-parts u k))) k)))
    (any (root (linear-roots (numerator step) k))
      (not (or (numeric? root) (known-negative? root) (eq (integrality root) 0))))))

;; The sum of the PARTS, which are not known to converge, and of OTHERS, which does.
(defun doubtful-sum (parts others k low)
  (let ((truths (collect (part parts) (part-convergence part k))))
    (cond ((equal truths '(0))
           (check-nonzero (first parts) k)
           (refuse-divergent-sum (or (term-ratio (first parts) k) 1) k))
          ((find (truth truths) (consp truth)) (refuse-undecided (find (v truths) (consp v))))
          (t (when-let ((value (sum-by-limit (sum-of parts) k low))
                        (more (infinite-sum others k low)))
               (add value more))))))

;; A term that is 0 has a sum after all. General position rules that out only for a rational
;; function of real parameters.
(defun check-nonzero (u k)
  (each (factor (cons (car (split-constant u k))
                      (collect ((_ base _) (kernels-headed (numerator u) '**)) base)))
    (when (and (free-of? factor k)
               (memq 0 (signs factor))
               (find-part (lambda (part)
                            (if (variable? part)
                                (eq (integrality part) 1)
                                (and (consp part) (memq (car part) '(floor ceiling absval :if)))))
                          factor))
      (refuse-undecided (list '= (numerator factor) 0)))))

;; The limit of the partial sums.
(defun sum-by-limit (u k low)
  (or (attempt (logarithmic-sum u k (lambda (v) (infinite-product v k low))))
      (when-let ((value (limit-of-partial :sum u k low)))
        (when (infinite? value) (refuse "THE SUM DIVERGES: ITS PARTIAL SUMS TEND TO " value))
        value)))

(defun limit-of-partial (operator u k low)
  (let ((n (fresh-variable)))
    (with-rules (list (dummy-override n (summation-ranges (list low 'inf))))
      (when-let ((partial (closed-range operator u k low n)))
        (limit-at-infinity partial n)))))

(defun convergent-sum (u k low)
  (when-let ((value (attempt (or (tail-by-antidifference u k low)
                                 (and (fixp low) (or (reflection-sum u k low)
                                                     (power-series-sum u k low)))))))
    (checked-infinite-sum (shorter-value value (with-identities value)) u k low)))

;; The antidifference of a convergent sum tends to 0, unless it is like a rational function.
(defun tail-by-antidifference (u k low)
  (when-let ((g (or (gosper-antidifference u k) (wave-antidifference u k)))
             (start (antidifference-at g u k low))
             (end (let ((step (term-ratio g k)))
                    (bind (order base exponent) (if step (growth-by-ratio step k) '(-1 0 0))
                      (if (and (zerop order) (eq base 1) (not (known-negative? exponent)))
                          (limit-at-infinity g k)
                          0)))))
    (and (not (infinite? end)) (with-wave-values (subtract end start)))))

;;; Products

(defun infinite-product (u k low)
  (cond ((and (fixp low) (any (root (integer-roots (numerator u) k)) (>= root low))) 0)
        ((rational-in? u k) (rational-product u k low))
        ((power-product u k low))
        (t (when-let ((value (limit-of-partial :prod u k low)))
             (when (infinite? value)
               (refuse "THE PRODUCT DIVERGES: ITS PARTIAL PRODUCTS TEND TO " value))
             value))))

(defun power-product (u k low)
  (match (term-factors u k)
    (((('** base exponent) . times)) :when (and (free-of? base k) (eq (constant-factor u k) 1))
     (when-let ((total (attempt (infinite-sum exponent k low))))
       (power base (multiply times total))))))

;; The partial products of a rational function are a term that has it for a ratio.
(defun rational-product (u k low)
  (bind (order base exponent) (growth-by-ratio u k)
    (cond ((minusp order) 0)
          ((or (> order 0) (not (eq base 1)))
           (let ((truth (ratio-convergence u k)))
             (cond ((eq truth 1) 0)
                   ((eq truth 0) (refuse "THE PRODUCT DIVERGES: ITS FACTORS DO NOT TEND TO 1"))
                   (t (refuse-undecided truth)))))
          ((eq (zero-test exponent) :zero)
           (attempt (or (telescoping-product u k low)
                        (and (fixp low) (reflection-product u k low)))))
          ((known-negative? exponent) 0)
          ((known-positive? exponent)
           (refuse "THE PRODUCT DIVERGES: ITS FACTORS TEND TO 1 TOO SLOWLY"))
          (t (refuse-undecided (list '< exponent 0))))))

(defun telescoping-product (u k low)
  (bind (r . left) (shift-reduction u k)
    (and (eq left 1) (ratio (constant-factor r k) (term-at r k low)))))
