;;; Linear systems with constant coefficients. The unknowns and their lower derivatives are the
;;; state z. Solving for the highest derivatives gives z' = A*z + b, whose solutions are any one of
;;; them plus e**(A*x) times a constant vector.

(require "sp1/scratchpad/library/matrices/spectra")
(require "sp1/scratchpad/library/differential-equations/differential-equations")

(defun linear-system-solution (equations unknowns x initial)
  (let* ((zeros (collect (u (zeros-of equations)) (numerator u)))
         (chains (collect (y unknowns) (derivative-chain y x zeros)))
         (system (first-order-system zeros chains x "DERIVATIVE"))
         (state (system-state chains))
         (constants (constants-for equations (length state))))
    (as-equations
     (linear-solutions-with
      (system-values initial) state x constants
      (lambda (start) (undifferentiated state (state-solution system x constants start)))))))

(defun system-state (chains)
  (gather (chain chains) (state-of (first chain) (length (rest chain)))))

;; An unknown of higher order may have its values in a vector.
(defun system-values (initial) (gather (u (listed initial)) (listed u)))

(defun undifferentiated (state solution)
  (gather (((y . order) . u) (zip state solution)) (and (eq order 0) (list (cons y u)))))

(defun as-equations (pairs) (vector-from (collect ((y . u) pairs) (list '= y u))))

(defun state-solution (system x constants start)
  (let* ((rows (collect (row system) (all-but-last row)))
         (origin (first start))
         (particular (forced-state rows (collect (row system) (last-item row)) x origin))
         (gap (vector-from (if start
                               (collect ((value . u) (zip (rest start) particular))
                                 (subtract value (first (state-at u 1 x origin))))
                               constants)))
         (free (exponential-times
                rows x
                (if (memq origin '(nil 0))
                    gap
                    (map-vector (lambda (u) (without-squares (with-identities u) t))
                                (exponential-times rows (opposite origin) gap)))))
         (solution (collect ((u . v) (zip particular (elements free))) (add u v))))
    (each ((u . row) (zip solution system))
      (unless (eq (agreement (derivative u x)
                             (multiply (vector-from row) (vector-from (append solution '(1))))
                             x (sum-of row))
                  :same)
        (refuse "THE SOLUTION THAT WAS FOUND COULD NOT BE CONFIRMED")))
    solution))

;; y, y', ... up to the highest derivative that the ZEROS have.
(defun derivative-chain (y x zeros)
  (check-unknown-function y x)
  (let* ((found (gather (p zeros)
                  (collect (kernel (kernels p)) (cons (derivative-order kernel y x) kernel))))
         (order (fold (highest 0) ((n . _) found) (max highest (or n 0)))))
    (when (eq order 0) (refuse "THE EQUATIONS HAVE NO DERIVATIVE OF " y))
    (cons y (collect (n (interval 1 order)) (or (cdr (assoc n found)) (list :df y x n))))))

;; The rows of (A | b). LINK is the word for a member of a chain.
(defun first-order-system (zeros chains x link)
  (let* ((state (gather (chain chains) (all-but-last chain)))
         (highest (collect (chain chains) (last-item chain)))
         (unknowns (append highest state))
         (pairs (if (all (p zeros)
                      (and (linear-in-all? p unknowns)
                           (all (kernel (kernels p))
                             (or (member kernel unknowns)
                                 (all (chain chains) (free-of? kernel (first chain)))))))
                    (linear-solution zeros highest)
                    (refuse "THE EQUATIONS ARE NOT LINEAR"))))
    (unless (and (consp pairs) (eq (length pairs) (length highest)))
      (refuse "THE EQUATIONS DO NOT GIVE THE HIGHEST " link " OF EACH UNKNOWN"))
    (collect (slope (gather (chain chains) (rest chain)))
      (let* ((u (or (cdr (assoc slope pairs)) slope))
             (row (collect (z state) (coefficient u z 1))))
        (unless (free-of? (cons :all row) x)
          (refuse "THE COEFFICIENTS OF A SYSTEM MUST BE CONSTANT"))
        (append row (list (replace-kernels (collect (z state) (cons z 0)) u)))))))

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
