;;; Tests of numerical roots, integrals and sums, against values that are known exactly.

(require "sp1/scratchpad/library/approximation/estimates")

(defun worked-out (text) (simplified (parse-expression text)))
(defun agrees? (a b) (less? (magnitude (subtract a (car (complex-value b nil 64)))) (power 10 -9)))

(deftest "The roots of a product of quadratics are those it was made from"
  (each (n '(2 3 7 61))
    (let* ((x 'x) (roots (all-roots (formula "(x**2-n)**2*((x-1)**2+n)") x 10)))
      (expect-equal 4 (length roots))
      (expect (agrees? (car (first roots)) (formula "-sqrt(n)")))
      (expect (agrees? (car (second roots)) (formula "sqrt(n)")))
      (expect (agrees? (cdr (third roots)) (formula "sqrt(n)"))))))

(deftest "An interval gives every root and no pole"
  (let ((roots (roots-between (worked-out "tan(x)-1") 'x 0 10 10)))
    (expect-equal 3 (length roots))
    (each ((n re . _) (zip '(0 1 2) roots)) (expect (agrees? re (formula "pi/4+n*pi"))))))

(deftest "Quadrature bears a singular end and a far peak, but not divergence"
  (expect (agrees? (second (integral-estimate (worked-out "1/sqrt(1-x**2)") 'x 0 1 40))
                 (formula "pi/2")))
  (expect (agrees? (second (integral-estimate (worked-out "e**(-(x-50)**2)") 'x 0 'inf 40))
                 (formula "sqrt(pi)")))
  (expect (null (integral-estimate (worked-out "1/x") 'x 0 1 40))))

(deftest "Levin's transform sums slow and alternating series"
  (expect (agrees? (second (sum-estimate (worked-out "1/k**2") 'k 1 'inf 40)) (formula "pi**2/6")))
  (expect (agrees? (second (sum-estimate (worked-out "(-1)**k/k") 'k 1 'inf 40))
                 (formula "-log(2)"))))
