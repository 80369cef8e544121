;;; Formulas, in which the library writes its tables and identities.

;; The value of a formula whose variables are the LISP variables of the same names.
;; No rule or flag of the user's has a say in it.
(defmacro formula (text)
  (let ((e (parse-expression text)))
    `(formula-value ',e (list ,@(collect (variable (remove 'pi (remove 'e (free-variables e))))
                                  `(cons ',variable ,variable))))))

;; The parsed formula E, with values from PAIRS.
(defun formula-value (e pairs) (simplified-with (cons (cons 'e (euler)) pairs) e))

;; The elementary function NAME of U.
(defun elementary (name u) (library-value (list name u)))

;; The gamma function at a positive S, as a factorial unless the root of pi will serve.
(defun gamma-value (s)
  (if (and (rationalp s) (eq (denominator s) 2))
      (product-of (cons (square-root 'pi) (collect (k (interval 1 (floor-of s))) (subtract s k))))
      (elementary 'fact (subtract s 1))))

(defun check-variable (x) (unless (variable? x) (refuse x " IS NOT A VARIABLE")))
(defun dependent-kernels (u x) (keep (kernel (kernels u)) (not (free-of? kernel x))))
(defun rational-in? (u x) (all (kernel (dependent-kernels u x)) (equal kernel x)))

;; An expression for U with NEW in place of the kernel OLD.
(defun spliced-into (u old new)
  (cond ((equal u old) new)
        ((not (mentions? u old)) u)
        ((consp u) (cons (car u) (collect (part (cdr u)) (spliced-into part old new))))
        (t (map-kernels (lambda (kernel) (spliced-into kernel old new)) u))))

;; Rows of a table, with each string parsed as a formula.
(defun parsed-rows (rows)
  (collect (row rows) (collect (item row) (if (stringp item) (parse-expression item) item))))

;; The same for quoted rows, which the build can parse.
(defmacro parsed-table (quoted) `',(parsed-rows (second quoted)))
