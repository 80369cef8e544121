;;; Antidifferences: for a term u, a G with G(k+1)-G(k) = u(k).
;;;
;;; The term is split into parts whose ratios to one another are not rational, since such parts
;;; cannot help each other to telescope. Each goes to Gosper's algorithm, or if it has a sine or
;;; cosine, to a geometric sum in e**(i*a). What is left is searched for pieces that cancel when
;;; shifted.

(require "sp1/scratchpad/library/summation/gosper")

;; The pair (G . parts), where U is the difference of G plus the parts that no method could take.
(defun antidifference (u k)
  (let ((total 0)
        (left nil))
    (each (part (dissimilar-parts (prepared-term u k) k))
      (let ((v (term-part-value part)))
        (if-let (g (or (gosper-antidifference v k) (wave-antidifference v k)))
          (setq total (add total g))
          (push v left))))
    (if-let (g (and left (telescoped (sum-of left) k)))
      (cons (add total g) nil)
      (if-let (whole (and left (telescoped u k))) (cons whole nil) (cons total left)))))

(defun index-wave? (kernel k)
  (and (consp kernel) (memq (car kernel) '(sin cos)) (linear-in (second kernel) k)))

;; U with hyperbolic functions of K as exponentials, and with no products of waves.
(defun prepared-term (u k)
  (let ((plainer (lambda (kernel)
                   (match kernel
                     (_ :when (free-of? kernel k) kernel)
                     (((or 'sinh 'cosh) _) (in-exponentials kernel))
                     (((or 'sin 'cos) _) (with-identities kernel))
                     (_ kernel)))))
    (with-kernels-changed plainer (linearized u (lambda (kernel) (index-wave? kernel k))))))

;;; Waves

;; For p(k)*q**k times the sine or cosine of a*k+b. With w for e**(i*a), the geometric sum in q*w
;; is given a real denominator, and each power of w then turns the wave by a.
(defun wave-antidifference (u k)
  (when-let ((wave (find (kernel (kernels u)) (index-wave? kernel k)))
             (amplitude (ratio u wave))
             (part (match (term-parts amplitude k) ((only) only)))
             (q (term-ratio (term-part-product part) k)))
    (let* ((p (term-part-rational part))
           (a (car (linear-in (second wave) k)))
           (norm (with-identities (formula "q**2-2*q*cos(a)+1")))
           (m (add1 (degree-in p k)))
           (w (fresh-variable)))
      (and (free-of? q k)
           (polynomial-in? p k)
           (not (vanishes? norm))
           (let ((r (car (gosper-certificate w p nil k))))
             (multiply (ratio (term-part-product part) (power norm m))
                       (turned-waves (term-at (formula "r*(w-1)**m") w (multiply q w))
                                     (formula "(q-w)**m") w m wave a)))))))

;; The polynomial P*CONJUGATE in W, with WAVE turned by (n-M)*ANGLE in place of each w**n.
(defun turned-waves (p conjugate w m wave angle)
  (let ((whole (multiply p conjugate)))
    (sum-of (collect (n (interval 0 (degree-in whole w)))
              (multiply (coefficient whole w n)
                        (elementary (car wave) (add (second wave) (multiply (- n m) angle))))))))

;;; Telescoping

(defconstant +trial-shifts+ '(0 1 -1 2 -2 3 -3 4 -4 5 -5 6 -6))

;; For a term whose pieces cancel once they are shifted, as in f(k+2)-f(k).
(defun telescoped (u k)
  (any (split (list #'pieces-by-kernels #'pieces-by-fractions #'pieces-by-conjugate))
    (when-let ((pieces (attempt (funcall split u k))))
      (cancelled-pieces pieces k))))

(defun pieces-by-kernels (u k) (collect (part (term-parts u k)) (term-part-value part)))

(defun pieces-by-fractions (u k)
  (when-let ((kernel (first (other-kernels (denominator u) k))))
    (bind (whole . fractions) (partial-fractions u kernel)
      (append (pieces-by-kernels whole k)
              (collect ((top factor times) fractions) (ratio top (power factor times)))))))

(defun pieces-by-conjugate (u k)
  (when-let ((root (find (kernel (other-kernels (denominator u) k)) (root? kernel)))
             (conjugate (polynomial-at (denominator u) root (negate root))))
    (pieces-by-kernels (ratio (multiply (numerator u) conjugate)
                              (multiply (denominator u) conjugate))
                       k)))

;; The first piece is moved onto another of which it is a shifted multiple, until none is left.
(defun cancelled-pieces (pieces k)
  (match (remove 0 pieces)
    (nil 0)
    ((piece . others)
     (when-let ((move (any (steps +trial-shifts+)
                        (when-let ((moved (attempt (shifted-term piece k steps)))
                                   (other (find (v others) (free-of? (ratio moved v) k))))
                          (list steps other (add moved other))))))
       (bind (steps other merged) move
         (when-let ((g (cancelled-pieces (cons merged (without-first other others)) k)))
           (if (minusp steps)
               (add g (sum-of (first-terms piece k (add k steps) (- steps))))
               (subtract g (sum-of (first-terms piece k k steps))))))))))
