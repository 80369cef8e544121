;;; Sets, (:set variable predicate), and membership of sets and vectors.

(defun evaluate-set (e)
  (bind (_ name predicate) e
    (call-with-dummy name predicate nil
                     (lambda (dummy)
                       (match (set-of (dummy-variable dummy) predicate)
                         ((:set variable truth) (list :set variable (sealed dummy truth)))
                         (empty empty))))))

(defun set-of (variable predicate)
  (with-rules (list (open-override variable nil))
    (let ((truth (decide predicate))) (if (eq truth 0) 0 (list :set variable truth)))))

(defun evaluate-membership (e)
  (membership (canonical (evaluate (second e))) (checked-range (evaluate-range (third e)))))

(defun membership (u range)
  (cond ((eq range 0) 0)
        ((eq range 'integers) (integrality u))
        ((and (consp u) (not (vector? range)) (member range (ranges-of u))) 1)
        ((and (variable? u) (member range (ranges-of u))) 1)
        ((and (headed? range :set) (not (awaits-parameter? range)))
         (let ((*bindings* (bindings-for (list (cons (second range) u))))) (decide (third range))))
        ((vector? range) (vector-membership u range))
        (t (list :in u range))))

;; Only arithmetic progressions turn the question into others.
(defun vector-membership (u v)
  (let* ((items (items-of v))
         (truth (disjunction (collect (item items) (item-membership u item)))))
    (cond ((fixp truth) truth)
          ((every-value-in? u v) 1)
          ((or (all (item items) (headed? item :at))
               (find-part (lambda (part) (headed? part :in)) truth))
           (list :in u v))
          (t truth))))

(defun item-membership (u item)
  (match item
    ((:at _ :unspecified) 0)
    ((:at _ element) (settle '= u element))
    ((&record run (counter k) low high element)
     (let ((truth (car (place-in item element u))))
       (cond ((eq truth 1) (end-membership u item))
             ((not (headed? truth :in)) truth)
             ((fixp (run-count item))
              (vector-membership u (vector-from (elements (list :sequence item)))))
             ((any (step '(0 1 2 3 4 5 6 7 8 9))
                (and (holds? '<= (add low step) high)
                     (same-value? u (value-at element k (add low step)))))
              1)
             (t truth))))))

(defun every-value-in? (u v)
  (when-let ((range (and (variable? u) (vector-range u))))
    (and (headed? range :vector) (all (value (cdr range)) (eq (membership value v) 1)))))

;;; Union, intersection and complement. Finite vectors give a vector, in their own order.

(defun finite? (u) (or (eq u 0) (and (vector? u) (not (open-ended? u)))))

;; (FUNCTION variable) is the predicate of a set, given a variable that is free in no OPERAND.
(defun set-from (operands function)
  (each (operand operands) (checked-range operand))
  (let* ((names (append (gather (operand operands)
                          (and (headed? operand :set) (list (second operand))))
                        '(x y z)))
         (variable (unused-name names
                                (cons :all (gather (operand operands) (free-variables operand))))))
    (set-of variable (funcall function variable))))

;; Elements that are written differently count as different, which for integers is a guess.
(defun listed? (u values)
  (or (member u values)
      (any (other values)
        (and (not (numbers? (list u other))) (scalars? (list u other))
             (eq (integrality (subtract u other)) 1) (consp (settle '= u other))
             (guess u " is not " other)))))

(defun distinct (values)
  (vector-from (if (numbers? values)
                   (remove-duplicates values)
                   (reverse (fold (seen nil) (u values)
                              (if (listed? u seen) seen (cons u seen)))))))

(defun set-union (a b)
  (if (and (finite? a) (finite? b))
      (distinct (append (elements a) (elements b)))
      (set-from (list a b) (lambda (x) `(:or (:in ,x ,a) (:in ,x ,b))))))

;; The elements of the finite vector V whose membership of RANGE is WANTED; NIL if one is in doubt.
(defun elements-by-membership (v range wanted)
  (let ((truths (collect (u (elements v))
                  (cons u (if (finite? range)
                              (truth-of (listed? u (elements range)))
                              (membership u range))))))
    (and (all ((_ . truth) truths) (fixp truth))
         (distinct (gather ((u . truth) truths) (and (eq truth wanted) (list u)))))))

(defun set-intersection (a b)
  (or (and (finite? a) (elements-by-membership a (checked-range b) 1))
      (and (finite? b) (elements-by-membership b (checked-range a) 1))
      (set-from (list a b) (lambda (x) `(:and (:in ,x ,a) (:in ,x ,b))))))

;; What is in A and not in B; or with one operand, everything that is not in A.
(defun set-complement (a &optional b)
  (cond ((null b) (set-from (list a) (lambda (x) `(:not (:in ,x ,a)))))
        ((and (finite? a) (elements-by-membership a (checked-range b) 0)))
        (t (set-from (list a b) (lambda (x) `(:and (:in ,x ,a) (:not (:in ,x ,b))))))))

(define-operators '((:set . evaluate-set) (:in . evaluate-membership)))

(define-forms
 '((union set-union :algebra :arguments 2)
   (intersection set-intersection :algebra :arguments 2)
   (complement set-complement :algebra :arguments 1 :up-to 2)))

(define-help "sp1/scratchpad/evaluator/sets/help.txt")
