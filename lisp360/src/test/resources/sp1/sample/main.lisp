;;; A small application, for the tests of the compiler.

(defvar *level* 0)
(defconstant +limit+ 3)
(defrecord point x y)
(autoload "sp1/sample/later" '(tripled))

(defmacro doubled (e) `(* 2 ,e))

(defun base (n) (doubled n))
(defun caller (n) (add1 (base n)))
(defun delayed-caller () (lambda (n) (base n)))
(defun needs-later (n) (tripled n))

(defun level () *level*)
(defun at-level (*level* body) (funcall body))

(defun levels ()
  (list (let ((*level* 1) (outer *level*)) (list outer (level)))
        (catch :out (at-level 2 (lambda () (throw :out (level)))))
        (level)))

(defun counter ()
  (let ((count 0)) (cons (lambda () (setq count (add1 count))) (lambda () (lambda () count)))))

(defun counted ()
  (bind (step . reader) (counter)
    (funcall step)
    (funcall step)
    (funcall (funcall reader))))

(defun captured-in-turn ()
  (collect (function (collect (n '(1 2 3)) (lambda () n))) (funcall function)))

(defun shapes (a &optional b &rest others) (list a b others))
(defun five (a b c d e) (list e d c b a))

(defun truths (a b)
  (list (and a b) (or a b) (not a) (eq a b) (if (and (or a b) (not (and a b))) :one :even) (cond (a))))

(defun constants () '(1.5 "two words" 100000000000000000000 (a . b) $$/C D/ nil))
(defun ordered (a b) (list (< a b) (> a b) (<= a b) (>= a b) (= a b) (+ a b) (- a b)))
(defun kinds (x) (list (consp x) (atom x) (symbolp x) (fixp x) (eq x 7) (eq x 5000)))
(defun among (x) (list (memq x '(a 7 b)) (if (memq x '(a 7 b)) :in :out)))
(defun halves (x) (list (car x) (cdr x)))
(defun broken (x) (second x))
(defun endless (n) (endless (add1 n)))
(defun spinning () (while t +limit+))
