;;; The match compiler of R. J. Fateman's "The User-Level Semantic Matching Capability in MACSYMA"
;;; (1971). Numbers such as II-B are those of its appendix I.
;;;
;;; A pattern becomes a function of a value and the pairs (variable . value) found so far, which
;;; gives more pairs or throws :mismatch. It never backs up, so the order of its steps is fixed
;;; here.

;; The declared variables that no step so far has matched.
(defvar *unmatched* nil)

;; A function of a value and the pairs for GIVEN, whose result is (pairs), or NIL for no match.
(defun match-program (pattern given)
  (let* ((*unmatched* (keep (variable (collect ((name . _) (rules-of :declarations)) name))
                        (not (memq variable given))))
         (matcher (matcher-for (plain-pattern pattern))))
    (lambda (u pairs) (catch :mismatch (list (funcall matcher (canonical u) pairs))))))

(defun mismatch () (throw :mismatch nil))

;; The pattern with + * and ** for its only arithmetic, and no sum or product inside its like.
(defun plain-pattern (p)
  (match p
    (_ :when (compoundp p) (plain-pattern (display-tree p)))
    (('- a) (plain-pattern (list '* -1 a)))
    (('/ a b) (plain-pattern `(* ,a (** ,b -1))))
    (('sqrt a) (plain-pattern `(** ,a (/ 1 2))))
    (('exp a) (plain-pattern (list '** (euler) a)))
    (((or :quote :quoted) a) (plain-pattern a))
    (((or '+ '*) . parts)
     (cons (car p) (gather (part (collect (part parts) (plain-pattern part)))
                     (if (headed? part (car p)) (cdr part) (list part)))))
    ((head . parts) (cons (usual-name head) (collect (part parts) (plain-pattern part))))
    (_ p)))

(defun unmatched-in (p)
  (keep (variable *unmatched*)
    (find-part (lambda (part) (or (eq part variable) (headed? part variable))) p)))

(defun fixed? (p) (null (unmatched-in p)))

;; The names under which a variable can match an operator.
(defconstant +operator-names+ '((+ . plus) (* . times) (** . expt) (/ . quotient) (- . minus)))

;; The value of a pattern or a replacement whose variables have been matched.
(defun filled-in (p pairs)
  (let ((*bindings* (bindings-for pairs))) (canonical (evaluate (with-matched-heads p pairs)))))

(defun with-matched-heads (p pairs)
  (if (consp p)
      (let ((name (cdr (assq (car p) pairs))))
        (cons (or (and (assq (car p) (rules-of :declarations)) (variable? name)
                       (or (car (find ((_ . other) +operator-names+) (eq other name))) name))
                  (car p))
              (collect (part (cdr p)) (with-matched-heads part pairs))))
      p))

(defun matcher-for (p)
  (match p
    (_ :when (fixed? p)
     (lambda (u pairs) (if (same-value? (filled-in p pairs) u) pairs (mismatch))))
    (_ :when (atom p) (variable-matcher p))
    (('+ . terms) (piecewise-matcher p terms #'term-step #'subtract 0))
    (('* . factors) (piecewise-matcher p factors #'factor-step #'divide-out 1))
    (('** base exponent) (power-matcher base exponent))
    (_ (function-matcher p))))

;; VII. A selector says what part the variable takes; a predicate only whether it takes the whole.
(defun variable-matcher (variable)
  (bind (name . arguments) (cdr (assq variable (rules-of :declarations)))
    (setq *unmatched* (remove variable *unmatched*))
    (lambda (u pairs)
      (let ((verdict (filled-in `(,name ,@arguments (:value ,u)) pairs)))
        (cond ((or (memq name '(whole numfactor)) (memq name (rules-of :selectors)))
               (cons (cons variable verdict) pairs))
              ((and (rationalp verdict) (not (eq verdict 0))) (cons (cons variable u) pairs))
              (t (mismatch)))))))

;; A function of a list of values, which compares them with PATTERNS in turn.
(defun matchers-for (patterns)
  (let ((matchers (collect (p patterns) (matcher-for p))))
    (lambda (values pairs)
      (unless (eq (length values) (length matchers)) (mismatch))
      (fold (pairs pairs) ((matcher . u) (zip matchers values)) (funcall matcher u pairs)))))

;; U as an operator with its operands, or NIL if its parts are not values: a run, a picture or a
;; text that waits to be evaluated.
(defun operation-of (u)
  (match (unfolded u)
    (((or :sequence :picture :procedure :string :choice :each :map-each :folded :such-that) . _)
     nil)
    (node (and (consp node) node))))

;; V and VI.
(defun function-matcher (p)
  (let* ((open (memq (car p) *unmatched*))
         (matcher (matchers-for (if open p (cdr p)))))
    (lambda (u pairs)
      (match (operation-of u)
        ((head . parts)
         (let ((values (collect (part parts) (simplified part))))
           (cond (open
                  (funcall matcher (cons (or (cdr (assq head +operator-names+)) head) values)
                           pairs))
                 ((eq head (car (with-matched-heads (list (car p)) pairs)))
                  (funcall matcher values pairs))
                 (t (mismatch)))))
        (_ (mismatch))))))

;;; Powers

(defun powers-of (u) (if (structure? u) (list (cons u 1)) (factors-to-match u)))

;; IV.
(defun power-matcher (base exponent)
  (let* ((kind (cond ((fixed? base) :base) ((fixed? exponent) :exponent)))
         (matcher (matchers-for (list base exponent))))
    (lambda (u pairs)
      (funcall matcher
               (match kind
                 (:base (as-power-of (filled-in base pairs) u))
                 (:exponent (as-power-with (filled-in exponent pairs) u))
                 (nil (match (powers-of u)
                        (nil (list 1 0))
                        (((only . times)) (list only times))
                        (_ (list u 1)))))
               pairs))))

(defun as-power-of (base u)
  (cond ((equal u base) (list base 1))
        ((all ((other . _) (powers-of u)) (equal other base))
         (list base (sum-of (collect ((_ . times) (powers-of u)) times))))
        (t (mismatch))))

(defun as-power-with (exponent u)
  (cond ((and (eq u 0) (known-positive? exponent)) (list 0 exponent))
        ((all ((_ . times) (powers-of u)) (equal times exponent))
         (list (product-of (collect ((base . _) (powers-of u)) base)) exponent))
        (t (mismatch))))

;;; Sums and products (II and III)

;; Each piece of P in turn is matched, by the function that (STEP piece last) makes, and then
;; taken out by REMOVE. In the end NOTHING must be left, unless a selector left it.
(defun piecewise-matcher (p pieces step remove nothing)
  (let* ((ordered (sort pieces (lambda (a b) (< (piece-rank a) (piece-rank b)))))
         (bare (keep (piece ordered) (memq piece *unmatched*)))
         (steps (collect ((n . piece) (zip (interval 1 (length ordered)) ordered))
                  (cons piece
                        (if (fixed? piece)
                            (lambda (_ pairs) pairs)
                            (funcall step piece (eq n (length ordered))))))))
    (when (cdr bare) (print-text (message (list (last-item bare) " MATCHES ALL IN " p))))
    (lambda (u pairs)
      (when (structure? u) (mismatch))
      (each ((piece . matcher) steps)
        (setq pairs (funcall matcher u pairs))
        (setq u (funcall remove u (filled-in piece pairs))))
      (if (or bare (eq u nothing) (and (eq nothing 1) (eq u 0) (eq (filled-in p pairs) 0)))
          pairs
          (mismatch)))))

(defun divide-out (u factor) (if (eq factor 0) (if (eq u 0) 0 (mismatch)) (ratio u factor)))

;; The pieces that can be most choosy go first.
(defun piece-rank (p)
  (match p
    (_ :when (fixed? p) 0)
    (('* . factors) (if (all (factor factors) (or (fixp factor) (memq factor *unmatched*))) 5 1))
    (('** base _) (if (fixed? base) 4 3))
    ((_ . _) 2)
    (_ 6)))

(defun term-step (p last)
  (match p
    (('* . factors)
     (let ((fixed (cons '* (keep (factor factors) (fixed? factor)))))
       (match (keep (factor factors) (not (fixed? factor)))
         ((variable) :when (atom variable) (coefficient-step variable fixed))
         ((only) :when (not last) (term-step only nil))
         ((_) (matcher-for p))
         (several (ambiguous-step p several fixed)))))
    (_ (if (or last (atom p)) (matcher-for p) (search-step p 0)))))

(defun factor-step (p last) (if (or last (atom p)) (matcher-for p) (search-step p 1)))

;; II-B.
(defun coefficient-step (variable fixed)
  (let ((matcher (matcher-for variable)))
    (lambda (u pairs)
      (funcall matcher
               (fold (u u) ((base . times) (powers-of (filled-in fixed pairs)))
                 (or (attempt
                       (cond ((rationalp base)
                              (if (fixp times)
                                  (ratio u (power base times))
                                  (coefficient-of-power base times u)))
                             ((compoundp base) (coefficient-of-sum (power base times) u))
                             (t (written-coefficient base times u))))
                     (mismatch)))
               pairs))))

(defun coefficient-of-power (base times u)
  (sum-of (collect (term (summands u))
            (if (member (cons base times) (powers-of term)) (ratio term (power base times)) 0))))

(defun coefficient-of-sum (divisor u)
  (let ((kernel (first (kernels divisor))))
    (if (and (polynomial-in? u kernel) (polynomial-in? divisor kernel))
        (car (long-division u divisor kernel))
        (ratio u divisor))))

;; II-A: the first term with as many other factors is taken, and they are compared in order.
(defun ambiguous-step (p open fixed)
  (print-text (message (list p " IS AMBIGUOUS: ANY OF ITS VARIABLES MIGHT MATCH THE WHOLE")))
  (let ((matcher (matchers-for open)))
    (lambda (u pairs)
      (let ((divisor (filled-in fixed pairs)))
        (funcall matcher
                 (any (term (summands u))
                   (let ((factors (ordered-factors (powers-of (divide-out term divisor)))))
                     (and (eq (length factors) (length open))
                          (collect ((base . times) factors) (power base times)))))
                 pairs)))))

;; II-D to II-F: the first part of the right kind is taken. ABSENT is 0 in a sum and 1 in a product.
(defun search-step (p absent)
  (let ((wanted (part-finder p absent))
        (matcher (matcher-for p)))
    (lambda (u pairs)
      (let ((powers (if (eq absent 1) (powers-of u) (gather (term (summands u)) (powers-of term)))))
        (funcall matcher (or (funcall wanted powers pairs) (mismatch)) pairs)))))

;; A function that picks, from pairs (base . exponent), the value to compare with P.
(defun part-finder (p absent)
  (let ((first-power (lambda (powers test)
                       (any ((base . times) powers)
                         (and (funcall test base times) (power base times))))))
    (match p
      (('** base _) :when (fixed? base)
       (lambda (powers pairs)
         (let ((value (filled-in base pairs)))
           (or (funcall first-power powers
                        (lambda (other times) (and (equal other value) (not (eq times 1)))))
               (if (or (eq absent 0) (assoc value powers)) value 1)))))
      (('** base exponent) :when (fixed? exponent)
       (lambda (powers pairs)
         (let ((value (filled-in exponent pairs)))
           (or (funcall first-power powers
                        (lambda (other times)
                          (and (equal times value)
                               (or (not (form? base))
                                   (assq (car base) (rules-of :declarations))
                                   (headed? other (car base))))))
               (if (known-negative? value) 1 absent)))))
      (('** _ _)
       (lambda (powers _) (funcall first-power powers (lambda (_ times) (not (eq times 1))))))
      (('+ . _) (lambda (powers _) (any ((base . _) powers) (and (sum? base) base))))
      ((head . _)
       (let ((open (memq head *unmatched*)))
         (lambda (powers _)
           (any ((base . _) powers) (and (if open (consp base) (headed? base head)) base))))))))
