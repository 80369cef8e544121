;;; The one test for zero.
;;;
;;; A value is called nonzero only when an error bound shows it, and zero only when it is proved.

;; :zero, :nonzero or :unknown. A value with variables is :nonzero unless it is identically 0.
(defun zero-test (u)
  (cond ((rationalp u) (if (eq u 0) :zero :nonzero))
        (t (let ((p (numerator (canonical (rewritten u)))))
             (cond ((eq p 0) :zero)
                   ((all (kernel (kernels p)) (symbolp kernel)) :nonzero)
                   (t (transcendental-zero-test (numerator (with-factorials-aligned p)))))))))

;; For a pivot or a leading coefficient, where a guess could give a wrong answer.
(defun vanishes? (u)
  (match (zero-test u)
    (:zero t)
    (:unknown (refuse "IT CANNOT BE TOLD WHETHER " u " IS 0"))))
