;;; Tests of null spaces, eigenvectors and functions of a matrix, each by its defining property.

(require "sp1/scratchpad/library/differential-equations/systems")

;; Seeded matrices of order 2, and then a defective, a singular and a complex one of order 3.
(defun trial-matrices ()
  (let ((seed 7))
    (append (collect (_ (interval 1 8))
              (matrix-of (collect (_ '(1 2))
                           (collect (_ '(1 2))
                             (setq seed (remainder (* seed 75) 65537))
                             (- (remainder seed 5) 2)))))
            (collect (text '("((2,1,0),(0,2,1),(0,0,2))" "((0,1,2),(0,0,1),(0,0,3))"
                             "((1,-1,0),(1,1,0),(1,0,2))"))
              (value text)))))

(defun slopes (u) (if (vector? u) (map-vector #'slopes u) (derivative u 'x)))

(defun all-zero? (u)
  (if (vector? u) (all (part (elements u)) (all-zero? part)) (vanishes? (with-identities u))))

(deftest "A symbolic power agrees with repeated multiplication"
  (each (m (trial-matrices))
    (let ((general (power m 'n)))
      (each (k '(0 1 2 5)) (expect (all-zero? (subtract (value-at general 'n k) (power m k))))))))

(deftest "The exponential starts as the identity, and its derivative is m times itself"
  (each (m (trial-matrices))
    (let ((u (power 'e (multiply m 'x))))
      (expect (all-zero? (subtract (value-at u 'x 0) (power m 0))))
      (expect (all-zero? (subtract (slopes u) (multiply m u)))))))

(deftest "Eigenvalues add up to the trace, and each eigenvector belongs to one"
  (each (m (trial-matrices))
    (let ((roots (elements (matrix-eigenvalues m))))
      (expect (all-zero? (subtract (sum-of roots) (matrix-trace m))))
      (each (v (elements (matrix-eigenvectors m)))
        (expect-not (all-zero? v))
        (expect (any (root roots) (all-zero? (subtract (multiply m v) (multiply root v)))))))))

(deftest "The null space has the dimension that the rank leaves, and goes to 0"
  (each (m (trial-matrices))
    (let ((basis (elements (null-space m))))
      (expect-equal (length (elements m)) (+ (matrix-rank m) (length basis)))
      (each (v basis) (expect (all-zero? (multiply m v)))))))

(deftest "The solution of a forced system satisfies it, and has its initial values"
  (each (m (take 4 (trial-matrices)))
    (let* ((slope (lambda (z) (add (multiply m z) (value "(x,1)"))))
           (z (value "(u,v)"))
           (found (linear-system-solution (subtract (value "df<x>(u,v)") (funcall slope z))
                                          '(u v) 'x (value "(1,2)")))
           (solution (map-vector #'third found)))
      (expect (all-zero? (subtract (value-at solution 'x 0) (value "(1,2)"))))
      (expect (all-zero? (subtract (slopes solution) (funcall slope solution)))))))
