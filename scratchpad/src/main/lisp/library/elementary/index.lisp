;;; The elementary functions, factorials and binomials.

(define-help "sp1/scratchpad/library/elementary/help.txt")

(defforms "sp1/scratchpad/library/elementary/elementary"
  (sqrt square-root-value :scalar :arguments 1)
  (exp exponential-value :scalar :arguments 1)
  (absval absval-value :scalar :arguments 1)
  (fact factorial-value :scalar :arguments 1)
  (binomial binomial-value :scalar :arguments 2))

(autoload "sp1/scratchpad/library/elementary/elementary" '(elementary-value other-name-value))

;; The elementary functions, each with its other names.
(each ((name . others)
       '((log ln) (sin) (cos) (tan) (cot ctn) (sec) (csc cosec)
         (arcsin asin) (arccos acos) (arctan atan) (arccot arcctn) (arcsec) (arccsc arccosec)
         (sinh) (cosh) (tanh) (coth) (sech) (csch cosech)
         (arsinh arcsinh) (arcosh arccosh) (artanh arctanh) (arcoth arccoth) (arsech arcsech)
         (arcsch arccsch arcosech)))
  (put name 'elementary t)
  (define-forms `((,name elementary-value :scalar :arguments 1)))
  (each (other others)
    (put other 'usual-name name)
    (define-forms `((,other other-name-value :scalar :arguments 1)))))

(fill-table 'elementary '((absval . t) (exp . t)))
