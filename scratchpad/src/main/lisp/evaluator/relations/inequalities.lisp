;;; The modes >) >=) <) and <=), in which a value is replaced by one that it is known to exceed,
;;; or to fall short of.

(defun evaluate-in-mode (mode e)
  (let ((value (canonical-sides (evaluate-whole e)))
        (cascade (flag-count 'cascade)))
    (estimate mode value (and cascade (if (equal value (simplified e)) (add1 cascade) cascade))
              (lambda (kernel) (asserted kernel '(< > <= >=))))))

;; At most STEPS rounds of substitution, or any number for NIL. BOUNDS-OF gives a kernel's rules.
;; Of a relation only the right side changes, and only if the relation then still holds.
(defun estimate (mode u steps bounds-of)
  (cond ((vector? u) (map-vector (lambda (element) (estimate mode element steps bounds-of)) u))
        ((relation? u)
         (bind (relator left right) u
           (let ((new (if (eq (direction relator) (- (direction mode)))
                          right
                          (estimate mode right steps bounds-of))))
             (list (if (and (eq relator '=) (not (equal new right))) mode relator) left new))))
        ((or (structure? u) (logical? u)) u)
        (t (estimate-scalar (direction mode) u steps bounds-of))))

(defun estimate-scalar (way u steps bounds-of)
  (let ((rounds 0)
        (settled nil))
    (while (not (or settled (eq rounds steps)))
      (when (>= rounds 1000) (refuse "THE INEQUALITIES ARE STILL AT WORK AFTER 1000 ROUNDS"))
      (let ((next (fold (v u) (kernel (kernels u))
                    (or (any (bound (funcall bounds-of kernel)) (estimate-by way v kernel bound))
                        v))))
        (setq settled (equal next u))
        (setq u next)
        (setq rounds (add1 rounds))))
    u))

;; u(k) - u(b) is (k - b) times a cofactor, whose sign must be known.
(defun estimate-by (way u kernel bound)
  (bind (relator . value) bound
    (when-let ((new (and (not (structure? value))
                         (attempt (replace-kernels (list (cons kernel value)) u))))
               (cofactor (and (not (equal new u))
                              (ratio (subtract u new) (subtract kernel value)))))
      (and (not (memq (- (* way (direction relator))) (signs cofactor))) new))))

(defun reversed-relation (u)
  (cond ((relation? u) (list (reversed-relator (first u)) (third u) (second u)))
        ((vector? u) (cons :vector (reverse (elements u))))))

(define-forms '((reverse reversed-relation :equations 1 1)))
