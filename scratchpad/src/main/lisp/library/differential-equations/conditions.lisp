;;; Initial and boundary values.
;;;
;;; The STATE lists the quantities that may be given, as pairs (unknown . order of derivative). A
;;; condition is (quantity point value). A START is a point, followed by the whole state there.
;;; Values at several points are met by starting from the first with an unknown state, on which
;;; they are linear equations. So the solution is as continuous as one with initial values is.

(require "sp1/scratchpad/library/differential-equations/solutions")

(defun state-of (y order) (collect (n (interval 0 (sub1 order))) (cons y n)))
(defun listed (u) (cond ((null u) nil) ((vector? u) (elements u)) (t (list u))))

;; The argument that KERNEL has in place of X, if it is otherwise the form Y.
(defun term-index (kernel y x)
  (when-let ((index (and (headed? kernel (car y)) (nth (position x y) kernel))))
    (and (equal kernel (replace-nth (position x y) index y)) index)))

(defun derivative-order (kernel y x)
  (match kernel
    (_ :when (equal kernel y) 0)
    ((:df u variable order) (and (equal u y) (eq variable x) (fixp order) order))
    ((:partial form . orders) :when (equal form y)
     (let ((order (nth (position x (cdr y)) orders))) (and (eq order (apply #'+ orders)) order)))))

;; A plain value is that of the next quantity, at the point of the condition before it, or at 0.
(defun conditions-from (given state x)
  (unless (or (null given) (eq (length given) (length state)))
    (refuse (if (eq (cdr (last-item state)) (sub1 (length state))) "AN EQUATION" "A SYSTEM")
            " OF ORDER " (length state) " NEEDS AS MANY INITIAL VALUES"))
  (let ((next state)
        (point 0))
    (collect (u given)
      (bind (quantity place value)
          (if (headed? u '=)
              (append (condition-subject (second u) state x (eq next state)) (cddr u))
              (list (first next) point u))
        (unless (and quantity (scalars? (list place value)) (free-of? place x)
                     (not (infinite? place)))
          (refuse "A CONDITION IS A VALUE, Y(1) = 2 OR (DF<X>Y(X) WHERE X = 1) = 2, NOT " u))
        (setq next (drop (add1 (position quantity state)) state))
        (setq point place)
        (list quantity place value)))))

;; (quantity point) for a LEFT side such as y(1). The first of all may be any form at 0.
(defun condition-subject (left state x first?)
  (or (any ((y . order) state)
        (when-let ((form (if (variable? y) (list y x) y))
                   (point (term-index (if (headed? left :partial) (second left) left) form x)))
          (and (eq order (derivative-order (match left
                                             ((:partial _ . orders) `(:partial ,form ,@orders))
                                             (_ form))
                                           form x))
               (list (cons y order) point))))
      (match left ((_ 0) :when first? (list (first state) 0)) (_ (list nil 0)))))

;; NIL unless the CONDITIONS give the whole STATE at one point.
(defun start-from (conditions state)
  (and conditions
       (all ((_ point _) conditions) (equal point (second (first conditions))))
       (all (quantity state) (assoc quantity conditions))
       (cons (second (first conditions))
             (collect (quantity state) (third (assoc quantity conditions))))))

;; Pairs (unknown . solution) that have the GIVEN values. SOLVER makes such pairs from a start, or
;; from NIL for the general solution. What the values leave free is named by the CONSTANTS.
(defun linear-solutions-with (given state x constants solver)
  (let* ((conditions (conditions-from given state x))
         (start (start-from conditions state)))
    (if (or start (null conditions))
        (funcall solver start)
        (let* ((values (collect (_ state) (fresh-variable)))
               (solutions (funcall solver (cons (second (first conditions)) values)))
               (fixed (values-that-meet conditions solutions values x))
               (free (keep (v values) (not (assq v fixed)))))
          (collect ((y . u) solutions)
            (cons y (fold (u u) ((v . value) (append fixed (zip free constants)))
                      (value-at u v value))))))))

(defun values-that-meet (conditions solutions values x)
  (let* ((origin (second (first conditions)))
         (zeros (collect (((y . order) point value) conditions)
                  (let ((u (cdr (assoc y solutions))))
                    (check-regular-between u (length values) x origin point)
                    (numerator (subtract (last-item (state-at u (add1 order) x point)) value)))))
         (pairs (if (any (kernel (kernels-headed (sum-of zeros) :if))
                      (any (v values) (not (free-of? kernel v))))
                    (refuse "IT IS NOT KNOWN IN WHICH PIECE OF THE SOLUTION A BOUNDARY LIES")
                    (linear-solution zeros values))))
    (if (eq pairs :inconsistent) (refuse "NO SOLUTION HAS THOSE BOUNDARY VALUES") pairs)))

;; A pole of U or of a derivative shows in a factor that has opposite signs at A and B.
(defun check-regular-between (u order x a b)
  (each (factor (gather (slope (successive-derivatives u (add1 order) x)) (pole-factors slope x)))
    (when (attempt (known-negative? (multiply (value-at factor x a) (value-at factor x b))))
      (refuse "THE SOLUTION IS SINGULAR BETWEEN " a " AND " b))))
