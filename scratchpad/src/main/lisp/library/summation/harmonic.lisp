;;; The harmonic numbers: harmonic(n,j) is the sum of 1/k**j for k from 1 to n. A rational term with
;;; its poles at integers or halves is summed in them, one partial fraction at a time.

(require "sp1/scratchpad/library/differentiation/differentiation")
(require "sp1/scratchpad/library/summation/summation")

(defun harmonic-value (n &optional given)
  (let ((order (or given 1)))
    (unless (scalars? (list n order)) (refuse "HARMONIC NEEDS SCALARS"))
    (cond ((and (fixp n) (minusp n)) (refuse "A NEGATIVE INTEGER HAS NO HARMONIC NUMBER"))
          ((eq n 'inf)
           (let ((k (unused-name '(k j) order))) (summation (formula "1/k**order") k 1 n)))
          ((and (fixp n) (fixp order) (> (* n (max 1 (abs order))) 100000))
           (refuse "THAT HARMONIC NUMBER HAS TOO MANY DIGITS"))
          ((and (fixp n) (or (fixp order) (<= n 100))) (reciprocal-powers 1 n order))
          ((eq given 1) (list 'harmonic n)))))

;; By halves, so that few of the fractions are long.
(defun reciprocal-powers (low high order)
  (cond ((> low high) 0)
        ((eq low high) (power low (negate order)))
        (t (let ((middle (quotient (+ low high) 2)))
             (add (reciprocal-powers low middle order)
                  (reciprocal-powers (add1 middle) high order))))))

(defun harmonic-number (n order) (library-value (list 'harmonic n order)))

(defun harmonic-derivative (kernel x)
  (bind (_ n . more) kernel
    (let ((order (if more (first more) 1)))
      (unless (free-of? order x) (refuse "THE ORDER OF " kernel " MUST BE A CONSTANT"))
      (product-of (list order (differentiate n x)
                        (subtract (harmonic-number 'inf (add order 1))
                                  (harmonic-number n (add order 1))))))))

(defun harmonic-sum (u k low high)
  (and (rational-in? u k)
       (bind (whole . fractions) (partial-fractions u k)
         (when-let ((steady (if (eq whole 0) 0 (finite-sum whole k low high)))
                    (others (total-of-parts fractions
                                            (lambda (part) (fraction-sum part k low high)))))
           (add steady others)))))

(defun fraction-sum (fraction k low high)
  (bind (top factor times) fraction
    (when-let ((line (linear-in factor k))
               (shift (ratio (cdr line) (car line)))
               (scale (ratio top (power (car line) times))))
      (let ((change (lambda (up-to from to)
                      (multiply scale (subtract (funcall up-to to) (funcall up-to (add from -1))))))
            (whole (lambda (n) (harmonic-number n times)))
            (halves (lambda (n)
                      (subtract (multiply (expt 2 times) (harmonic-number (formula "2*n+1") times))
                                (harmonic-number (formula "n+1/2") times))))
            (from (add low shift))
            (to (add high shift)))
        (cond ((eq top 0) 0)
              ((known-positive? (negate to))
               (fraction-sum (list top (term-at factor k (negate k)) times) k
                             (negate high) (negate low)))
              ((and (rationalp from) (not (known-positive? from))) nil)
              ((eq (integrality shift) 1) (funcall change whole from to))
              ((and (rationalp shift) (eq (denominator shift) 2))
               (funcall change halves from to)))))))
