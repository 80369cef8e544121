;;; The numerical value of an expression, real or complex, with a bound on its error.
;;;
;;; An enclosure is a pair of balls, for the real and the imaginary part. Logarithms and even roots
;;; have their principal values, and an odd root of a real number is real.

(require "sp1/scratchpad/library/approximation/balls")

(defconstant +complex-definitions+
  (parsed-table
   '((sin "(exp(i*x)-exp(-i*x))/(2*i)") (arctan "i*(log(1-i*x)-log(1+i*x))/2"))))

;; The enclosure of U, with numbers for kernels from PAIRS; NIL if BITS are too few, or it has none.
(defun enclosure (u pairs bits)
  (let ((*precision* bits))
    (catch :imprecise
      (enclose u (collect ((kernel . number) pairs)
                   (cons kernel (real-enclosure (exact-ball number))))))))

(defun real-enclosure (ball) (cons ball (exact-ball 0)))
(defun real-enclosure? (z) (exactly-zero? (cdr z)))
(defun clear-of-origin? (z) (not (and (holds-zero? (car z)) (holds-zero? (cdr z)))))
(defun enclosure-size (z) (rat-add (upper-size (car z)) (upper-size (cdr z))))
(defun enclosure-error (z) (rat-add (cdar z) (cddr z)))

(defun enclose (e known)
  (let ((part (lambda (u) (enclose u known))))
    (match e
      (_ :when (rationalp e) (real-enclosure (exact-ball e)))
      (_ :when (compoundp e)
       (let ((values (collect (kernel (kernels e)) (cons kernel (enclose kernel known)))))
         (complex-quotient (enclose-polynomial (numerator e) values)
                           (enclose-polynomial (denominator e) values))))
      (_ :when (assoc e known) (cdr (assoc e known)))
      ('pi (real-enclosure (ball-pi)))
      ('e (real-enclosure (ball-exp (exact-ball 1))))
      (('+ . terms)
       (fold (total (funcall part 0)) (term terms) (complex-sum total (funcall part term))))
      (('* . factors)
       (fold (total (funcall part 1)) (factor factors)
         (complex-product total (funcall part factor))))
      (('- u) (complex-product (funcall part -1) (funcall part u)))
      (('/ a b) (complex-quotient (funcall part a) (funcall part b)))
      (('** base exponent)
       (if (and (eq base 'e) (not (assq base known)))
           (complex-exp (funcall part exponent))
           (complex-power (funcall part base) (funcall part exponent))))
      ((head . _) :when (get head 'numerical-value) (enclose-by-table e known))
      ((name u) :when (get name 'elementary) (enclose-function name (funcall part u)))
      (_ (imprecise)))))

(defun enclose-polynomial (p values)
  (fold (total (real-enclosure (exact-ball 0))) (term (terms p))
    (complex-sum total
                 (fold (product (real-enclosure (exact-ball (leading-number term))))
                       ((kernel . times) (leading-powers term))
                   (complex-product product (whole-power (cdr (assoc kernel values)) times))))))

;; A function in the table NUMERICAL-VALUE is trusted for half the bits that it is asked for.
(defun enclose-by-table (kernel known)
  (match (funcall (get (car kernel) 'numerical-value) kernel
                  (collect ((name . z) known) (cons name (caar z)))
                  (* 2 *precision*))
    ((re . im)
     (let ((size (rat-sum (list 1 (magnitude re) (magnitude im)))))
       (cons (series-ball re size 0) (series-ball im size 0))))
    (_ (imprecise))))

(defun enclose-function (name z)
  (let ((by (lambda (table)
              (enclose (second (assq name table))
                       (list (cons 'x z) (cons 'i (cons (exact-ball 0) (exact-ball 1))))))))
    (match name
      ('exp (complex-exp z))
      ('log (complex-log z))
      ('absval (real-enclosure (modulus z)))
      ((or 'sin 'arctan) :when (not (real-enclosure? z)) (funcall by +complex-definitions+))
      ('sin (real-enclosure (ball-sin (car z))))
      ('arctan (real-enclosure (ball-arctan (car z))))
      (_ (funcall by +definitions+)))))

;;; Complex arithmetic

(defun complex-sum (a b) (cons (ball-sum (car a) (car b)) (ball-sum (cdr a) (cdr b))))

(defun complex-product (a b)
  (if (and (real-enclosure? a) (real-enclosure? b))
      (real-enclosure (ball-product (car a) (car b)))
      (cons (ball-difference (ball-product (car a) (car b)) (ball-product (cdr a) (cdr b)))
            (ball-sum (ball-product (car a) (cdr b)) (ball-product (cdr a) (car b))))))

(defun squared-modulus (z) (ball-sum (ball-product (car z) (car z)) (ball-product (cdr z) (cdr z))))

(defun modulus (z)
  (cond ((real-enclosure? z) (cons (magnitude (caar z)) (cdar z)))
        ((clear-of-origin? z) (ball-root (squared-modulus z) 2))
        (t (cons 0 (enclosure-size z)))))

(defun complex-quotient (a b)
  (complex-product a
                   (if (real-enclosure? b)
                       (real-enclosure (ball-reciprocal (car b)))
                       (complex-product (cons (car b) (ball-opposite (cdr b)))
                                        (real-enclosure (ball-reciprocal (squared-modulus b)))))))

(defun complex-exp (z)
  (complex-product (real-enclosure (ball-exp (car z)))
                   (cons (ball-cos (cdr z)) (ball-sin (cdr z)))))

(defun complex-log (z) (cons (ball-log (modulus z)) (phase-angle z)))

;; It jumps at the negative real axis, so a ball that may lie on either side is too wide.
(defun phase-angle (z)
  (bind (re . im) z
    (let ((slope (lambda (top bottom) (ball-arctan (ball-product top (ball-reciprocal bottom))))))
      (cond ((and (not (holds-zero? re)) (not (negative? (car re)))) (funcall slope im re))
            ((and (exactly-zero? im) (not (holds-zero? re))) (ball-pi))
            ((holds-zero? im) (imprecise))
            (t (ball-difference (ball-product (ball-pi)
                                              (exact-ball (ratio (if (negative? (car im)) -1 1) 2)))
                                (funcall slope re im)))))))

(defun whole-power (z n)
  (cond ((minusp n) (complex-quotient (whole-power z 0) (whole-power z (- n))))
        ((eq n 0) (real-enclosure (exact-ball 1)))
        ((eq n 1) z)
        (t (let* ((half (whole-power z (quotient n 2)))
                  (square (complex-product half half)))
             (if (oddp n) (complex-product square z) square)))))

(defun complex-power (z exponent)
  (match exponent
    (((p . 0) . (0 . 0))
     (whole-power (if (fixp p) z (complex-root z (denominator p))) (numerator p)))
    (_ (complex-exp (complex-product exponent (complex-log z))))))

(defun complex-root (z n)
  (cond ((eq (enclosure-size z) 0) z)
        ((not (clear-of-origin? z))
         (let ((ball (cons 0 (two-to (add1 (quotient (add1 (binary-size (enclosure-size z))) n))))))
           (cons ball ball)))
        ((and (real-enclosure? z) (not (negative? (caar z))))
         (real-enclosure (ball-root (car z) n)))
        ((and (real-enclosure? z) (oddp n)) (real-enclosure (ball-opposite (ball-root (car z) n))))
        ((and (real-enclosure? z) (eq n 2)) (cons (exact-ball 0) (ball-root (car z) n)))
        (t (complex-exp (complex-product (real-enclosure (exact-ball (ratio 1 n)))
                                         (complex-log z))))))

;;; Raising the precision until a question is answered

;; The first enclosure of U that passes TEST, trying up to about MOST bits more than the numbers in
;; U have, since those may cancel. NIL if there is none.
(defun enclosure-such-that (test u pairs least most)
  (let ((bits least)
        (limit (+ most (* 4 (longest-number u))))
        (found nil))
    (while (and (not found) (<= bits (max least limit)))
      (let ((z (enclosure u pairs bits)))
        (setq found (and z (funcall test z) z)))
      (setq bits (* 4 bits)))
    found))

;; In bits.
(defun longest-number (u)
  (fold (longest (cond ((fixp u) (integer-length u))
                       ((compoundp u)
                        (apply #'max
                               (collect (term
                                         (append (terms (numerator u)) (terms (denominator u))))
                                 (integer-length (leading-number term)))))
                       (t 0)))
        (part (subexpressions u))
    (max longest (longest-number part))))

;; The enclosure of U to within one part in 2**BITS; or NIL, as when U cannot be told from 0.
(defun sharp-enclosure (u pairs bits most)
  (enclosure-such-that (lambda (z)
                         (less? (rat-multiply (enclosure-error z) (two-to bits))
                                (enclosure-size z)))
                       u pairs (+ bits 32) (max most (* 4 (+ bits 32)))))

;; (re . im) to about BITS significant bits, or NIL. What cannot be told from 0 is as near as found.
(defun complex-value (u pairs bits)
  (when-let ((z (or (sharp-enclosure u pairs bits 1024) (enclosure u pairs (* 4 (+ bits 32))))))
    (cons (caar z) (cadr z))))

;; :different if that is proved, :same if they agree to 30 digits, and otherwise :unknown.
(defun agree-numerically? (a b pairs)
  (let* ((difference (list '+ a (list '- b)))
         (z (enclosure-such-that (lambda (z)
                                   (or (clear-of-origin? z)
                                       (less? (enclosure-size z) (two-to -100))))
                                 difference pairs 160 2560)))
    (cond ((null z) :unknown) ((clear-of-origin? z) :different) (t :same))))

(defun sign-by-approximation (u)
  (when-let ((z (enclosure-such-that #'clear-of-origin? u nil 64 1024)))
    (and (real-enclosure? z) (signs (caar z)))))

(defun clear-of-integers? (u)
  (enclosure-such-that (lambda (z)
                         (let ((nearest (floor-of (add (caar z) (ratio 1 2)))))
                           (clear-of-origin? (cons (cons (subtract (caar z) nearest) (cdar z))
                                                   (cdr z)))))
                       u nil 64 1024))
