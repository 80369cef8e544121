;;; Tests of finding and applying rules.

(defun rule-found (form) (find-rule (rules-of (rule-key form)) form))

(deftest "The newest rule whose condition holds is taken"
  (given "f(x)=1" "f(x)=2, x > 0")
  (expect-equal 2 (rule-value (car (rule-found '(f 5)))))
  (expect-equal 1 (rule-value (car (rule-found '(f -5))))))

(deftest "An undecided condition ends the search"
  (given "f(x)=1" "f(x)=2, x > 0")
  (expect-equal :undecided (car (rule-found '(f y)))))

(deftest "A rule's own matcher is used in place of the usual one"
  (let ((rule (rule-with (simple-rule '= 7) :matcher (lambda (self _) (list self)))))
    (set-rules (form-key 'f) (list rule))
    (expect-equal 7 (evaluate '(f 1 2 3)))))

(deftest "Temporary rules end with their body"
  (expect-equal 3 (with-rules (list (list 'a (simple-rule '= 3))) (evaluate 'a)))
  (expect-not (rules-of 'a)))
