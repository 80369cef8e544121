;;; Whole-number arithmetic and conditions, made into functions in advance.
;;; No rule or flag bears on them. Each function gives NIL when it meets anything but integers.

;; A function that gives the value of E if that is plain integer work; NIL if it never is.
(defun compiled-expression (e)
  (match e
    (_ :when (fixp e) (lambda () e))
    (_ :when (compoundp e)
     (and (polynomial? e) (compiled-expression (scalar-tree e #'identity))))
    (_ :when (atom e)
     (if-let (binding (assq e *bindings*))
       (lambda () (and (fixp (cadr binding)) (cadr binding)))
       (and (dummy? e) (lambda () (let ((n (cadr (assq e *bindings*)))) (and (fixp n) n))))))
    (('- negated) (compiled-expression (list '* -1 negated)))
    ((:waiting tree _) (compiled-expression tree))
    ((:not test) (compiled-expression (list '= test 0)))
    ((:integer u) (compiled-test u (lambda (_) t)))
    ((:in u range) (when-let ((test (integer-membership range))) (compiled-test u test)))
    (('+ a n) :when (fixp n)
     (when-let ((left (compiled-expression a)))
       (lambda () (when-let ((m (funcall left))) (+ m n)))))
    ((:and a b) (compiled-conjunction (compiled-expression a) (compiled-expression b)))
    ((operator a b)
     (compiled-operation (integer-operation operator) (compiled-expression a)
                         (compiled-expression b)))
    (((or '+ '* :and :or) a b . others)
     (compiled-expression `(,(car e) (,(car e) ,a ,b) ,@others)))))

(defun compiled-operation (operation left right)
  (and operation left right
       (lambda () (when-let ((a (funcall left)) (b (funcall right))) (funcall operation a b)))))

(defun compiled-conjunction (left right)
  (and left right
       (lambda ()
         (match (funcall left)
           (nil nil)
           (0 0)
           (_ (when-let ((n (funcall right))) (if (eq n 0) 0 1)))))))

(defun integer-operation (operator)
  (match operator
    ('+ #'+)
    ('* #'*)
    ('// (lambda (a b) (and (not (eq b 0)) (quotient a b))))
    ('** (lambda (a b) (and (> b 0) (expt a b))))
    ('= (lambda (a b) (if (= a b) 1 0)))
    ('< (lambda (a b) (if (< a b) 1 0)))
    ('> (lambda (a b) (if (< b a) 1 0)))
    ('<= (lambda (a b) (if (< b a) 0 1)))
    ('>= (lambda (a b) (if (< a b) 0 1)))
    (:or (lambda (a b) (if (and (eq a 0) (eq b 0)) 0 1)))))

(defun compiled-test (e test)
  (when-let ((value (compiled-expression e)))
    (lambda () (when-let ((n (funcall value))) (if (funcall test n) 1 0)))))

;; A test of whether an integer is in a range, if that is made of integers and rising progressions.
(defun integer-membership (range)
  (let ((tests (and (vector? range) (collect (item (items-of range)) (item-test item)))))
    (cond ((or (null tests) (memq nil tests)) nil)
          ((cdr tests) (lambda (n) (any (test tests) (funcall test n))))
          (t (first tests)))))

(defun item-test (item)
  (match item
    ((:at _ element) :when (fixp element) (lambda (n) (= n element)))
    ((:run k low high _ element) :when (and (fixp low) (or (fixp high) (eq high 'inf)))
     (match (linear-in element k)
       ((step . start) :when (and (fixp step) (> step 0) (fixp start))
        (let ((least (+ start (* step low)))
              (most (and (fixp high) (+ start (* step high)))))
          (lambda (n)
            (and (not (< n least))
                 (not (and most (< most n)))
                 (or (eq step 1) (zerop (remainder (- n start) step)))))))))))
