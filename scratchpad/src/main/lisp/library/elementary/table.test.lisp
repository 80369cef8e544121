;;; Tests that the columns of each row agree with the function's numerical values.

(require "sp1/scratchpad/library/approximation/enclosures")

(defun real-arguments () (collect (n '(-7 -1 1 7)) (ratio n 3)))
(defun same? (a b) (eq (agree-numerically? a b nil) :same))
(defun small? (u) (less? (enclosure-size (enclosure u nil 128)) (ratio 1 1000)))
(defun tiny () (power 10 -9))

(deftest "A function is real just where its row says"
  (each ((name . _) +elementary-functions+)
    (each (x (real-arguments))
      (expect-equal (if (small? (cdr (complex-value (list name x) nil 64))) :real :unreal)
                    (reality-at name x))))
  (expect-equal :unknown (reality-at 'arcosh 'x)))

(deftest "A function jumps across an axis just on its cuts"
  (each ((name . _) +elementary-functions+)
    (each (axis (list 1 (square-root -1)))
      (each (x (collect (size (real-arguments)) (multiply size axis)))
        (let ((step (product-of (list (tiny) axis (square-root -1))))
              (cut (function-entry-at name :cut x)))
          (expect-equal (not (and (rationalp cut) (negative? cut)))
                        (small? `(+ (,name ,(add x step)) (- (,name ,(subtract x step)))))))))))

(deftest "The symmetry holds on the cuts too, and the inverse gives each real value back"
  (each ((name . _) +elementary-functions+)
    (each (x (real-arguments))
      (let ((at (lambda (e y) (formula-value e (list (cons 'y y))))))
        (when-let ((symmetry (function-entry name :symmetry)))
          (expect (same? (list name (negate x)) (funcall at symmetry (list name x)))))
        (each (inverse (and (eq (reality-at name x) :real) (function-entry name :inverse)))
          (expect (same? (list name (funcall at inverse (list name x))) (list name x))))))))

(deftest "A function has the derivative of its row, even where it is not real"
  (each ((name _) (function-column :derivative))
    (each (x (real-arguments))
      (expect (small? `(+ (/ (+ (,name ,(add x (tiny))) (- (,name ,x))) ,(tiny))
                          (- ,(formula-value (derivative-formula name x) (list (cons 'x x))))))))))

(deftest "Where a function is real, it has the logarithmic form of its row"
  (each ((name _) (function-column :in-logarithms))
    (each (x (keep (x (real-arguments)) (eq (reality-at name x) :real)))
      (expect (same? (list name x) (function-entry-at name :in-logarithms x))))))
