;;; What )why says of a form that stayed, where the library has given no cause of its own.

(defun explain-value (u)
  (when-let ((part (find-part (lambda (part) (cause-of-staying part (eq part u))) u)))
    (apply #'stays (cause-of-staying part (eq part u)))))

;; A form such as sin(x) or f(x) is a value like any other, so it is explained only if it is ALONE.
(defun cause-of-staying (u alone)
  (match u
    ((:if condition . _) (list "IT IS NOT KNOWN WHETHER " condition))
    ((:int . _) (list u " HAS NO RULE. THE OPERATOR INT USES THE LIBRARY ONLY WITH SIN=1"))
    ((:retry kernel) (list "THE LIBRARY HAS NO METHOD FOR " kernel))
    (((or :sum :prod) . _) (list u " HAS NO RULE, AND NO DEFINITE NUMBER OF TERMS"))
    (((or :df :partial) . _) (list "NO RULE GIVES " u))
    (((or :element :for :each :folded :reduce :select) . _)
     (list u " NEEDS A VECTOR WHOSE ELEMENTS ARE KNOWN"))
    (_ :when (form? u) (cause-for-form u alone))
    (_ :when (and alone (logical? u)) (list "THE RANGES IN FORCE DO NOT DECIDE " u))))

(defun cause-for-form (u alone)
  (let ((rules (rules-of (rule-key u)))
        (entry (library-entry u)))
    (match (and rules (attempt (find-rule rules u)))
      ((:undecided . condition) (list "A RULE FOR " u " NEEDS TO KNOW WHETHER " condition))
      (_ (cond ((and entry (not (eq (entry-kind entry) :scalar)))
                (list "THE LIBRARY HAS NO METHOD FOR " u))
               ((not alone) nil)
               (entry (list "NO SIMPLER VALUE OF " u " IS BUILT IN. SIMPLIFY AND APPROX KNOW MORE"))
               (t (list "NO RULE FITS " u)))))))
