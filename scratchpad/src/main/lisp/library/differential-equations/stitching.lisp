;;; Equations with IF or absval. Each piece of the line has a solution of its own, which starts
;;; with the values y, y', ... that its neighbour ends with. A piece is (low high parts).

(require "sp1/scratchpad/library/differential-equations/solutions")

;; NIL if the pieces cannot be found, or cannot be placed with respect to the START.
(defun switched-solution (parts x constants start)
  (when-let ((stretches (equation-pieces parts x)))
    (bind (origin . values) (or start '(nil))
      (or (solution-in-absolute-values parts x constants origin values)
          (stitched-solution stretches x constants origin values)))))

;; The PARTS are cut together, as the coefficients of one polynomial.
(defun equation-pieces (parts x)
  (let* ((marker (fresh-variable))
         (orders (interval 0 (sub1 (length parts))))
         (whole
          (sum-of (collect ((n . part) (zip orders parts)) (multiply part (power marker n))))))
    (collect ((low high value) (smooth-pieces whole x))
      (list low high (collect (n orders) (coefficient value marker n))))))

;; The ordinary methods serve for absval if they give a closed form that has no jump.
(defun solution-in-absolute-values (parts x constants origin values)
  (when-let ((solution (and (not (holds-operator? (cons :all parts) :if))
                            (attempt (smooth-solution parts x constants origin values))))
             (stretches (and (not (holds-operator? solution :int)) (smooth-pieces solution x))))
    (and (all (((_ point before) . (_ _ after)) (zip stretches (rest stretches)))
           (let ((state (attempt (state-at before (length constants) x point))))
             (if state (attempt (starts-with? after state x point)) (null values))))
         solution)))

(defun holds-operator? (u head) (find-part (lambda (part) (headed? part head)) u))

(defun stitched-solution (stretches x constants origin values)
  (when-let ((home (or (find (stretch stretches) (in-piece? stretch (or origin 0)))
                       (and (null values) (first stretches)))))
    (let* ((place (position home stretches))
           (origin (or origin (find (end (take 2 home)) (not (infinite? end)))))
           (middle (smooth-solution (third home) x constants origin values))
           (before (continuations middle (reverse (take place stretches)) #'second x))
           (after (continuations middle (drop (add1 place) stretches) #'first x)))
      (choice-among (zip stretches (append (reverse before) (list middle) after)) x))))

(defun in-piece? (stretch point)
  (bind (low high _) stretch
    (and (or (infinite? low) (holds? '<= low point)) (or (infinite? high) (holds? '> high point)))))

;; The solutions that carry U on through the STRETCHES, each of which is entered at its NEAR-END.
(defun continuations (u stretches near-end x)
  (collect (stretch stretches)
    (let* ((parts (third stretch))
           (point (funcall near-end stretch))
           (constants (collect (_ (cddr parts)) (fresh-variable)))
           (state (state-at u (length constants) x point)))
      (setq u (without-squares (smooth-solution parts x constants point state) t)))))

;; One IF for the PAIRS (piece . solution), which run from left to right.
(defun choice-among (pairs x)
  (bind (((_ high _) . u) . others) pairs
    (if others (list :if (list '< x high) u (choice-among others x)) u)))
