;;; The translator's reader. A mark is a character of the deck: a digit is a number, a letter is
;;; a capital, and blanks count only for ending a number.

;; What is left to read, as (mark . line) pairs. A card of +++ alone is one pair with no mark,
;; which nothing reads past, so that an unfinished document cannot swallow the next.
(defvar *deck* nil)

;; The line that a fault is blamed on, and the (mark . role) pairs of the metasymbols.
(defvar *card* 1)
(defvar *metasymbols* nil)

(defconstant +capitals+ (explode "ABCDEFGHIJKLMNOPQRSTUVWXYZ"))
(defconstant +small-letters+ (zip (explode "abcdefghijklmnopqrstuvwxyz") +capitals+))

;; The second opening card, and the role of each of its columns.
(defconstant +usual-metasymbols+ (explode "<>()|E;&.+=QU,WKLCPSNAZID"))
(defconstant +metasymbol-roles+
  '(:open :close :in :out :or :e :end :else :stop :plus :equals :quote :unquote :comma
    :w :k :l :c :p :s :n :a :z :i :d))

(defun role-of (mark) (cdr (assq mark *metasymbols*)))
(defun letter-mark? (mark) (memq mark +capitals+))
(defun marks-text (marks) (apply #'concat marks))
(defun digits-value (digits) (fold (n 0) (digit digits) (+ (* 10 n) digit)))
(defun numeral-marks? (marks) (and marks (all (mark marks) (fixp mark))))

;;; Faults

(defun line-message (line &rest parts) (concat "line " line ": " (marks-text parts)))
(defun fault-on-line (line &rest parts) (throw :deck-fault (line-message line (marks-text parts))))
(defun deck-fault (&rest parts) (fault-on-line *card* (marks-text parts)))
(defun deck-warning (&rest parts) (print (line-message *card* "warning: " (marks-text parts))))

(defun marks-excerpt (marks) (concat (marks-text (take 40 marks)) (if (drop 40 marks) "..." "")))

;;; Loading

(defun load-deck (lines)
  (let ((cards (gather ((line . text) (zip (interval 1 (length lines)) lines))
                 (let ((marks (collect (c (explode text)) (or (cdr (assq c +small-letters+)) c))))
                   (and (remove blank marks) (list (cons line marks)))))))
    (setq *card* 1)
    (setq *deck* (gather ((line . marks) (after-opening-cards cards))
                   (if (separator-card? (remove blank marks))
                       (list (cons nil line))
                       (collect (mark (append marks (list blank))) (cons mark line)))))))

;; The opening cards are the digits 0 and 9, the metasymbols, and sizes that we have no need of.
(defun after-opening-cards (cards)
  (let ((upcoming (lambda () (remove blank (rest (first cards))))))
    (setq *metasymbols* (zip +usual-metasymbols+ +metasymbol-roles+))
    (when (and (rest cards) (equal (funcall upcoming) '(0 9)))
      (setq cards (rest cards))
      (when (eq (length (remove-duplicates (funcall upcoming))) (length +metasymbol-roles+))
        (setq *metasymbols* (zip (funcall upcoming) +metasymbol-roles+)))
      (unless (separator-card? (funcall upcoming)) (setq cards (rest cards))))
    (if (and cards (all (mark (funcall upcoming))
                     (or (fixp mark) (memq (role-of mark) '(:end :comma)))))
        (rest cards)
        cards)))

(defun separator-card? (marks) (and (drop 2 marks) (all (mark marks) (eq (role-of mark) :plus))))

;;; Reading

;; NIL at the end of a document.
(defun peek-mark ()
  (while (and *deck* (eq (caar *deck*) blank)) (setq *deck* (rest *deck*)))
  (and *deck* (caar *deck*)))

(defun next-mark ()
  (when-let ((mark (peek-mark)))
    (setq *card* (cdar *deck*))
    (setq *deck* (rest *deck*))
    mark))

(defun needed-mark (wanted)
  (or (next-mark) (deck-fault "the document ends without " wanted)))

(defmacro looking-ahead (&rest body) `(let ((*deck* *deck*) (*card* *card*)) ,@body))

(defun upcoming-line () (if (peek-mark) (cdar *deck*) *card*))
(defun on-same-card? () (and (peek-mark) (eq (upcoming-line) *card*)))
(defun skip-role (role) (and (eq (role-of (peek-mark)) role) (next-mark)))

(defun document-over? ()
  (or (null (peek-mark)) (looking-ahead (all (_ '(1 2 3)) (skip-role :plus)))))

;; Passes the +++ cards. NIL if nothing follows them.
(defun reach-document ()
  (while (and (or (skip-role :plus) (null (peek-mark))) *deck*)
    (unless (peek-mark) (setq *deck* (drop 1 *deck*))))
  (peek-mark))

;; The marks before the next one with that ROLE, which is passed too.
(defun marks-up-to (role wanted)
  (let ((marks nil)
        (line (upcoming-line)))
    (while (not (skip-role role))
      (push (or (next-mark) (fault-on-line line wanted " is missing")) marks))
    (reverse marks)))

;; Passes the comment that may stand before a metasymbol, within one rule.
(defun pass-comment (role wanted)
  (while (not (skip-role role))
    (when (eq (role-of (needed-mark wanted)) :end) (deck-fault wanted " is missing"))))

(defun optional-number ()
  (let ((digits nil))
    (peek-mark)
    (while (and *deck* (fixp (caar *deck*))) (push (next-mark) digits))
    (and digits (digits-value (reverse digits)))))

(defun needed-number (wanted)
  (or (optional-number)
      (let ((mark (needed-mark wanted))) (deck-fault "expected " wanted ", but found " mark))))

;; A number with the comma or semicolon after it.
(defun read-parameter (wanted)
  (while (skip-role :end))
  (let ((number (needed-number wanted)))
    (or (skip-role :end) (skip-role :comma))
    number))

;; Reads "type name = body;" as far as a type 0. Gives a (type line name body) for each.
(defun read-table-rules (table read-body)
  (let ((rules nil)
        (type nil))
    (while (not (zerop (setq type (read-rule-number table))))
      (when (assq type rules) (deck-warning "type " type " is given again, and this rule stands"))
      (let ((line *card*)
            (name (looking-ahead (and (skip-role :open) (rule-name)))))
        (pass-comment :equals (concat "the = of type " type " in the " table))
        (push (list type line name (funcall read-body type)) rules)))
    (skip-role :end)
    (reverse rules)))

(defun read-rule-number (table)
  (while (skip-role :end))
  (needed-number (concat "a phrase type, or the 0 that ends the " table)))

(defun rule-name ()
  (and (peek-mark)
       (not (memq (role-of (peek-mark)) '(:close :equals :end)))
       (cons (next-mark) (rule-name))))
