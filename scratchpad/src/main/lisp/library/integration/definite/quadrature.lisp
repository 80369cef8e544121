;;; Adaptive double-exponential quadrature (Takahasi and Mori), in floating point.
;;; It bears singularities at the ends of a panel, and an end of NIL stands for infinity.

(require "sp1/scratchpad/library/approximation/floats")

;; SIZE is the integral of the modulus. ERROR is the change from a rule with half the nodes, which
;; splitting lessens. TAIL is the size of the outermost terms, and measures what lies beyond them.
(defrecord panel low high value size error tail)

(defconstant +quadrature-step+ 0.125)
(defconstant +most-splits+ 40)

;; Pairs (s . ds/dt) for s = exp(pi*sinh(t)), which runs from 0 to infinity. The nodes are set off
;; from t = 0, so that none falls on a simple number.
(defconstant +quadrature-nodes+
  (collect (n (interval -30 30))
    (let* ((rise (float-exp (* (+ n 0.0137) +quadrature-step+)))
           (fall (quotient 1.0 rise))
           (s (float-exp (* 0.5 +float-pi+ (- rise fall)))))
      (cons s (* s 0.5 +float-pi+ (+ rise fall))))))

;; The panels that cover the intervals between the ENDS, the one with the largest error first.
(defun quadrature (f ends)
  (let ((panels (worst-first (gather ((low . high) (zip ends (rest ends)))
                               (if (or low high)
                                   (list (tanh-sinh f low high))
                                   (halves f low high)))))
        (splits 0))
    (while (and (< splits +most-splits+) (not (resolved? panels)))
      (bind (worst . others) panels
        (setq panels (worst-first (append (halves f (panel-low worst) (panel-high worst)) others))))
      (setq splits (add1 splits)))
    panels))

(defun worst-first (panels) (sort panels (lambda (a b) (> (panel-error a) (panel-error b)))))
(defun total-of (field panels) (fold (total 0.0) (panel panels) (+ total (funcall field panel))))
(defun negligible? (amount panels) (<= amount (* 1.0e-5 (total-of #'panel-size panels))))

(defun resolved? (panels) (negligible? (total-of #'panel-error panels) panels))

(defun quadrature-value (panels)
  (fold (total (z-real 0.0)) (panel panels) (z-add total (panel-value panel))))

(defun quadrature-doubt (panels)
  (+ (total-of #'panel-error panels) (total-of #'panel-tail panels)))

(defun halves (f low high)
  (let ((middle (cond ((and low high) (+ (* 0.4871 low) (* 0.5129 high)))
                      (low (+ low 1.0 (abs low)))
                      (high (- high 1.0 (abs high)))
                      (t 0.0137))))
    (list (tanh-sinh f low middle) (tanh-sinh f middle high))))

;; A panel with no term that can be computed has a tail of 1, for nothing is known of it.
(defun tanh-sinh (f low high)
  (let ((sum (z-real 0.0)) (alternating (z-real 0.0)) (sign 1.0) (sizes nil))
    (each (node +quadrature-nodes+)
      (setq sign (- sign))
      (when-let ((term (float-or-nil (lambda () (quadrature-term f low high node)))))
        (setq sum (z-add sum term))
        (setq alternating (z-add alternating (z-scale sign term)))
        (push (z-size term) sizes)))
    (let ((tail (if sizes (+ (first sizes) (last-item sizes)) 1.0)))
      (make-panel low high (z-scale +quadrature-step+ sum)
                  (* +quadrature-step+ (total-of #'identity sizes))
                  (* +quadrature-step+ (max 0.0 (- (z-size alternating) tail)))
                  tail))))

(defun quadrature-term (f low high node)
  (bind (s . rate) node
    (if (and low high)
        (let* ((part (quotient (- high low) (+ 1.0 s)))
               (weight (quotient (* part rate) (+ 1.0 s))))
          (z-scale weight
                   (if (< s 1.0) (value-beside f low (* s part)) (value-beside f high (- part)))))
        (z-scale rate (if low (value-beside f low s) (value-beside f high (- s)))))))

(defun value-beside (f end offset)
  (if (< (abs offset) (* +cancellation+ (abs end)))
      (lose-digits)
      (funcall f (z-real (+ end offset)))))
