;;; A part of the sample that is loaded on first use.

(defun tripled (n) (+ n (base n)))
