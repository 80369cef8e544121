;;; Splitting the range of a sum or a product where its term changes definition.
;;;
;;; A cut is the first value of the index after such a change. If the limits may lie on either side
;;; of it, the result has cases. Only the operators take a limit to be large instead, for a cut that
;;; a rule makes, because section 12 of the paper does.

;; NIL if the range is not split. FORMS are the parts of TERM at whose conditions it may be.
(defun split-series (operator index low high term forms)
  (let* ((over (lambda (from to part) (series operator index from to part forms)))
         (end (add high 1))
         (inner (keep (cut (cuts index low high term forms))
                  (not (or (eq (at-least low cut) 1) (eq (at-least cut end) 1)))))
         (split (lambda (cut)
                  (combine operator (list (funcall over low (subtract cut 1) term)
                                          (funcall over cut high term)))))
         (guessed (lambda ()
                    (when-let ((cut (find (cut inner) (guessable? cut index low high term forms))))
                      (on-guessed-order low cut end split)))))
    (if-let (cut (find (cut inner) (and (eq (at-least cut low) 1) (eq (at-least end cut) 1))))
      (funcall split cut)
      (or (and (not (rules-of :series-form)) (funcall guessed))
          (series-but-for-point operator index low high term over)
          (any (cut inner) (attempt (cases-at-cut cut index low high term over split)))
          (funcall guessed)))))

;; A rule's cut may be guessed at. So may an equation's that picks out the first or the last term,
;; if it is only a guess that the limits have not crossed.
(defun guessable? (cut index low high term forms)
  (and (not (awaits-value? (list :all low high)))
       (exceeds? cut low (list low high))
       (exceeds? (add high 1) cut (list low high))
       (or (member cut (cuts index low high term (keep (part forms) (form? part))))
           (and (member cut (list (add low 1) high))
                (equations-in term)
                (consp (at-least (add high 1) low))))))

(defun equations-in (term) (all-parts (lambda (part) (headed? part '=)) term))

(defun on-guessed-order (low cut end split)
  (guess-at-least cut low)
  (assuming-at-least cut low
                     (lambda ()
                       (guess-at-least end cut)
                       (assuming-at-least end cut (lambda () (funcall split cut))))))

;; The range may lie wholly above the CUT, or wholly below, or be split by it.
(defun cases-at-cut (cut index low high term over split)
  (let ((whole (lambda (from to)
                 (let ((part (general-term index from to term)))
                   (and (not (member cut (cuts index low high part (all-parts #'consp part))))
                        (funcall over low high part))))))
    (cases-by-order cut low
                    (lambda ()
                      (cases-by-order (add high 1) cut
                                      (lambda () (funcall split cut))
                                      (lambda () (funcall whole low (subtract cut 1)))))
                    (lambda () (funcall whole cut high)))))

;;; A term that differs at one point, as with Kronecker's delta

;; The series of the usual term, corrected if the point is in the range.
(defun series-but-for-point (operator index low high term over)
  (any (question (equations-in term))
    (when-let ((point (turning-point index (second question) (third question) term))
               (usual (attempt (general-term index low high (with-false question term))))
               (_ (and (not (mentions? usual question)) (or (eq operator :sum) (eq usual 1))))
               (change (attempt (with-rules (whole-limits (list point))
                                  (let ((special (value-at term index point)))
                                    (if (eq operator :sum)
                                        (subtract special (value-at usual index point))
                                        special)))))
               (_ (not (structure? change))))
      (let ((inside (index-reaches point low high))
            (none (combine operator nil)))
        (combine operator (list (funcall over low high usual)
                                (cond ((or (eq inside 0) (eq change none)) none)
                                      ((eq inside 1) change)
                                      (t (list :if inside change none)))))))))

(defun index-reaches (point low high)
  (conjunction (list (integrality (if (infinite? low) point (subtract point low)))
                     (at-least point low)
                     (at-least high point))))

;; U with 0 for the QUESTION, wherever that is a factor or part of a condition.
(defun with-false (question u)
  (cond ((equal u question) 0)
        ((compoundp u) (map-kernels (lambda (kernel) (with-false question kernel)) u))
        ((and (consp u) (memq (car u) '(:if :and :or :not)))
         (cons (car u) (collect (part (cdr u)) (with-false question part))))
        (t u)))

;;; Where the cuts are

;; The first values of INDEX at which a condition that holds up one of the FORMS may change.
(defun cuts (index low high term forms)
  (with-rules (index-overrides index low high)
    (gather (part (all-parts (lambda (part) (member part forms)) term))
      (gather (question (all-parts #'logical? (blocking-condition part)))
        (match question
          ((:in u (:vector . values))
           (gather (value values) (relation-cuts index '= u value term)))
          ((relator a b) :when (relation? question) (relation-cuts index relator a b term)))))))

;; A recurrence is left alone, since each cut would only call for another.
(defun blocking-condition (u)
  (cond ((logical? u) u)
        ((headed? u :if) (second u))
        ((form? u)
         (let ((rules (rules-of (rule-key u))))
           (and (not (any (rule rules)
                       (find-part (lambda (part) (headed? part (car u))) (rule-value rule))))
                (match (find-rule rules u) ((:undecided . condition) condition)))))))

;; The value of INDEX at which A is B, unless it needs a variable that is bound inside TERM.
(defun turning-point (index a b term)
  (when-let ((line (and (scalars? (list a b)) (linear-in (subtract a b) index)))
             (point (and (rationalp (car line)) (opposite (ratio (cdr line) (car line))))))
    (and (not (find-part (lambda (part) (and (binder part) (mentions? point (binder part)))) term))
         point)))

(defun relation-cuts (index relator a b term)
  (when-let ((point (turning-point index a b term)))
    (cond ((eq (integrality point) 1)
           (match (if (negative? (car (linear-in (subtract a b) index)))
                      (reversed-relator relator)
                      relator)
             ('= (list point (add point 1)))
             ((or '>= '<) (list point))
             (_ (list (add point 1)))))
          ((rationalp point) (list (add1 (floor-of point)))))))

;; Whether A > B, with the variables of the LIMITS taken to be large.
(defun exceeds? (a b limits)
  (let ((truth (settle '> a b)))
    (or (eq truth 1)
        (and (not (eq truth 0))
             (all (term (summands (subtract a b)))
               (or (rationalp term)
                   (and (not (negative? term))
                        (polynomial? term)
                        (all (kernel (kernels term))
                          (any (limit limits) (member kernel (kernels limit)))))))))))
