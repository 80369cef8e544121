;;; The form rootsum(u,r,p): the sum of U over the roots R of the polynomial P, each as often as it
;;; is repeated.

(require "sp1/scratchpad/library/tools/univariate")
(require "sp1/scratchpad/library/differentiation/differentiation")
(require "sp1/scratchpad/library/trigonometry/identities")

(defun root-sum (u r p)
  (check-variable r)
  (unless (and (scalars? (list u p)) (polynomial-in? p r) (not (eq p 0)))
    (refuse "ROOTSUM NEEDS A SCALAR, A VARIABLE, AND A POLYNOMIAL IN IT THAT IS NOT 0"))
  (when (vanishes? (leading-coefficient p r))
    (refuse "THE LEADING COEFFICIENT OF " p " IS 0"))
  (sum-over-roots 'rootsum u r p))

(defun sum-over-roots (head u r p)
  (cond ((eq (degree-in p r) 0) 0)
        ((rational-in? u r) (rational-trace u r p))
        (t (list head u r p))))

;; U has at each root the residue that U*P'/P has there, and the residues are summed at infinity.
(defun rational-trace (u r p)
  (ratio (coefficient (modulo (multiply (quotient-modulo (numerator u) (denominator u) p r)
                                        (slope-of p r))
                              p r)
                      r (sub1 (degree-in p r)))
         (leading-coefficient p r)))

;; A root moves with X if the polynomial does.
(defun root-sum-derivative (kernel x)
  (bind (head u r p) kernel
    (let* ((*held-fixed* (and *held-fixed* (cons r *held-fixed*)))
           (drift (if (eq r x) 0 (ratio (differentiate p x) (slope-of p r)))))
      (sum-over-roots head
                      (subtract (if (eq r x) 0 (differentiate u x))
                                (if (eq drift 0) 0 (multiply drift (derivative u r))))
                      r p))))

;;; While an integral is sought, its sums have the head OPEN-ROOTSUM and a fresh variable. That
;;; head binds nothing, so a change of variable reaches inside.

(defun with-root-sums-closed (u)
  (let ((name (unused-name (or (keep (name '(r s z w)) (null (rules-of name))) '(root)) u)))
    (map-deep (lambda (kernel)
                (match kernel
                  (('open-rootsum body r p)
                   (let ((pairs (list (cons r name))))
                     (list 'rootsum (substitute pairs body) name
                           (magnitude (substitute pairs p)))))
                  (_ kernel)))
              u)))

;;; Numerical values. A point of the plane is (re . im).

(defun root-sum-number (kernel pairs bits)
  (bind (_ u r p) kernel
    (let* ((fine (+ (* 2 bits) 40))
           (others (keep ((name . _) pairs) (not (eq name r))))
           (values (gather ((factor . times) (factors-in p r))
                     (collect (root (or (numerical-roots (monic factor r) r others fine) '(nil)))
                       (and root (value-at-root (multiply times u) r root others fine))))))
      (and (all (value values) value)
           (let ((total (fold (total (cons 0 0)) (value values) (plane-sum total value))))
             (if (real-at-conjugates? values total bits) (cons (car total) 0) total))))))

(defun value-at-root (u r root pairs bits)
  (let ((value (add (car root) (multiply (cdr root) (square-root -1)))))
    (complex-value (with-values (list (cons r value)) u) pairs bits)))

;; Whether the imaginary parts cancel in conjugate pairs, but for the rounding.
(defun real-at-conjugates? (values total bits)
  (less? (multiply (magnitude (cdr total)) (leftshift 1 (+ bits 20)))
         (sum-of (collect ((_ . im) values) (magnitude im)))))

;; The simple roots of the monic P, by the iteration of Weierstrass; NIL if it does not settle.
(defun numerical-roots (p r pairs bits)
  (let ((row (collect (k (reverse (interval 0 (degree-in p r))))
               (complex-value (coefficient p r k) pairs bits))))
    (and (all (c row) c)
         (let ((roots (spiral-points (degree-in p r))))
           (any (_ (interval 1 500))
             (let ((before roots))
               (each (k (interval 0 (sub1 (length roots))))
                 (setq roots (replace-nth k (improved-root k roots row (+ bits 20)) roots)))
               (and (all ((a . b) (zip before roots)) (plane-close? a b bits))
                    (collect (root roots)
                      (let ((real (cons (car root) 0)))
                        (if (plane-close? real root bits) real root))))))))))

(defun spiral-points (count)
  (let ((point (cons 1 0)))
    (collect (_ (interval 1 count))
      (setq point (plane-product point (cons (ratio 2 5) (ratio 9 10)))))))

(defun improved-root (k roots row bits)
  (let* ((z (nth k roots))
         (height (fold (total (cons 0 0)) (c row) (plane-sum (plane-product total z) c)))
         (gaps (fold (total (cons 1 0)) (other (without-first z roots))
                 (plane-product total (plane-difference z other)))))
    (plane-rounded (plane-difference z (plane-quotient height gaps)) bits)))

(defun plane-sum (a b) (cons (add (car a) (car b)) (add (cdr a) (cdr b))))
(defun plane-difference (a b) (cons (subtract (car a) (car b)) (subtract (cdr a) (cdr b))))
(defun plane-size (z) (add (magnitude (car z)) (magnitude (cdr z))))

(defun plane-product (a b)
  (cons (subtract (multiply (car a) (car b)) (multiply (cdr a) (cdr b)))
        (add (multiply (car a) (cdr b)) (multiply (cdr a) (car b)))))

(defun plane-quotient (a b)
  (let ((norm (add (power (car b) 2) (power (cdr b) 2))))
    (plane-product a (cons (ratio (car b) norm) (ratio (negate (cdr b)) norm)))))

(defun plane-close? (a b bits)
  (not (less? (plane-size b) (multiply (plane-size (plane-difference a b)) (leftshift 1 bits)))))

;; Z is cut to BITS significant bits.
(defun plane-rounded (z bits)
  (let* ((size (plane-size z))
         (scale (power 2 (+ bits (- (integer-length (denominator size))
                                    (integer-length (numerator size))))))
         (cut (lambda (part) (ratio (floor-of (multiply part scale)) scale))))
    (cons (funcall cut (car z)) (funcall cut (cdr z)))))
