;;; Linear systems with constant coefficients. The unknowns and their lower derivatives are the
;;; state z. Solving for the highest derivatives gives z' = A*z + b, whose solutions are any one of
;;; them plus e**(A*x) times a constant vector.

(require "sp1/scratchpad/library/matrices/spectra")
(require "sp1/scratchpad/library/differential-equations/differential-equations")

;; INITIAL has for each unknown its value at 0, or a vector of that and its lower derivatives.
(defun linear-system-solution (equations unknowns x initial)
  (let* ((zeros (collect (u (zeros-of equations)) (numerator u)))
         (chains (collect (y unknowns) (derivative-chain y x zeros)))
         (state (gather (chain chains) (all-but-last chain)))
         (system (first-order-system zeros chains state x))
         (rows (collect (row system) (all-but-last row)))
         (forcing (collect (row system) (last-item row)))
         (particular (forced-state rows forcing x (and initial 0)))
         (start (if initial
                    (collect ((value . u) (zip (initial-state initial (length state)) particular))
                      (subtract value (first (state-at u 1 x 0))))
                    (constants-for equations (length state))))
         (free (elements (exponential-times rows x (vector-from start))))
         (solution (collect ((u . v) (zip particular free)) (add u v))))
    (each ((u . row) (zip solution system))
      (unless (eq (agreement (derivative u x)
                             (multiply (vector-from row) (vector-from (append solution '(1))))
                             x (sum-of row))
                  :same)
        (refuse "THE SOLUTION THAT WAS FOUND COULD NOT BE CONFIRMED")))
    (vector-from (collect (y unknowns) (list '= y (nth (position y state) solution))))))

;; y, y', ... up to the highest derivative that the ZEROS have.
(defun derivative-chain (y x zeros)
  (check-unknown-function y x)
  (let* ((found (gather (p zeros)
                  (collect (kernel (kernels p)) (cons (derivative-order kernel y x) kernel))))
         (order (fold (highest 0) ((n . _) found) (max highest (or n 0)))))
    (when (eq order 0) (refuse "THE EQUATIONS HAVE NO DERIVATIVE OF " y))
    (cons y (collect (n (interval 1 order)) (or (cdr (assoc n found)) (list :df y x n))))))

;; The rows of (A | b).
(defun first-order-system (zeros chains state x)
  (let* ((highest (collect (chain chains) (last-item chain)))
         (unknowns (append highest state))
         (pairs (if (all (p zeros)
                      (and (linear-in-all? p unknowns)
                           (all (kernel (kernels p))
                             (or (member kernel unknowns)
                                 (all (chain chains) (free-of? kernel (first chain)))))))
                    (linear-solution zeros highest)
                    (refuse "THE EQUATIONS ARE NOT LINEAR"))))
    (unless (and (consp pairs) (eq (length pairs) (length highest)))
      (refuse "THE EQUATIONS DO NOT GIVE THE HIGHEST DERIVATIVE OF EACH UNKNOWN"))
    (collect (slope (gather (chain chains) (rest chain)))
      (let* ((u (or (cdr (assoc slope pairs)) slope))
             (row (collect (z state) (coefficient u z 1))))
        (unless (free-of? (cons :all row) x)
          (refuse "THE COEFFICIENTS OF A SYSTEM MUST BE CONSTANT"))
        (append row (list (replace-kernels (collect (z state) (cons z 0)) u)))))))

(defun initial-state (initial count)
  (let ((values (gather (u (if (vector? initial) (elements initial) (list initial)))
                  (if (vector? u) (elements u) (list u)))))
    (unless (and (eq (length values) count) (scalars? values))
      (refuse "A SYSTEM OF ORDER " count " NEEDS AS MANY INITIAL VALUES"))
    values))

;; One solution: by the Laplace transform for waves, and otherwise by variation of parameters.
(defun forced-state (rows forcing x origin)
  (elements
   (if (all (b forcing) (or (eq b 0) (waves-of b x)))
       (fold (z (vector-from (zeros (length rows))))
             ((b . unit) (zip forcing (unit-rows (length rows))))
         (if (eq b 0) z (add z (wave-response rows b (vector-from unit) x))))
       (map-vector #'trigonometric-simplification
                   (exponential-times
                    rows x
                    (map-vector (lambda (u) (some-integral u x origin))
                                (exponential-times rows (negate x) (vector-from forcing))))))))

(defun wave-response (rows wave direction x)
  (matrix-function
   rows direction
   (lambda (u s) (exponential-residues (multiply u (smooth-transform wave x s)) s x))))
