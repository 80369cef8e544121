;;; Rewritings of the circular, hyperbolic and exponential functions. Each lists forms equal to U.

(require "sp1/scratchpad/library/numbers/complex-parts")
(require "sp1/scratchpad/library/trigonometry/expansion")

(defun identity-forms (u) (list (with-identities u)))

(defun spelled-out-forms (u) (list (with-forms-spelled-out u (free-variables u))))

(defun trigonometric-forms (u)
  (cons (shortest-form u)
        (collect (form (remove-duplicates (pythagorean-forms (in-sines u))))
          (let ((tangents (written-by +in-tangents+ form)))
            (if (< (text-length tangents) (text-length form)) tangents form)))))

(defun hyperbolic-forms (u)
  (let ((form (map-deep (lambda (kernel)
                          (if (and (exponential? kernel)
                                   (not (root? kernel))
                                   (not (imaginary? kernel)))
                              (let ((x (third kernel))) (formula "cosh(x)+sinh(x)"))
                              kernel))
                        u)))
    (gather (sines (remove-duplicates (take 4 (pythagorean-forms form))))
      (list (contracted sines) (written-by +in-tangents+ sines)))))

;;; Complex numbers

(defun unreal-kernel? (u)
  (or (and (headed? u '**) (eq (second u) -1)) (and (consp u) (eq (reality u) :unreal))))

;; U as a+b*i, or NIL if it is plainly real or its parts are not known.
(defun rectangular-form (u)
  (when-let ((parts (and (find-part #'unreal-kernel? u) (complex-parts u))))
    (bind (a . b) parts (formula "a+b*sqrt(-1)"))))

(defconstant +by-euler+
  (parsed-table '((sin "(e**(sqrt(-1)*x)-e**(-sqrt(-1)*x))/(2*sqrt(-1))")
                  (cos "(e**(sqrt(-1)*x)+e**(-sqrt(-1)*x))/2"))))

(defun complex-forms (u)
  (remove nil (list (rectangular-form u)
                    (and (imaginary? u) (written-by +by-euler+ (in-exponentials (in-sines u)))))))

;;; Inverse functions

;; These hold wherever the function is real.
(defconstant +inverses-by-others+
  (append (parsed-table '((arccos "pi/2-arcsin(x)") (arcsec "pi/2-arcsin(1/x)")))
          (function-column :in-logarithms)))

(defun rewritable-inverse? (u)
  (match u ((name _) (or (memq name '(arcsin arctan)) (assq name +inverses-by-others+)))))

(defun inverse-function-forms (u)
  (list (map-deep (lambda (kernel) (or (inverse-by-others kernel) kernel)) u)
        (map-deep (lambda (kernel) (or (principal-angle kernel) kernel)) u)))

(defun inverse-by-others (kernel)
  (match kernel
    (('arctan x) :when (and (known-positive? x) (not (polynomial? x))) (formula "pi/2-arctan(1/x)"))
    ((name x) :when (or (memq name '(arccos arccot arcsec arccsc)) (known-real? kernel))
     (when-let ((row (and (not (imaginary? x)) (assq name +inverses-by-others+))))
       (formula-value (second row) (list (cons 'x x)))))))

;; Each inverse with its function, and the least of its values in half turns.
(defconstant +principal-ranges+ (parsed-table '((arcsin sin "-1/2") (arccos cos "0")
                                                (arctan tan "-1/2"))))

;; arcsin(sin(x)) and the like, where it is known in which half turn x lies.
(defun principal-angle (kernel)
  (any ((inverse function least) +principal-ranges+)
    (when-let ((x (and (headed? kernel inverse)
                       (headed? (second kernel) function)
                       (second (second kernel))))
               (n (half-turns (subtract (ratio x 'pi) (simplified least)))))
      (cond ((or (evenp n) (eq function 'tan)) (formula "x-n*pi"))
            ((eq function 'sin) (formula "n*pi-x"))
            (t (formula "(n+1)*pi-x"))))))

;; An integer n for which n <= U <= n+1, or NIL.
(defun half-turns (u)
  (find (n (list 0 (library-value (list 'floor u))))
    (and (fixp n) (never-negative? (subtract u n)) (never-negative? (subtract (add1 n) u)))))
