;;; Questions about a number that an error bound can settle.
;;;
;;; An enclosure is a pair of balls, for the real and the imaginary part. If it is too wide to
;;; answer a question, it is worked out again with four times the bits, up to a limit. So a number
;;; can be proved not to be 0, but never to be 0.

(require "sp1/scratchpad/library/approximation/balls")

;; The enclosure of U, with numbers for kernels from PAIRS; NIL if BITS are too few, or it has none.
(defun enclosure (u pairs bits)
  (let ((*precision* bits)) (catch :imprecise (value-in +balls+ u pairs))))

(defun clear-of-origin? (z) (not (and (holds-zero? (car z)) (holds-zero? (cdr z)))))
(defun enclosure-size (z) (rat-add (upper-size (car z)) (upper-size (cdr z))))
(defun enclosure-error (z) (rat-add (cdar z) (cddr z)))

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
  (car (remembering (list :signs u)
         (list (when-let ((z (enclosure-such-that #'clear-of-origin? u nil 64 1024)))
                 (if (exactly-zero? (cdr z)) (signs (caar z)) '(-1 1)))))))

(defun reality-by-approximation (u)
  (let ((z (enclosure u nil 128)))
    (cond ((null z) :unknown)
          ((exactly-zero? (cdr z)) :real)
          ((holds-zero? (cdr z)) :unknown)
          (t :unreal))))

(defun clear-of-integers? (u)
  (enclosure-such-that (lambda (z)
                         (let ((nearest (floor-of (add (caar z) (ratio 1 2)))))
                           (clear-of-origin? (cons (cons (subtract (caar z) nearest) (cdar z))
                                                   (cdr z)))))
                       u nil 64 1024))
