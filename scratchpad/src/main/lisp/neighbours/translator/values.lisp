;;; The value of a target string at a point (sections 3.3 and 4.4), by SCRATCHPAD's arithmetic.
;;;
;;; The string is read as ordinary algebra with @ for powers, whatever the document's syntax.

(require "sp1/scratchpad/neighbours/translator/cards")

;; The marks of the formula that are still to be read.
(defvar *formula-marks* nil)

;; Such as "Y'=1.851". DATA has a (letter . marks) for each variable.
(defun value-at-point (target source data)
  (let* ((left (left-of-equals target))
         (formula (formula-of (drop (length left) target)))
         (point (collect ((letter . marks) (reverse data))
                  (cons (point-variable letter) (given-value letter marks)))))
    (unless (all (mark (drop 1 left)) (memq mark (explode "'=")))
      (deck-fault "for a value, only the dependent variable may be on the left of the ="))
    (each (letter +capitals+)
      (when (and (mentions-variable? formula (point-variable letter))
                 (not (assq (point-variable letter) point)))
        (deck-fault "no value is given for " letter)))
    (match (or (within-seconds 20 (lambda () (outcome-at formula source point)))
               (deck-fault "the value takes too long to find"))
      ((value) (concat (marks-text left) (three-places value)))
      ((cause _) (deck-fault "there is no value at this point. " cause)))))

;; With the = itself. NIL if there is none.
(defun left-of-equals (marks) (take (add1 (or (position '= marks) -1)) marks))

;; The letters have other names, because E and I mean something to SCRATCHPAD.
(defun point-variable (letter) (intern (concat letter letter)))

(defun mentions-variable? (formula variable)
  (if (consp formula)
      (any (part (rest formula)) (mentions-variable? part variable))
      (eq formula variable)))

(defun given-value (letter marks)
  (match (catch :refusal (list (settled-value (formula-of marks) nil)))
    ((value) value)
    (_ (deck-fault "the value of " letter " is not a number"))))

;; (value), or a refusal. The rule for powers divides by the base and takes its logarithm, so
;; where the source has a value and the target has none, the target is simplified and tried again.
(defun outcome-at (formula source point)
  (let ((outcome (catch :refusal (list (settled-value formula point)))))
    (or (and (rest outcome)
             (attempt (settled-value (formula-of (drop (length (left-of-equals source)) source))
                                     point)
               (list (settled-value (evaluate formula) point))))
        outcome)))

;; The value, once more precision no longer moves it.
(defun settled-value (formula point)
  (or (any (bits '(64 256 1024 4096))
        (let ((rough (approximate-value formula point bits))
              (fine (approximate-value formula point (* 2 bits))))
          (and (less? (magnitude (subtract fine rough)) (ratio 1 1000000000)) fine)))
      (refuse "IT IS INFINITE OR TOO LARGE")))

(defun three-places (value)
  (let ((thousandths (floor-of (add (multiply (magnitude value) 1000) (ratio 1 2)))))
    (concat (if (and (negative? value) (> thousandths 0)) "-" "")
            (quotient thousandths 1000) "."
            (marks-text (rest (explode (+ 1000 (remainder thousandths 1000))))))))

;;; Reading a formula into SCRATCHPAD's prefix form

(defun formula-of (marks)
  (let* ((*formula-marks* marks)
         (formula (read-formula-sum)))
    (if *formula-marks* (not-a-formula) formula)))

(defun not-a-formula ()
  (deck-fault "there is no value, because the formula cannot be read at "
              (if *formula-marks* (marks-excerpt *formula-marks*) "its end")))

;; Takes the next mark if it is among MARKS.
(defun formula-mark (&rest marks)
  (when-let ((found (and *formula-marks* (memq (first *formula-marks*) marks))))
    (setq *formula-marks* (rest *formula-marks*))
    (first found)))

(defun formula-run (wanted?)
  (let ((marks nil))
    (while (and *formula-marks* (funcall wanted? (first *formula-marks*)))
      (push (formula-mark (first *formula-marks*)) marks))
    (reverse marks)))

;; A term's sign is read as part of its first factor.
(defun read-formula-sum ()
  (let ((summands (list (read-formula-term))))
    (while (and *formula-marks* (memq (first *formula-marks*) '(+ -)))
      (push (read-formula-term) summands))
    (if (rest summands) (cons '+ (reverse summands)) (first summands))))

(defun read-formula-term ()
  (let ((term (read-formula-factor))
        (operator nil))
    (while (setq operator (formula-mark '* '/))
      (setq term (list operator term (read-formula-factor))))
    term))

(defun read-formula-factor ()
  (cond ((formula-mark '+) (read-formula-factor))
        ((formula-mark '-) (list '- (read-formula-factor)))
        (t (let ((base (read-formula-primary)))
             (if (formula-mark (intern "@")) (list '** base (read-formula-factor)) base)))))

(defun read-formula-primary ()
  (let* ((letters (formula-run #'letter-mark?))
         (word (and letters (intern (marks-text letters))))
         (name (and word (or (get word 'usual-name) word))))
    (cond ((and (null letters) (formula-mark lpar)) (read-formula-bracket))
          ((null letters) (read-formula-number))
          ((null (rest letters)) (point-variable word))
          ((and (get name 'elementary) (formula-mark lpar)) (list name (read-formula-bracket)))
          (t (deck-fault "there is no value, because " (marks-excerpt letters) " is not known")))))

(defun read-formula-bracket ()
  (let ((inside (read-formula-sum)))
    (if (formula-mark rpar) inside (not-a-formula))))

(defun read-formula-number ()
  (let* ((whole (formula-run #'fixp))
         (fraction (and (formula-mark period) (formula-run #'fixp))))
    (unless (or whole fraction) (not-a-formula))
    (ratio (digits-value (append whole fraction)) (expt 10 (length fraction)))))
