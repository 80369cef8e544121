;;; The solution of an equation that has one formula throughout, put back in before it is given.
;;; PARTS is (forcing a0 a1 ... 1), for a0*y + a1*y' + ... = forcing.

(require "sp1/scratchpad/library/differential-equations/methods")

;; The solution with the VALUES y, y', ... at ORIGIN, or without them the one with the CONSTANTS.
(defun smooth-solution (parts x constants origin values)
  (bind (particular . basis) (solution-parts (first parts) (rest parts) x origin)
    (let* ((general (sum-of (cons particular
                                  (collect ((c . u) (zip constants basis)) (multiply c u)))))
           (solution (if values (with-initial-values general constants values x origin) general)))
      (unless (and (satisfies? particular parts x)
                   (all (u basis) (satisfies? u (cons 0 (rest parts)) x))
                   (or (null values) (starts-with? solution values x origin)))
        (refuse "THE SOLUTION THAT WAS FOUND COULD NOT BE CONFIRMED"))
      solution)))

;; The same from a START, or without one with a case for integers at which two of the basis are one.
(defun solution-by-cases (parts x constants start)
  (if start
      (smooth-solution parts x constants (first start) (rest start))
      (by-cases (lambda (rows)
                  (take-roots-for-distinct (rest (first rows)) x)
                  (let ((*taken-for-nonzero* nil))
                    (smooth-solution (first rows) x constants nil nil)))
                (list parts))))

(defun take-roots-for-distinct (factors x)
  (when (and (all (c factors) (free-of? c x)) (any (c factors) (discrete? c)))
    (let* ((s (fresh-variable))
           (distinct (factors-in (characteristic-polynomial factors s) s))
           (p (product-of (collect ((factor . _) distinct) factor))))
      (take-for-nonzero (resultant-of p (derivative p s) s)))))

(defun with-initial-values (general constants values x origin)
  (let* ((zeros (collect ((start . value) (zip (state-at general (length values) x origin) values))
                  (numerator (subtract start value))))
         (pairs (linear-solution zeros constants)))
    (when (eq pairs :inconsistent) (refuse "NO SOLUTION HAS THOSE INITIAL VALUES"))
    (replace-kernels pairs general)))

;; The first COUNT of u, u', u'', ...
(defun successive-derivatives (u count x)
  (cons u (and (> count 1) (successive-derivatives (derivative u x) (sub1 count) x))))

;; The first COUNT of u, u', u'', ... at the POINT.
(defun state-at (u count x point)
  (collect (slope (successive-derivatives u count x))
    (or (attempt (with-identities (value-at slope x point)))
        (refuse "THE SOLUTION IS SINGULAR AT " point))))

;;; The second opinion

(defun satisfies? (u parts x)
  (bind (forcing . factors) parts
    (let ((terms (collect ((c . slope) (zip factors (successive-derivatives u (length factors) x)))
                   (multiply c slope))))
      (and (not (eq (zero-test (denominator u)) :zero))
           (eq (agreement (last-item terms) (subtract forcing (sum-of (all-but-last terms))) x
                          (sum-of parts))
               :same)))))

(defun starts-with? (u values x origin)
  (all ((start . value) (zip (state-at u (length values) x origin) values))
    (eq (agreement start value x 0) :same)))
