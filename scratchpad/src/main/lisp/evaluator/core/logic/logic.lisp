;;; Boolean expressions, in three-valued logic: each evaluates to 1, to 0, or to the residual
;;; condition that is still undecided.
;;;
;;; A relation is decided by the possible signs of the difference of its sides. If those leave it
;;; open, and the ranges bound some of its kernels, the library's prover is asked.

;; Evaluates a condition, which is true if it is not zero.
(defun decide (e)
  (let ((u (if (relation? e)
               (settle-or-prove (car e) (evaluate-side (second e)) (evaluate-side (third e)))
               (plain (evaluate e)))))
    (cond ((rationalp u) (truth-of (not (eq u 0))))
          ((logical? u) (rewritten u))
          ((structure? u) (refuse u " IS NEITHER TRUE NOR FALSE"))
          (t (if (memq 0 (signs u)) u 1)))))

;; 1 or 0 if logic and linear algebra show that CONDITION is always so, and otherwise NIL.
(defhook proved-truth (condition using-ranges))

;;; Relations

(defun relator-signs (relator)
  (match relator ('= '(0)) ('< '(-1)) ('> '(1)) ('<= '(-1 0)) ('>= '(0 1))))

(defun reversed-relator (relator)
  (match relator ('= '=) ('< '>) ('> '<) ('<= '>=) ('>= '<=)))

