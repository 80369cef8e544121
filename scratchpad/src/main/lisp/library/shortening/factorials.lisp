;;; Factorials and binomials: they are aligned so that they cancel, and then built up again.

(defun factorial-kernel? (u) (or (headed? u 'fact) (headed? u 'binomial)))

(defun factorial-forms (u)
  (let* ((aligned (with-factorials-aligned u))
         (absorbed (with-factorials-built-up aligned)))
    (append (list aligned absorbed) (binomial-forms absorbed) (binomial-forms u))))

;; U with (n+1)*fact(n) as fact(n+1), and fact(n)/n as fact(n-1), while that lowers its degree.
(defun with-factorials-built-up (u)
  (or (any (kernel (kernels-headed u 'fact))
        (any (shifted (let ((n (second kernel)))
                        (list (formula "fact(n+1)/(n+1)") (formula "n*fact(n-1)"))))
          (let ((form (replace-kernels (list (cons kernel shifted)) u)))
            (and (< (sum-of-degrees form) (sum-of-degrees u)) (with-factorials-built-up form)))))
      u))

(defun sum-of-degrees (u)
  (sum-of (collect (kernel (kernels u))
            (+ (degree (numerator u) kernel) (degree (denominator u) kernel)))))

;; A form of U for each fact(a+b) in it that has fact(a) and fact(b) beside it.
(defun binomial-forms (u)
  (let ((arguments (sort (collect (kernel (kernels-headed u 'fact)) (second kernel))
                         (lambda (a b) (< (size-of a) (size-of b))))))
    (gather (n arguments)
      (collect (k (keep (k arguments) (member (subtract n k) arguments)))
        (replace-kernels (list (cons (list 'fact n) (formula "binomial(n,k)*fact(k)*fact(n-k)")))
                         u)))))

;; The binomials of U that are gone from FORM were taken for quotients of factorials, which that of
;; a negative integer is not. If no factorial shows that, it is a guess.
(defun guess-natural-binomials (u form)
  (each (kernel (all-parts (lambda (part) (headed? part 'binomial)) u))
    (let ((n (second kernel)))
      (unless (or (mentions? form kernel) (mentions? (list :all u form) (list 'fact n))
                  (eq (integrality n) 0) (never-negative? n))
        (guess (list '>= n 0))))))
