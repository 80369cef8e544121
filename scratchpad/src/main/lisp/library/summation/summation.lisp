;;; The forms sum and prod: what the operators do, and then a closed form for what they leave.

(require "sp1/scratchpad/library/summation/checking")
(require "sp1/scratchpad/library/summation/finite")
(require "sp1/scratchpad/library/summation/infinite")
(require "sp1/scratchpad/library/summation/products")

(defconstant +summation-steps+ 150000000)
(defconstant +most-written-terms+ 2000)

;; The very same rule each time, so that values memoised in one sum hold in the next.
(defconstant +in-series-form+ `((:series-form ,(simple-rule '= 1))))

(defun summation (u k low high) (series-form :sum u k low high))
(defun multiplication (u k low high) (series-form :prod u k low high))

;; An open index will have all its values, so an inner sum does not take it to be large.
(defun open-index-ranges (limits) (append (summation-ranges limits) (list (simple-rule :open nil))))

(defun summation-ranges (limits)
  (bind (low high) limits
    (and (scalars? limits)
         (append (and (not (any (limit limits) (eq (integrality limit) 0)))
                      (list (simple-rule :in 'integers)))
                 (and (not (holds? '< high low))
                      (gather ((relator . limit) (list (cons '>= low) (cons '<= high)))
                        (and (not (infinite? limit)) (list (simple-rule relator limit)))))))))

(defun series-form (operator u k from to)
  (check-variable k)
  (let ((low (limit-of (checked-index from)))
        (high (limit-of (checked-index to))))
    (or (long-series operator k low high u)
        (with-series-closed (with-rules +in-series-form+
                              (series operator k low high u nil))))))

(defun with-series-closed (u)
  (distribute (lambda (part) (with-kernels-changed #'closed-kernel part)) u))

(defun closed-kernel (kernel)
  (match kernel
    (((or :sum :prod) . _)
     (or (closed-series kernel) (stays "NO CLOSED FORM WAS FOUND FOR " kernel) kernel))
    ((:if condition then else) :when (scalars? (list then else))
     (let ((closed (lambda (u) (or (attempt (with-series-closed u)) u))))
       (list :if condition
             (match condition
               (('>= a b) (assuming-at-least a b (lambda () (funcall closed then))))
               (('<= a b) (assuming-at-least b a (lambda () (funcall closed then))))
               (_ (funcall closed then)))
             (funcall closed else))))
    (_ kernel)))

;; A range too long to write out is done for a symbolic limit, which is then given its value.
(defun long-series (operator k low high u)
  (and (integers? (list low high))
       (> (- high low) +most-written-terms+)
       (not (structure? u))
       (all (kernel (all-parts #'form? u)) (get (car kernel) 'library))
       (let ((n (fresh-variable)))
         (with-rules (list (dummy-override n (summation-ranges (list low 'inf))))
           (attempt (when-let ((closed (closed-series (list operator k low n u))))
                      (term-at closed n high)))))))

;; The closed form of a kernel (:sum k low high term) or (:prod k low high term), or NIL.
;; It refuses a series that diverges or that has an undefined term.
(defun closed-series (kernel)
  (match kernel
    (((or :sum :prod) k low high term) :when (mentions? (list :all low high) k)
     (let ((j (unused-name (list k) kernel)))
       (closed-series (list (car kernel) j low high (substitute (list (cons k j)) term)))))
    (((or :sum :prod) k low high term)
     (let ((*bindings* nil) (*ignoring-flags* t))
       (and (not (structure? (plain term)))
            (not (hidden-dependence? term k))
            (with-rules (append (whole-limits (list low high))
                                (list (dummy-override k (summation-ranges (list low high)))))
              (within-summation-steps
               (lambda () (closed-range (car kernel) (canonical term) k low high)))))))))

(defun within-summation-steps (body) (within-work +summation-steps+ body))

(defun closed-range (operator u k low high)
  (let ((bottom (negate 'inf)))
    (cond ((and (equal low bottom) (eq high 'inf))
           (when-let ((right (closed-series (list operator k 0 high u)))
                      (left (closed-series (list operator k low -1 u))))
             (combine operator (list left right))))
          ((infinite? low)
           (and (equal low bottom)
                (not (infinite? high))
                (closed-series (list operator k (negate high) 'inf (term-at u k (negate k))))))
          ((eq high 'inf)
           (check-terms u k low high)
           (if (eq operator :sum) (infinite-sum u k low) (infinite-product u k low)))
          ((countable? low high)
           (check-terms u k low high)
           (any (method (if (eq operator :sum)
                            (list #'finite-sum #'vandermonde-sum #'harmonic-sum)
                            (list #'finite-product)))
             (when-let ((closed (attempt (funcall method u k low high)))
                        (checked (checked-closed-form (tidied closed) operator u k low high))
                        (fewest (fewest-terms-served checked operator u k low high)))
               (guess-at-least (add (subtract high low) 1) fewest)
               checked))))))
