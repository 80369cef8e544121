;;; The one test for zero.

;; :zero, :nonzero or :unknown. A value with variables is :nonzero unless it is identically 0.
(defun zero-test (u)
  (cond ((rationalp u) (if (eq u 0) :zero :nonzero))
        ((eq (rewritten u) 0) :zero)
        ((all (kernel (kernels u)) (symbolp kernel)) :nonzero)
        ((numeric? u) (if (memq 0 (signs u)) :zero :nonzero))
        (t (if (eq (trig-normal u) 0) :zero :nonzero))))

;; For a pivot or a leading coefficient, where a guess could give a wrong answer.
(defun vanishes? (u)
  (match (zero-test u)
    (:zero t)
    (:unknown (refuse "IT CANNOT BE TOLD WHETHER " u " IS 0"))))
