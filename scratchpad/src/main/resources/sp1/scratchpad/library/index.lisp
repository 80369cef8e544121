;;; The forms that the library answers for, and the files that load when one is first used.

;; The value of a formula whose variables are the LISP variables of the same names.
;; No rule or flag of the user's has a say in it.
(defmacro formula (text)
  (let ((e (parse-expression text)))
    `(instance ',e (list ,@(collect (variable (remove 'pi (remove 'e (free-variables e))))
                             `(cons ',variable ,variable))))))

;; The parsed formula E, with values from PAIRS.
(defun instance (e pairs) (simplified-with (cons (cons 'e (euler)) pairs) e))

;; Rows of a table, with each string parsed as a formula.
(defun parsed-table (rows)
  (collect (row rows) (collect (item row) (if (stringp item) (parse-expression item) item))))

(autoload "sp1/scratchpad/evaluator/listing"
          '(rule-lines block-listing block-listings print-numbered-value rules-alone))
(autoload "sp1/scratchpad/library/elementary"
          '(elementary-value other-name-value square-root-value exponential-value absval-value
            factorial-value binomial-value))
(autoload "sp1/scratchpad/library/approximation"
          '(approximate-sign between-integers? approximation nearly))
(autoload "sp1/scratchpad/library/differentiation"
          '(evaluate-derivative evaluate-partial derivative partial-derivatives derivative-left
            derivative-pattern partial-notation))
(autoload "sp1/scratchpad/library/integration/integrals" '(evaluate-integral))
(autoload "sp1/scratchpad/library/matrices" '(matrix-inverse unit-matrix square-rows))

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