(defun direction (relator) (match relator ('= 0) ((or '> '>=) 1) ((or '< '<=) -1)))
(defun strict? (relator) (memq relator '(< >)))

(defun evaluate-relation (e) (compare (car e) (evaluate-side (second e)) (evaluate-side (third e))))

;; Patterns come first, since i**2=-1 overrules what is known of squares.
(defun evaluate-side (e) (rewritten (evaluate e)))

;; Like SETTLE-OR-PROVE, but an equation in unknowns without ranges is kept, to be solved.
(defun compare (relator a b)
  (if (and (eq relator '=) (scalars? (list a b)) (open-equation? (subtract a b)))
      (list '= a b)
      (settle-or-prove relator a b)))

(defun open-equation? (difference)
  (let ((unknowns (keep (variable (free-variables (canonical difference)))
                    (not (constant? variable)))))
    (and unknowns (all (variable unknowns)
                    (all (rule (rules-of variable)) (memq (rule-relator rule) '(:open :dummy)))))))

;; Like SETTLE, but the bounds of the kernels are also taken all together. No proof is begun within
;; a question of sign.
(defun settle-or-prove (relator a b)
  (let ((truth (settle relator a b)))
    (or (and (consp truth)
             (not *bounds-left*)
             (scalars? (list a b))
             (let ((difference (canonical (subtract a b))))
               (or (and (any (kernel (kernels difference)) (bounds kernel))
                        (not (lone-unknown truth))
                        (proved-truth truth t))
                   (and (not (eq relator '=)) (truth-if-real relator difference)))))
        truth)))

;; Only what is real has an order, so sqrt(x) >= 0 is true or has no meaning. 1, 0 or NIL.
(defun truth-if-real (relator u)
  (when-let ((root (find (kernel (kernels u)) (and (even-root? kernel) (not (known-real? kernel)))))
             (_ (not (or (awaits-value? u) (any (z (kernels u)) (eq (reality z) :unreal)))))
             (parts (collect (p (list (numerator u) (denominator u)))
                      (or (real-part-in-slacks p) p)))
             (truth (settle relator (apply #'ratio parts) 0)))
    (when (fixp truth)
      (guess root " is real")
      truth)))

;; The variable of an undecided relation that is linear in it alone, if only numbers bound it.
;; The signs have said all there is to say of such a relation, so it needs no proof.
(defun lone-unknown (truth)
  (when-let ((u (and (relation? truth)
                     (scalars? (cdr truth))
                     (canonical (subtract (second truth) (third truth))))))
    (match (kernels u)
      ((x) (and (variable? x)
                (not (constant? x))
                (linear-in u x)
                (all ((_ . bound) (bounds x)) (rationalp bound))
                x)))))

;; Whether each of the TRUTHS is about a lone unknown of its own.
(defun unrelated? (truths)
  (let ((seen nil))
    (all (truth truths)
      (when-let ((x (lone-unknown truth))) (and (not (memq x seen)) (push x seen))))))

(defun settle (relator a b)
  (cond ((and (fixp a) (fixp b))
         (truth-of (memq (cond ((< a b) -1) ((> a b) 1) (t 0)) (relator-signs relator))))
        ((not (scalars? (list a b))) (settle-structures relator (plain a) (plain b)))
        (t (let ((possible (signs (subtract a b)))
                 (wanted (relator-signs relator)))
             (cond ((all (sign possible) (memq sign wanted)) 1)
                   ((any (sign possible) (memq sign wanted)) (list relator a b))
                   (t 0))))))

;; Vectors are equal if their elements are, and a vector is above a number if each element is.
(defun settle-structures (relator a b)
  (let ((truth
         (cond ((and (headed? a :vector) (headed? b :vector))
                (if (eq (length a) (length b))
                    (conjunction (collect ((x . y) (zip (cdr a) (cdr b))) (compare relator x y)))
                    0))
               ((and (eq relator '=)
                     (equal (with-standard-dummies a 1) (with-standard-dummies b 1))) 1)
               ((and (eq relator '=)
                     (or (and (vector? a) (rationalp b)) (and (rationalp a) (vector? b)))) 0)
               ((and (headed? a :vector) (not (eq relator '=)))
                (conjunction (collect (x (cdr a)) (settle relator x b)))))))
    (if (fixp truth) truth (list relator a b))))

(defun holds? (relator a b) (eq (settle relator a b) 1))

;; E with its equations left as they stand, whatever is known of their sides.
(defun evaluate-undecided (e) (map-equations #'evaluate e))
(defun canonical-sides (u) (map-equations (lambda (side) (canonical (rewritten side))) u))

(defun map-equations (function e)
  (match e
    (('= left right) (list '= (funcall function left) (funcall function right)))
    ((:vector . elements)
     (cons :vector (collect (element elements) (map-equations function element))))
    (((or :quote :quoted) inner) :when (find-part #'relation? inner)
     (map-equations (lambda (side) (funcall function (list :quoted side))) inner))
    (_ (funcall function e))))

;;; Connectives

(defun evaluate-and (e) (evaluate-connective :and 0 (cdr e) #'decide))
(defun evaluate-or (e) (evaluate-connective :or 1 (cdr e) #'decide))

;; Stops at the first operand whose truth, which JUDGE gives, is DECISIVE.
(defun evaluate-connective (head decisive operands judge)
  (let ((truths nil))
    (any (operand operands)
      (push (funcall judge operand) truths)
      (eq (first truths) decisive))
    (connective head decisive (reverse truths) t)))

;; These leave the ranges aside, since their operands may be equations to solve, or solutions.
(defun conjunction (truths) (connective :and 0 truths nil))
(defun disjunction (truths) (connective :or 1 truths nil))

(defun connective (head decisive truths using-ranges)
  (let ((joined (joined-truths head decisive truths)))
    (or (and (headed? joined head)
             (not (and using-ranges (unrelated? (cdr joined))))
             (proved-truth joined using-ranges))
        joined)))

;; The TRUTHS under one HEAD, without those that are repeated or make no difference.
(defun joined-truths (head decisive truths)
  (if (memq decisive truths)
      decisive
      (match (remove-duplicates (gather (truth truths)
                                  (cond ((headed? truth head) (cdr truth))
                                        ((not (fixp truth)) (list truth)))))
        (() (- 1 decisive))
        ((only) only)
        (several (cons head several)))))

(defun evaluate-not (e) (negation (decide (second e))))

(defun negation (truth)
  (match truth
    ((or 0 1) (- 1 truth))
    ((:not inner) :when (logical? inner) inner)
    (_ (list :not truth))))

(defun conjuncts (truth) (if (headed? truth :and) (cdr truth) (list truth)))

;;; Type words

(defun evaluate-integrality (e)
  (let ((u (canonical (evaluate (second e)))))
    (if (headed? u :vector)
        (conjunction (collect (element (cdr u)) (integrality element)))
        (integrality u))))

(defun evaluate-constancy (e)
  (let ((u (evaluate (second e))))
    (if (premature? u)
        (list :constant u)
        (truth-of (all (variable (free-variables u)) (constant? variable))))))

;; (:free-of u variable), which guards the other parameters of a rule on a sum or an integral.
(defun evaluate-freedom (e) (truth-of (free-of? (evaluate (second e)) (evaluate (third e)))))

(defun decided-true? (condition)
  (let ((truth (decide condition)))
    (if (fixp truth) (eq truth 1) (refuse-undecided truth))))

(define-operators
 '((= . evaluate-relation) (< . evaluate-relation) (> . evaluate-relation)
   (<= . evaluate-relation) (>= . evaluate-relation)
   (:and . evaluate-and) (:or . evaluate-or) (:not . evaluate-not)
   (:integer . evaluate-integrality) (:constant . evaluate-constancy)
   (:free-of . evaluate-freedom)))
