;;; The second opinion on an inverse transform or on the solution of a differential equation.

(require "sp1/scratchpad/library/integration/checking")

;; In the steps that WITHIN-WORK counts.
(defconstant +work-of-a-check+ 20000000)

;; The value of FUNCTION, or NIL if it is refused or is too much work for a check.
(defun if-cheap (function) (attempt-within +work-of-a-check+ (funcall function)))

;; Whether A and B are one function of X: :same, :different or :unknown. The test for zero comes
;; last, since it is slow to give up on a difference that is 0 only where the DOMAIN is real.
(defun agreement (a b x domain)
  (let ((verdict (if (equal a b) :same (numerical-agreement a b x domain))))
    (if (and (not (eq verdict :same)) (eq (if-cheap (lambda () (zero-test (subtract a b)))) :zero))
        :same
        verdict)))

;; A and B are compared at points where the DOMAIN is real, if there are any.
(defun numerical-agreement (a b x domain)
  (bind (left right real) (with-unknowns-named (list a b domain))
    (let* ((both (list :all left right))
           (points (or (real-points real both x) (real-points 0 both x)))
           (verdicts (collect (point (take 4 points)) (agree-numerically? left right point))))
      (or (find (verdict '(:different :same)) (memq verdict verdicts)) :unknown))))

;; The VALUES with a new variable for each kernel that has no numerical value, such as f(x).
(defun with-unknowns-named (values)
  (let ((names (collect (kernel (all-parts #'opaque-kernel? (cons :vector values)))
                 (cons kernel (fresh-variable)))))
    (collect (u values)
      (map-deep (lambda (kernel) (or (cdr (assoc kernel names)) kernel)) u))))

(defun opaque-kernel? (u) (and (consp u) (not (eq (car u) '**)) (not (get (car u) 'elementary))))
