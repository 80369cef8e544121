;;; The factors of a denominator or a characteristic polynomial, with equal roots brought together
;;; however they are written: s-log(4) and s-2*log(2) are one factor twice.

(require "sp1/scratchpad/library/tools/univariate")

;; The partial fractions of TOP/BOTTOM, where TOP has the lower degree.
(defun fractions-by-poles (top bottom s)
  (let* ((factors (coprime-factors bottom s))
         (scale (ratio (leading-coefficient (product-of-factors factors) s)
                       (leading-coefficient bottom s))))
    (fractions-over (multiply top scale) factors s)))

;; Pairs (factor . times) for P, in which no root occurs twice.
(defun coprime-factors (p s)
  (let* ((factors (factors-in p s))
         (poles (poles-of factors s))
         (merged (merged-poles poles s)))
    (if (eq (length merged) (length poles)) factors merged)))

;; The FACTORS as monic ones of degree 1, or of degree 2 with complex roots, where they split.
(defun poles-of (factors s)
  (let ((parts (gather ((factor . times) factors)
                 (collect (part (or (real-factors factor s) (list (monic factor s))))
                   (cons part times)))))
    (gather ((part . times) parts)
      (collect (pole (if (eq (degree-in part s) 2) (quadratic-poles part parts s) (list part)))
        (cons pole times)))))

;; A quadratic with complex roots is split only if one of the linear OTHERS has such a root.
(defun quadratic-poles (q others s)
  (cond ((vanishes? (discriminant q s))
         (let ((pole (add s (ratio (coefficient q s 1) 2)))) (list pole pole)))
        ((or (not (seems-negative? (discriminant q s)))
             (any ((other . _) others)
               (and (eq (degree-in other s) 1)
                    (vanishes? (polynomial-at q s (first (roots-of other s)))))))
         (collect (root (roots-of q s)) (subtract s root)))
        (t (list q))))

(defun merged-poles (poles s)
  (fold (merged nil) ((pole . times) poles)
    (if-let
        (same (find ((other . _) merged) (eq (with-true-degree (subtract pole other) s) 0)))
      (replace-nth (position same merged) (cons (car same) (+ (cdr same) times)) merged)
      (append merged (list (cons pole times))))))
