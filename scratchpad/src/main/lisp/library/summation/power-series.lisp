;;; Infinite sums that Gosper's algorithm reduces to the series of the elementary functions.

(require "sp1/scratchpad/library/summation/convergence")
(require "sp1/scratchpad/library/summation/finite")

;; Each row is the ratio, without z, of a term t with t(0) = 1. Then for some rational functions r
;; it has r and the sum of r*t from 0 on, first where z is w**2 and then where z is -w**2.
(defconstant +known-series+
  (collect ((step . members)
            '(("1/(k+1)" ("1" "e**z" "e**z"))
              ("1/((2*k+1)*(2*k+2))" ("1" "cosh(w)" "cos(w)") ("1/(2*k+1)" "sinh(w)/w" "sin(w)/w"))
              ("1" ("1/(k+1)" "-log(1-z)/z" "-log(1-z)/z")
               ("1/(2*k+1)" "log((1+w)/(1-w))/(2*w)" "arctan(w)/w"))
              ("(2*k+1)/(2*k+2)" ("1" "1/sqrt(1-z)" "1/sqrt(1-z)")
               ("1/(2*k+1)" "arcsin(w)/w" "arsinh(w)/w"))
              ("(2*k+2)/(2*k+1)" ("1/(2*k+1)" "arcsin(w)/(w*sqrt(1-z))" "arsinh(w)/(w*sqrt(1-z))")
               ("1/((2*k+1)*(k+1))" "(arcsin(w)/w)**2" "(arsinh(w)/w)**2"))
              ("(k+a)/(k+1)" ("1" "(1-z)**-a" "(1-z)**-a"))))
    (cons (parse-expression step) (parsed-rows members))))

(defun power-series-sum (u k low)
  (when-let ((step (term-ratio u k)))
    (any ((ratio-formula . members) +known-series+)
      (let* ((pairs (list (cons 'k k) (cons 'a (binomial-series-parameter step k))))
             (known (formula-value ratio-formula pairs)))
        (bind (r . z) (shift-reduction (ratio step known) k)
          (and (free-of? z k)
               (sum-by-members u k low r (multiply z known) (series-members members z pairs))))))))

;; The a for which STEP may be that of the binomial series, z*(k+a)/(k+1), but for shifts.
(defun binomial-series-parameter (step k)
  (if-let (line (linear-in (cdr (shift-reduction (multiply step (add k 1)) k)) k))
    (ratio (cdr line) (car line))
    1))

;; The pairs (r . sum) of a row, at Z. A sum is NIL where its formula is undefined.
(defun series-members (members z pairs)
  (let* ((minus (seems-negative? z))
         (w (either-root (if minus (negate z) z))))
    (collect ((r if-plus if-minus) members)
      (cons (formula-value r pairs)
            (attempt (formula-value (if minus if-minus if-plus) `((z . ,z) (w . ,w) ,@pairs)))))))

;; U is a multiple of R*t, where t has the ratio STEP. It differs from a combination of the MEMBERS
;; by a difference, and so does its tail from the point where all of them are regular.
(defun sum-by-members (u k low r step members)
  (when-let ((usable (keep ((weight . sum) members)
                       (and sum
                            (eq (ratio-convergence
                                 (multiply step (ratio (shifted-term weight k 1) weight)) k)
                                1))))
             (solution (gosper-certificate step r (collect ((weight . _) usable) weight) k)))
    (let* ((start (first-regular-index (list r step (term-ratio u k) (denominator (car solution)))
                                       k (max low 0)))
           (terms (terms-by-ratio step k start))
           (tail (fold (total (multiply (term-at (car solution) k start) (last-item terms)))
                       ((c weight . sum) (zip (cdr solution) usable))
                   (add total (multiply c (subtract sum (weighted-head weight k terms)))))))
      (subtract (sum-of (first-terms u k low (- start low)))
                (multiply tail (ratio (term-at u k start)
                                      (multiply (term-at r k start) (last-item terms))))))))

;; The terms t(0) = 1, t(1), ..., t(LAST) whose ratio is STEP.
(defun terms-by-ratio (step k last)
  (reverse (fold (terms '(1)) (factor (first-terms step k 0 last))
             (cons (multiply factor (first terms)) terms))))

;; The sum of WEIGHT times each of the TERMS but the last.
(defun weighted-head (weight k terms)
  (sum-of (collect ((a . b) (zip (first-terms weight k 0 (sub1 (length terms))) terms))
            (multiply a b))))
