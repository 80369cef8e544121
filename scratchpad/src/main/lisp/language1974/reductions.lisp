;;; Reduction by any infix operator, and the forms that the operators stand for.
;;; An operator is its sign, or :AND or :OR, or the keyword of the form that it makes.

(defconstant +operator-names+
  '((plus . +) (difference . -) (times . *) (quotient . /) (expt . **) (intersect . :intersection)))

(defun operator-called (name) (or (cdr (assq name +operator-names+)) (keyword-for name)))

(defun infix-value (operator a b)
  (let ((x (list :value a))
        (y (list :value b)))
    (evaluate (match operator
                ('- `(+ ,x (- ,y)))
                ((or :and :or '= '< '<= '> '>=) `(:truth (,operator ,x ,y)))
                (_ (list (if (keywordp operator) (type-head operator) operator) x y))))))

;; -1 if a chain of the operator groups from the left, 1 if from the right, and 0 if it does not.
(defun grouping (operator)
  (or (and (keywordp operator) (declared-under :groupings (type-head operator)))
      (if (eq operator '**) 1 -1)))

;; The VALUES with the operator between them, joined by COMBINE. A relator holds of each neighbour.
(defun chained (operator values combine)
  (cond ((memq operator '(= < <= > >= :subset))
         (fold (total (shown-truth 1)) ((a . b) (zip values (rest values)))
           (infix-value :and total (funcall combine operator a b))))
        ((null values) (identity-element operator))
        ((eq (grouping operator) 1)
         (fold (total (last-item values)) (u (rest (reverse values)))
           (funcall combine operator u total)))
        ((and (eq (grouping operator) 0) (cddr values))
         (refuse (operator-spelling operator) " DOES NOT ASSOCIATE"))
        (t (fold (total (first values)) (u (rest values)) (funcall combine operator total u)))))

(defun identity-element (operator)
  (match operator
    ('+ 0)
    ('* 1)
    ((or :and :or) (shown-truth (truth-of (eq operator :and))))
    (:union (apply-form 'set '((:vector))))
    (_ (refuse "A REDUCTION BY " (operator-spelling operator) " NEEDS AT LEAST ONE ELEMENT"))))

;; (:reduction operator e dimension), as in +/x and +[1]/x. Without a dimension it is the last.
(defun evaluate-reduction-1974 (e)
  (let ((u (untyped (plain (evaluate (third e))))))
    (cond ((not (nth 3 e)) (reduction-by (second e) u))
          ((or (structure? u) (rationalp u)) (reduction-along (second e) u (nth 3 e)))
          (t (replace-nth 2 u e)))))

(defun reduction-by (operator u)
  (let ((series (cdr (assq operator '((+ . :sum) (* . :prod) (:and . :all) (:or . :some)
                                      (:union . :union) (:intersection . :intersection))))))
    (match u
      ((:vector . parts) :when (any (part parts) (vector? part))
       (map-vector (lambda (part) (reduction-by operator (untyped (plain part)))) u))
      ((:each . iteration) :when series (evaluate `(:folded ,series ,@iteration)))
      (_ :when (and (structure? u) (not (vector? u))) (refuse u " IS NOT AN ENUMERATED SEQUENCE"))
      (_ :when (and (memq operator '(+ *)) (not (equal u '(:vector)))) (reduction operator u))
      (_ :when (vector? u) (chained operator (elements u) #'infix-value))
      (_ (if (rationalp u) u (list :reduction operator u))))))

(defun reduction-along (operator u dimension)
  (cond ((not (and (vector? u) (fixp dimension) (> dimension 0)))
         (refuse "THE SEQUENCE HAS NO SUCH DIMENSION"))
        ((> dimension 1)
         (map-vector (lambda (row) (reduction-along operator row (sub1 dimension))) u))
        (t (chained operator (elements u) #'elementwise))))

(defun elementwise (operator a b)
  (if (and (vector? a) (vector? b))
      (combine-elements (lambda (x y) (elementwise operator x y)) a b)
      (infix-value operator a b)))

(define-operators '((:reduction . evaluate-reduction-1974)))

;;; The primitive forms

(defun plus-form (&rest terms) (chained '+ terms #'infix-value))

(defun times-form (&rest factors) (chained '* factors #'infix-value))

(defun difference-form (a b) (infix-value '- a b))

(defun minus-form (a) (evaluate `(- (:value ,a))))

(defun ratio-form (a b) (infix-value '/ a b))

(defun expt-form (a b) (infix-value '** a b))

(defun reduction-form (u name)
  (unless (variable? name) (refuse name " IS NOT THE NAME OF AN OPERATOR"))
  (reduction-by (operator-called name) (untyped u)))

(add-primitives
 '((plus plus-form nil) (times times-form nil) (difference difference-form 2) (minus minus-form 1)
   (quotient ratio-form 2) (expt expt-form 2) (reduction reduction-form 2)))
