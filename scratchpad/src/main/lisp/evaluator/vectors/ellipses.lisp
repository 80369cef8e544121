;;; Inferring what an ellipsis leaves out, from the elements as typed.
;;;
;;; The result is a run, which values/vectors.lisp describes. The readings are tried in turn. Two
;;; elements of one shape are anti-unified, and the parts in which they differ are taken to step
;;; evenly. The last element may itself be the general term. Numbers may have a common ratio, or be
;;; squares or cubes. Otherwise the step is the difference of the first two elements.

;; ITEMS with each :dots and its neighbours made into a run by (FUNCTION first second last
;; stepping).
;; STEPPING is true if an earlier element shows that the steps are equal.
(defun with-runs (items function)
  (let ((done nil)
        (loose 0))
    (while items
      (if (dots? (first items))
          (let ((last (and (rest items) (not (dots? (second items))) (second items))))
            (setq done (append (reverse (ellipsis-items (take (min loose 3) done) last function))
                               (drop (min loose 2) done)))
            (setq items (drop (if last 2 1) items))
            (setq loose 0))
          (progn
            (push (first items) done)
            (setq items (rest items))
            (setq loose (add1 loose)))))
    (reverse done)))

;; BEFORE are the elements that lead up to the ellipsis, the nearest first.
(defun ellipsis-items (before last function)
  (match before
    (nil (refuse "AN ELLIPSIS NEEDS AN ELEMENT OF ITS OWN BEFORE IT"))
    ((a) (funcall function a nil last nil))
    ((b a) (funcall function a b last nil))
    ((b a earlier)
     (if-let (run (run-from-three earlier a b last))
       (list run)
       (funcall function a b last (eq (attempt (simplified `(+ ,earlier ,b (* -2 ,a)))) 0))))))

(defun fresh-counter () (let ((k (fresh-variable))) (put k 'counter t) k))

(defun dots? (item) (or (eq item :dots) (equal item '(- :dots))))

;; The items for the elements A, B, ..., LAST of a vector. B and LAST may be NIL.
(defun vector-runs (a b last stepping)
  (cond ((and b (headed? b :at) (not (headed? a :at))) (cons a (vector-runs b nil last nil)))
        ((and (headed? a :at) (not (headed? (or b last) :at)))
         (bind (&record run (counter k) low high element) (progression (third a) b last stepping)
           (list (make-run k low high `(+ ,(second a) ,k (- ,low)) element))))
        (t (match (progression a b last stepping)
             ((&record run (counter k) low high (element (:at index element)))
              (list (make-run k low high index element)))
             (run (list run))))))

;; The terms of a sum may also alternate in sign.
(defun term-runs (a b last stepping)
  (list (if (and b (not (eq (headed? a '-) (headed? b '-))))
            (or (run-from-last (fresh-counter) a b last) (alternating-run a b last))
            (progression a b last stepping))))

(defun alternating-run (a b last)
  (let ((unsigned (lambda (term) (if (headed? term '-) (second term) term))))
    (bind (&record run (counter k) low high element)
        (progression (funcall unsigned a) (funcall unsigned b) (funcall unsigned last) nil)
      (let* ((sign `(** -1 (+ ,k (- ,low) ,(truth-of (headed? a '-)))))
             (final (and last (simplified-with (list (cons k (simplified high))) sign))))
        (when (and (fixp final) (not (eq (minusp final) (headed? last '-))))
          (refuse "THE SIGNS DO NOT ALTERNATE UP TO " last))
        (make-run k low high nil (list '* sign element))))))

(defun factor-runs (a b last stepping) (list (progression a b last stepping)))

(defun progression (a b final stepping)
  (let* ((k (fresh-counter))
         (last (and (not (member final '(inf (- inf)))) final))
         (geometric (and b (not stepping) (geometric-run k a b last))))
    (cond (geometric (likelier-run k a b last geometric))
          ((and (null last) (steps-in-several-places? a b)) (run-through k a b nil))
          (t (stepped-run k a b last)))))

;; x<1,2>,x<3,4>,... has no other reading, where 1/2,2/3,... has. Only the later language takes it.
(defun steps-in-several-places? (a b)
  (and *language*
       (or (unlike-forms? a b) (and (headed? a :seq) (aligned a b)))
       (cdr (differences a b))
       (all ((x . y) (differences a b)) (integers? (list x y)))))

;; A general term in the last element outranks equal steps that would reach it only by chance.
(defun stepped-run (k a b last)
  (let ((stepped (if b (run-from-pair k a b last) (run-from-ends k a last))))
    (or (and stepped (or (null b) (first-degree? (run-high stepped))) stepped)
        (and b (or (not (unit-step? a b)) (power-of? b last)) (run-from-last k a b last))
        stepped
        (arithmetic-run k a b last))))

(defun power-of? (base e) (and (headed? e '**) (equal (second e) base)))

(defun first-degree? (u) (all (kernel (kernels u)) (and (variable? kernel) (linear-in u kernel))))

(defun unit-step? (a b) (and (fixp a) (fixp b) (eq (abs (- a b)) 1)))

;;; Elements of one shape

;; The pairs of parts in which two expressions differ.
(defun differences (a b)
  (match (aligned a b)
    (nil (and (not (equal a b)) (list (cons a b))))
    ((x . y) (remove-duplicates (gather ((p . q) (zip (cdr x) (cdr y))) (differences p q))))))

;; A and B as lists with one head and length, if they can be: x beside x**2 is x**1.
(defun aligned (a b)
  (cond ((and (consp a) (headed? b (car a)) (eq (length a) (length b))) (cons a b))
        ((and (headed? b '**) (equal a (second b))) (cons (list '** a 1) b))
        ((and (headed? b '/) (equal a (second b)) (not (fixp a))) (cons (list '/ a 1) b))))

;; A with (FUNCTION x y) wherever its part x differs from B's part y.
(defun template (a b function)
  (match (aligned a b)
    (nil (if (equal a b) a (funcall function a b)))
    ((x . y) (cons (car x) (collect ((p . q) (zip (cdr x) (cdr y))) (template p q function))))))

;; One quantity may vary in equal steps. Several may only if the last element bears them out.
(defun run-from-pair (k a b last)
  (and (or last (null (cdr (differences a b))) (headed? a :at)) (run-through k a b last)))

(defun run-through (k a b last)
  (when-let ((varying (and (aligned a b) (differences a b)))
             (_ (all ((x . y) varying) (scalars? (list (simplified x) (simplified y))))))
    (bind (x . y) (first varying)
      (let* ((step (simplified `(+ ,y (- ,x))))
             (low (if (eq step 1) x 0))
             (element (template a b (lambda (p q) `(+ ,p (* (+ ,q (- ,p)) (+ ,k (- ,low)))))))
             (high (cond ((null last) 'inf)
                         ((not (eq step 0)) (last-position k element last x step low)))))
        (and high (make-run k low high nil element))))))

;; The K at which ELEMENT is LAST, found by trying each part of LAST for the varying quantity.
(defun last-position (k element last start step low)
  (any (part (all-parts #'identity last))
    (when-let ((count (attempt (simplified `(/ (+ ,part (- ,start)) ,step))))
               (position (and (or (fixp count) (not (or (rationalp count) (structure? count))))
                              (add count (simplified low)))))
      (and (element-is? k element position last) position))))

(defun element-is? (k element position wanted)
  (if (headed? element :at)
      (and (headed? wanted :at)
           (all ((part . other) (zip (cdr element) (cdr wanted)))
             (element-is? k part position other)))
      (attempt
        (same-value? (simplified-with (list (cons k position)) element) (simplified wanted)))))

;; f(1),...,f(n) counts inside the form, where 2*n,...,3*n counts by ones.
(defun run-from-ends (k a last)
  (and last
       (or (holds-places? a)
           (find-part (lambda (part) (and (consp part) (memq (car part) '(** /)))) a))
       (match (and (aligned a last) (differences a last))
         (((x . y)) :when (or (fixp x) (find-part #'form? a) (headed? a :at))
          (make-run k x y nil (template a last (lambda (_ _) k))))
         ((_ _ . _) :when (or (memq (car a) '(:at :seq))
                              (not (equal (all-parts #'form? a) (all-parts #'form? last))))
          (run-in-step k (with-whole-arguments a) (with-whole-arguments last))))))

(defun holds-places? (e) (or (find-part #'form? e) (headed? e :at) (headed? e :seq)))

;; So that x<j+1> and x<n-1> differ in one place.
(defun with-whole-arguments (e)
  (if (consp e)
      (cons (car e) (collect (part (cdr e))
                      (if (and (form? e) (headed? part '+) (not (holds-places? part)))
                          (simplified part)
                          (with-whole-arguments part))))
      e))

;; x<0>*y<n>,...,x<n>*y<0>: one place counts up by ones, and the others keep in step with it.
(defun run-in-step (k a last)
  (let* ((varying (differences a last))
         (slope (lambda (x y span) (attempt (simplified `(/ (+ ,y (- ,x)) ,span))))))
    (any ((low . high) (append (keep ((x . _) varying) (fixp x)) varying))
      (when-let ((span (attempt (simplified `(+ ,high (- ,low)))))
                 (_ (not (or (structure? span) (and (fixp span) (minusp span)))))
                 (_ (all ((x . y) varying) (fixp (funcall slope x y span)))))
        (make-run k low high nil
                  (template a last
                            (lambda (x y)
                              `(+ ,x (* ,(funcall slope x y span) (+ ,k (- ,low)))))))))))

;; The last element as the general term: 1+x+...+x**n.
(defun run-from-last (k a b last)
  (any (n (free-variables last))
    (let ((element (substitute (list (cons n k)) last)))
      (and (free-of? (list :all a b) n)
           (any (low '(0 1 2 3 -1 4 5 6 7 8 9 10))
             (and (element-is? k element low a)
                  (element-is? k element (add1 low) b)
                  (make-run k low n nil element)))))))

;;; Three numbers that can hardly be meant as two equal steps: 1,2,4,... and 1,4,9,...

(defun run-from-three (earlier a b last)
  (let ((numbers (collect (e (list earlier a b))
                   (and (null (free-variables-or-forms? e))
                        (not (headed? e :at))
                        (attempt (simplified e)))))
        (k (fresh-counter)))
    (when-let ((element (and (all (n numbers) (and (rationalp n) (not (eq n 0))))
                             (or (geometric-element k numbers) (power-element k numbers)))))
      (cond ((or (null last) (eq last 'inf)) (make-run k 0 'inf nil element))
            ((free-variables last) (run-from-last k a b last))
            (t (any (high (interval 0 1000))
                 (and (element-is? k element high last) (make-run k 0 high nil element))))))))

(defun geometric-element (k numbers)
  (bind (p a b) numbers
    (and (equal (ratio a p) (ratio b a)) (not (equal a b)) `(* ,a (** ,(ratio b a) ,k)))))

;; Consecutive squares or cubes, or their reciprocals.
(defun power-element (k numbers)
  (any (exponent '(2 3 -2 -3))
    (let* ((middle (power (second numbers) (if (minusp exponent) -1 1)))
           (root (and (fixp middle) (> middle 1) (integer-root middle (abs exponent)))))
      (and root
           (> root 1)
           (equal numbers (collect (step '(-1 0 1)) (power (+ root step) exponent)))
           `(** (+ ,root ,k) ,exponent)))))

;;; A step or a ratio

;; The run from A by the ratio of B to it, if that reaches LAST. Without a last element the ratio
;; must be a product of names, as in 1,x,...
(defun geometric-run (k a b last)
  (when-let ((start (and (not (headed? a :at)) (attempt (simplified a))))
             (growth (and (not (structure? start)) (attempt (simplified `(/ ,b ,a)))))
             (_ (not (or (structure? growth) (memq growth '(0 1 -1)))))
             (high (cond (last (power-reaching growth (attempt (simplified `(/ ,last ,a)))))
                         ((and (polynomial? growth) (not (sum? growth)) (kernels growth)) 'inf))))
    (make-run k 0 high nil `(* ,a (** ,growth ,k)))))

;; The N from 2 up for which BASE to the Nth is U.
(defun power-reaching (base u)
  (and u
       (not (structure? u))
       (find (n (match (kernels base)
                  (nil (and (rationalp u)
                            (let ((most (quotient (bit-size u) (sub1 (bit-size base)))))
                              (interval (quotient most 4) most))))
                  ((kernel . _)
                   (list (quotient (total-degree u kernel) (total-degree base kernel))))))
         (and (>= n 2) (equal (power base n) u)))))

(defun bit-size (number) (integer-length (max (abs (numerator number)) (denominator number))))
(defun total-degree (u kernel) (+ (degree (numerator u) kernel) (degree (denominator u) kernel)))

;; Equal steps are the paper's reading. They give way where they miss the last element, or reach it
;; only through symbols, or where the last element is written as a power.
(defun likelier-run (k a b last geometric)
  (let* ((stepped (attempt (stepped-run k a b last)))
         (steps (and stepped last (simplified `(+ ,(run-high stepped) (- ,(run-low stepped))))))
         (ratios (run-high geometric)))
    (cond ((and stepped (aligned a b) (free-variables-or-forms? b)) stepped)
          ((null last) (notice-reading a b "a ratio" "equal steps") geometric)
          ((or (not (fixp steps)) (< steps 1)) geometric)
          ((find-part (lambda (part) (headed? part '**)) last) geometric)
          ((eq ratios 2) stepped)
          ((or (counts-by-ones? a b) (and (<= ratios 4) (familiar-steps? a b)))
           (notice-reading a b "equal steps" "a ratio")
           stepped)
          (t (refuse "FROM " a " AND " b ", BOTH EQUAL STEPS AND THE RATIO "
                     (simplified `(/ ,b ,a)) " REACH " last ". GIVE A THIRD ELEMENT")))))

(defun counts-by-ones? (a b) (all ((x . y) (differences a b)) (unit-step? x y)))

;; The odd numbers, or the multiples of a number.
(defun familiar-steps? (a b) (and (fixp a) (fixp b) (or (eq (- b a) 2) (eq b (* 2 a)))))

(defun notice-reading (a b taken other)
  (notice "The ellipsis after " a " and " b " was read as " taken ", though " other
          " would fit too. A third element settles it."))

;;; Equal steps

(defun arithmetic-run (k a b last)
  (when (or (headed? a :at) (headed? b :at) (headed? last :at) (unlike-forms? a b))
    (refuse "THE ELEMENTS BEFORE AN ELLIPSIS MUST SHOW ONE LINEARLY VARYING QUANTITY"))
  (let ((step (if b (simplified `(+ ,b (- ,a))) 1)))
    (cond ((structure? step) (refuse "AN ELLIPSIS CANNOT STEP FROM " a " TO " b))
          ((eq step 0) (refuse "THE ELEMENTS BEFORE AN ELLIPSIS MUST DIFFER"))
          ((and last (sum? (denominator (simplified `(/ (+ ,last (- ,a)) ,step)))))
           (refuse last " IS NOT A WHOLE NUMBER OF STEPS FROM " a))
          ((eq step 1) (make-run k a (or last 'inf) nil k))
          (t (make-run k 0 (if last `(/ (+ ,last (- ,a)) ,step) 'inf) nil `(+ ,a (* ,step ,k)))))))

;; Elements of one shape, with forms or powers, in which no progression has been found.
(defun unlike-forms? (a b)
  (and b
       (aligned a b)
       (differences a b)
       (find-part (lambda (part) (or (form? part) (headed? part '**))) b)))
