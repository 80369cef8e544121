;;; A piecewise function, taken apart into the intervals on which one formula holds.
;;; An undecided IF is the kernel (:if condition then else), where the ELSE may be missing.

(require "sp1/scratchpad/library/integration/definite/definite")

;; Lists (low high value) that cover the real line in order, with no regard to single points.
;; NIL if the breaks cannot be found or ordered, or if U has no value somewhere.
(defun pieces (u x) (pieces-between u x (negate 'inf) 'inf))

;; The same from LOW up to HIGH.
(defun pieces-between (u x low high)
  (attempt (catch :unknown (joined-pieces (cut-into-pieces (with-cases-unfolded u x) x low high)))))

(defun cut-into-pieces (u x low high)
  (if-let (choice (first-choice u x))
    (let ((ends (append (list low) (turning-points (second choice) x low high) (list high))))
      (gather ((from . to) (zip ends (rest ends)))
        (let ((truth (truth-between (second choice) x from to)))
          (cut-into-pieces (with-truth u choice truth) x from to))))
    (list (list low high u))))

(defun joined-pieces (parts)
  (match parts
    (((low _ u) (_ high v) . others) :when (equal u v)
     (joined-pieces (cons (list low high u) others)))
    ((part . others) (cons part (joined-pieces others)))))

;; The outermost IF whose condition depends on X and holds no other such IF.
(defun first-choice (u x)
  (when-let ((choice (find-part (lambda (part)
                                  (and (headed? part :if) (not (free-of? (second part) x))))
                                u)))
    (or (first-choice (second choice) x) choice)))

;; U with TRUTH for the condition of the IF that is CHOICE.
(defun with-truth (u choice truth)
  (let ((result (canonical (evaluate (spliced-into u choice `(:if ,truth ,@(cddr choice)))))))
    (if (mentions? result choice) (give-up) result)))

;;; Conditions

;; The differences between the sides of those relations in CONDITION that depend on X.
(defun margins (condition x)
  (match condition
    (_ :when (free-of? condition x) nil)
    (((or :and :or :not) . operands) (gather (operand operands) (margins operand x)))
    ((_ a b) :when (and (relation? condition) (scalars? (list a b)))
     (list (canonical (subtract a b))))
    (_ (give-up))))

;; What is left of CONDITION in a piece within which none of its relations changes.
(defun truth-between (condition x low high)
  (match condition
    (_ :when (free-of? condition x) condition)
    (((or :and :or :not) . operands)
     (cons (car condition) (collect (operand operands) (truth-between operand x low high))))
    ((relator a b)
     (let* ((margin (with-value (canonical (subtract a b)) x (inner-point low high)))
            (truth (settle relator (with-identities margin) 0)))
       (if (and (fixp truth) (not (complex? margin))) truth (give-up))))))

;; The points between the limits at which CONDITION may change, in order.
(defun turning-points (condition x low high)
  (in-order
   (keep (point (gather (margin (margins condition x)) (critical-points margin x low high)))
     (and (before? low point) (before? point high)))))

;; The zeros and the breaks of U, among which are all those between the limits.
(defun critical-points (u x low high)
  (gather (p (cons (numerator (in-sines u)) (collect ((p . _) (break-polynomials u x)) p)))
    (gather ((factor . _) (and (not (free-of? p x)) (irreducible-factors p)))
      (and (not (free-of? factor x))
           (memq 0 (with-rules (interval-overrides x (list low high)) (signs factor)))
           (if (find-part (lambda (part) (headed? part 'absval)) factor)
               (gather (case (without-absolute-value factor)) (critical-points case x low high))
               (real-zeros factor x low high))))))

;; U with each sign for the argument of one of its absolute values.
(defun without-absolute-value (u)
  (let ((kernel (find-part (lambda (part) (headed? part 'absval)) u)))
    (collect (sign '(1 -1))
      (canonical (evaluate (spliced-into u kernel (multiply sign (second kernel))))))))

;; A parameter must not leave it open whether a zero is real.
(defun real-zeros (factor x low high)
  (if (or (linear-in factor x)
          (all (variable (remove x (free-variables factor))) (numeric? variable))
          (and (polynomial-in? factor x)
               (eq (degree-in factor x) 2)
               (null (cdr (signs (discriminant factor x))))))
      (found-zeros factor x low high)
      (give-up "IT IS NOT KNOWN WHETHER " factor " HAS REAL ZEROS")))

(defun in-order (points)
  (fold (ordered nil) (point points)
    (append (keep (other ordered) (before? other point))
            (list point)
            (keep (other ordered) (before? point other)))))

;; The difference of the last two points that could not be ordered.
(defvar *unordered* nil)

;; Whether A is less than B, which must be known.
(defun before? (a b)
  (cond ((equal a b) nil)
        ((infinite? a) (negative? a))
        ((infinite? b) (not (negative? b)))
        ((holds? '< a b))
        ((or (holds? '>= a b) (eq (zero-test (subtract a b)) :zero)) nil)
        (t (setq *unordered* (subtract a b))
           (give-up "THE ORDER OF THE POINTS " a " AND " b " IS NOT KNOWN"))))
