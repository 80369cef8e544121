;;; Integrals that need the error function.

;; For a polynomial P times a power E whose logarithmic derivative is the line W. P is reduced to
;; Y' + W*Y + C, and what is left of the integral is C times a bell curve about M.
(defun gaussian-integral (u x)
  (when-let ((bell (product-of-powers u x))
             (p (ratio u bell))
             (w (and (polynomial-in? p x) (ratio (derivative bell x) bell)))
             (line (linear-in w x))
             (a (ratio (car line) -2))
             (root (and (not (eq a 0)) (not (seems-negative? a)) (either-root a))))
    (let ((y 0) (m (ratio (cdr line) (multiply 2 a))))
      (while (> (degree-in p x) 0)
        (let ((step (car (long-division p w x))))
          (setq y (add y step))
          (setq p (subtract p (add (slope-of step x) (multiply w step))))))
      (let ((height (value-at bell x m)))
        (formula "y*bell+p*height*sqrt(pi)*erf(root*(x-m))/(2*root)")))))

;; The factor of U that is made of its kernels in X, if they are all powers.
(defun product-of-powers (u x)
  (let ((powers (remove x (dependent-kernels u x))))
    (and (all (kernel powers) (headed? kernel '**))
         (product-of (collect (kernel powers)
                       (power kernel (- (degree (numerator u) kernel)
                                        (degree (denominator u) kernel))))))))

(defun may-need-erf? (u x)
  (find-part (lambda (part)
               (and (or (headed? part 'erf) (headed? part '**))
                    (not (free-of? (last-item part) x))))
             u))
