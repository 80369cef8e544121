;;; Systems of recurrences with constant coefficients. As for differential equations they become
;;; z<n+1> = A*z<n> + b, whose Z-transform is 1/(s-A) times the sum of z<0> and that of b.

(require "sp1/scratchpad/library/recurrences/recurrences")
(require "sp1/scratchpad/library/differential-equations/systems")

(defun recurrence-system-solution (equations unknowns n initial)
  (let* ((system-zeros (zeros-of equations))
         (shifts (collect (y unknowns) (shifts-of y n system-zeros)))
         (lowest (apply #'min (collect (steps shifts) (first steps))))
         (chains (collect ((y . steps) (zip unknowns shifts))
                   (when (eq (last-item steps) lowest)
                     (refuse "THE EQUATIONS HAVE NO LATER TERM OF " y))
                   (collect (k (interval 0 (- (last-item steps) lowest))) (shifted-by y n k))))
         (system (first-order-system
                  (collect (u system-zeros) (numerator (shifted-by u n (- lowest))))
                  chains n "TERM"))
         (state (system-state chains))
         (start (if initial
                    (start-from (conditions-from (system-values initial) state n) state)
                    (cons 0 (constants-for (list :all equations (cons :all unknowns))
                                           (length state))))))
    (unless (and start (fixp (first start)) (free-of? (cons :all start) n))
      (refuse "THE INITIAL VALUES OF A SYSTEM MUST BE GIVEN AT ONE WHOLE INDEX"))
    (as-equations
     (undifferentiated state
                       (collect (u (with-rules (index-from n 0) (state-terms system n start)))
                         (shifted-by u n (opposite (first start))))))))

;; The steps from Y to its terms in the ZEROS, rising.
(defun shifts-of (y n zeros)
  (or (sort (collect (term (all-parts (lambda (u) (and (headed? u (car y)) (not (free-of? u n))))
                                      (cons :all zeros)))
              (steps-to term y n))
            #'<)
      (refuse "THE EQUATIONS HAVE NO TERM OF " y)))

;; The state N steps after the START.
(defun state-terms (system n start)
  (let* ((rows (collect (row system) (all-but-last row)))
         (response (lambda (direction inverse)
                     (matrix-function rows (vector-from direction) inverse))))
    (elements
     (fold (z (funcall response (rest start) (lambda (u s) (inverse-z-transform u s n))))
           ((row . unit) (zip system (unit-rows (length rows))))
       (fold (z z) (term (remove 0 (summands (shifted-by (last-item row) n (first start)))))
         (add z (funcall response unit (lambda (u s) (forced-term u term s n)))))))))

;; Term N of the convolution of FORCING with the sequence whose transform is U.
(defun forced-term (u forcing s n)
  (if-let (g (z-transform forcing n s))
    (inverse-z-transform (multiply u g) s n)
    (convolution-sum (inverse-z-transform u s n) forcing n)))
