;;; The forms floor and ceiling. A value is given only when it is proved.

(defun rounded-value (name argument)
  (if (structure? (plain argument))
      (distribute (lambda (u) (apply-form name (list u))) (plain argument))
      (rounded-scalar name (canonical argument))))

;; The ceiling of u is minus the floor of -u. Whole terms come out of either.
(defun rounded-scalar (name u)
  (let ((side (if (eq name 'floor) 1 -1))
        (whole (whole-terms u)))
    (cond ((or (eq u 'inf) (equal u (negate 'inf)) (equal u whole)) u)
          ((and (not (rationalp u)) (surely-unreal? u))
           (refuse (concat name) " NEEDS A REAL ARGUMENT"))
          (t (let ((left (subtract u whole)))
               (add whole
                    (if-let (n (proved-floor (multiply side left)))
                      (* side n)
                      (list name left))))))))

(defun surely-unreal? (u)
  (or (eq (reality u) :unreal)
      (when-let ((parts (and (numeric? u) (complex-parts u))))
        (eq (zero-test (cdr parts)) :nonzero))))

;; The sum of the terms of U that are known to be integers, with the whole part of its number.
(defun whole-terms (u)
  (cond ((rationalp u) (floor-of u))
        ((or (numeric? u) (not (fixp (denominator u)))) 0)
        ((known-whole? u) u)
        (t (sum-of (collect (term (summands u))
                     (cond ((rationalp term) (floor-of term))
                           ((known-whole? term) term)
                           (t 0)))))))

(defun known-whole? (u)
  (or (eq (integrality u) 1)
      (and (polynomial? u)
           (all (kernel (kernels u))
             (or (headed? kernel 'floor) (headed? kernel 'ceiling) (eq (integrality kernel) 1))))))

(defun proved-floor (u)
  (cond ((rationalp u) (floor-of u))
        ((numeric? u) (when-let ((parts (complex-parts u))) (floor-of-number (car parts))))
        (t (find (n (floors-suggested-by-bounds u)) (floor-is? n u)))))

(defun floor-is? (n u)
  (and (not (memq -1 (signs (subtract u n)))) (known-negative? (subtract u (add1 n)))))

(defun floors-suggested-by-bounds (u)
  (append '(0 -1)
          (gather (kernel (kernels u))
            (gather ((_ . bound) (bounds kernel))
              (let ((value (attempt (replace-kernels (list (cons kernel bound)) u))))
                (and (rationalp value) (list (floor-of value))))))))

;; An approximation only suggests the answer, which signs or the test for zero must confirm.
(defun floor-of-number (u)
  (when-let ((n (attempt (nearby-integer u))))
    (if (eq (zero-test (subtract u n)) :zero)
        n
        (find (candidate (list n (sub1 n)))
          (and (known-positive? (subtract u candidate)) (floor-is? candidate u))))))

(defun nearby-integer (u)
  (let* ((size (integer-length (abs (floor-of (approximate-value u nil 256)))))
         (value (approximate-value u nil (+ 256 (* 2 size)))))
    (floor-of (add value (ratio 1 2)))))
