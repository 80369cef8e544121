;;; The forms that the library answers for, and the files that load when one is first used.

;; The value of a formula whose variables are the LISP variables of the same names.
;; No rule or flag of the user's has a say in it.
(defmacro formula (text)
  (let ((e (parse-expression text)))
    `(instance ',e (list ,@(collect (variable (remove 'pi (remove 'e (free-variables e))))
                             `(cons ',variable ,variable))))))

;; The parsed formula E, with values from PAIRS.
(defun instance (e pairs) (simplified-with (cons (cons 'e (euler)) pairs) e))

;; The elementary function NAME of U.
(defun of (name u) (library-value (list name u)))

(defun check-variable (x) (unless (variable? x) (refuse x " IS NOT A VARIABLE")))

(defun dependent-kernels (u x) (keep (kernel (kernels u)) (not (free-of? kernel x))))
(defun rational-in? (u x) (all (kernel (dependent-kernels u x)) (equal kernel x)))

;; Rows of a table, with each string parsed as a formula.
(defun parsed-table (rows)
  (collect (row rows) (collect (item row) (if (stringp item) (parse-expression item) item))))

(autoload "sp1/scratchpad/evaluator/listing"
          '(rule-lines rule-names block-listing block-listings
            print-numbered-value rules-alone))
(autoload "sp1/scratchpad/evaluator/compiling" '(compiled-steps))
(autoload "sp1/scratchpad/library/elementary"
          '(elementary-value other-name-value square-root-value exponential-value absval-value
            factorial-value binomial-value))
(autoload "sp1/scratchpad/library/approximation"
          '(approximate-sign between-integers? approximation nearly))
(autoload "sp1/scratchpad/library/differentiation"
          '(evaluate-derivative evaluate-partial derivative partial-derivatives derivative-left
            derivative-pattern partial-notation))
(autoload "sp1/scratchpad/library/integration/integrals"
          '(evaluate-integral integration definite-integration polynomial-integral
            interval-overrides))
(autoload "sp1/scratchpad/library/integration/strategy" '(library-integral checked-antiderivative))
(autoload "sp1/scratchpad/library/integration/definite" '(definite-integral))
(autoload "sp1/scratchpad/library/matrices"
          '(matrix-inverse unit-matrix square-rows determinant matrix-rank matrix-trace transposed))
(autoload "sp1/scratchpad/library/simplification"
          '(numerator-form denominator-form coefficient-form partial-fraction-form))
(autoload "sp1/scratchpad/library/identities" '(with-identities))
(autoload "sp1/scratchpad/library/trigonometry" '(trigonometric-simplification trig-normal))
(autoload "sp1/scratchpad/library/factoring" '(greatest-common-divisor factorization))
(autoload "sp1/scratchpad/library/solving" '(solution linear-solution))
(autoload "sp1/scratchpad/library/series" '(taylor-polynomial))
(autoload "sp1/scratchpad/library/laplace" '(laplace-transform inverse-laplace-transform))
(autoload "sp1/scratchpad/library/differential-equations" '(differential-solution))
(autoload "sp1/scratchpad/library/semantic/commands"
          '(declare-variable declare-selector define-match define-rule apply-one-by-one
            apply-together advise-before advise-after always-true integer-test freedom-test
            nonzero-freedom-test leading-sign whole-part numerical-factor evaluate-program
            advised-form advised-arithmetic semantic-lines))
(autoload "sp1/scratchpad/library/plotting" '(picture))

;; Name, function, kind, fewest and most arguments, and the positions of variables: see forms.lisp.
(each ((name function kind fewest most . variables)
       '((ws numbered-value :scalar 1 1)
         (alter altered-workspace :scalar 1 1000)
         (procedure stored-procedure :scalar 1 1)
         (length part-count :shape 1 1)
         (reverse reversed-relation :equations 1 1)
         (union set-union :algebra 2 2)
         (intersection set-intersection :algebra 2 2)
         (complement set-complement :algebra 1 2)
         (sqrt square-root-value :scalar 1 1)
         (exp exponential-value :scalar 1 1)
         (absval absval-value :scalar 1 1)
         (fact factorial-value :scalar 1 1)
         (binomial binomial-value :scalar 2 2)
         (approx approximation :algebra 1 2)
         (num numerator-form :algebra 1 1)
         (den denominator-form :algebra 1 1)
         (coeff coefficient-form :algebra 3 3 1)
         (partfrac partial-fraction-form :algebra 2 2 2)
         (trigsimp trigonometric-simplification :algebra 1 1)
         (gcd greatest-common-divisor :algebra 2 1000)
         (factor factorization :algebra 1 1)
         (det determinant :algebra 1 1)
         (rank matrix-rank :algebra 1 1)
         (trace matrix-trace :algebra 1 1)
         (transpose transposed :algebra 1 1)
         (solve solution :equations 2 2 2)
         (ldesolve differential-solution :equations 3 4 2 3)
         (integrate integration :equations 2 2 2)
         (laplace laplace-transform :equations 3 3 2)
         (invlaplace inverse-laplace-transform :equations 3 3 2)
         (taylor taylor-polynomial :algebra 3 3 2)
         (plot picture :algebra 4 4 2)
         (declare declare-variable :unevaluated 2 2)
         (selector declare-selector :unevaluated 1 1)
         (defmatch define-match :unevaluated 2 1000)
         (defrule define-rule :unevaluated 3 3)
         (tellsimp advise-before :unevaluated 2 2)
         (tellsimpafter advise-after :unevaluated 2 2)
         (apply1 apply-one-by-one :algebra 2 1000)
         (apply2 apply-together :algebra 2 1000)
         (true always-true :algebra 1 1)
         (integer integer-test :algebra 1 1)
         (freeof freedom-test :algebra 2 2)
         (nonzeroandfreeof nonzero-freedom-test :algebra 2 2)
         (signum leading-sign :algebra 1 1)
         (whole whole-part :algebra 1 1)
         (numfactor numerical-factor :algebra 1 1)
         (diff partial-derivatives :calculus 2 21 2 4 6 8 10 12 14 16 18 20)))
  (define-library-form name function kind fewest most variables))

;; The elementary functions, each with its other names.
(each ((name . others)
       '((log ln) (sin) (cos) (tan) (cot ctn) (sec) (csc cosec)
         (arcsin asin) (arccos acos) (arctan atan) (arccot arcctn) (arcsec) (arccsc arccosec)
         (sinh) (cosh) (tanh) (coth) (sech) (csch cosech)
         (arsinh arcsinh) (arcosh arccosh) (artanh arctanh) (arcoth arccoth) (arsech arcsech)
         (arcsch arccsch arcosech)))
  (put name 'elementary t)
  (define-library-form name 'elementary-value :scalar 1 1 nil)
  (each (other others)
    (put other 'usual-name name)
    (define-library-form other 'other-name-value :scalar 1 1 nil)))

(put 'absval 'elementary t)
(put 'exp 'elementary t)
