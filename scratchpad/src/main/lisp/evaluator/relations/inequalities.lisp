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
             (list (cond ((or (not (eq relator '=)) (equal new right)) relator)
                         ((strictly-estimated? mode right steps bounds-of) mode)
                         (t (if (eq (direction mode) 1) '>= '<=)))
                   left new))))
        ((or (structure? u) (logical? u)) u)
        (t (car (estimate-scalar (direction mode) u steps bounds-of)))))

;; After c >= 2, the equation z=c+1 gives z >= 3 even in the mode >).
(defun strictly-estimated? (mode u steps bounds-of)
  (if (vector? u)
      (all (element (elements u)) (strictly-estimated? mode element steps bounds-of))
      (and (not (structure? u))
           (bind (new . strict) (estimate-scalar (direction mode) u steps bounds-of)
             (or strict (holds? mode u new))))))

;; (estimate . whether U cannot equal it)
(defun estimate-scalar (way u steps bounds-of)
  (let ((rounds 0)
        (strict nil)
        (settled nil))
    (while (not (or settled (eq rounds steps)))
      (when (>= rounds 1000) (refuse "THE INEQUALITIES ARE STILL AT WORK AFTER 1000 ROUNDS"))
      (let ((next (fold (v u) (kernel (kernels u))
                    (match (any (bound (funcall bounds-of kernel)) (estimate-by way v kernel bound))
                      (nil v)
                      ((new . strictly) (setq strict (or strict strictly)) new)))))
        (setq settled (equal next u))
        (setq u next)
        (setq rounds (add1 rounds))))
    (cons u strict)))

;; u(k) - u(b) is (k - b) times a cofactor, whose sign must be known.
(defun estimate-by (way u kernel bound)
  (bind (relator . value) bound
    (when-let ((new (and (not (structure? value))
                         (attempt (replace-kernels (list (cons kernel value)) u))))
               (cofactor (and (not (equal new u))
                              (ratio (subtract u new) (subtract kernel value)))))
      (let ((possible (signs cofactor)))
        (and (not (memq (- (* way (direction relator))) possible))
             (cons new (and (strict? relator) (not (memq 0 possible)))))))))

(defun reversed-relation (u)
  (cond ((relation? u) (list (reversed-relator (first u)) (third u) (second u)))
        ((vector? u) (cons :vector (reverse (elements u))))))

(define-forms '((reverse reversed-relation :equations :arguments 1)))
