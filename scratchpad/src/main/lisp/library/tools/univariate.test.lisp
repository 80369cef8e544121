;;; Tests of polynomials in one kernel, each by the inverse operation.

(require "sp1/scratchpad/library/tools/univariate")

(deftest "A quotient modulo m, times its divisor, is the dividend"
  (let* ((x 'x) (a (formula "x+5")) (b (formula "x**3-x+2")) (m (formula "x**4+3")))
    (expect-equal a (modulo (multiply b (quotient-modulo a b m x)) m x))))

(deftest "Hermite's step leaves a derivative and a lower pole"
  (let* ((x 'x) (top (formula "x**3+2")) (p (formula "x**2+x+3")))
    (bind (c lower _ times) (hermite-step (list top p 3) x)
      (expect-equal 2 times)
      (expect-equal (formula "top/p**3")
                    (add (derivative (formula "c/p**2") x) (formula "lower/p**2"))))))
