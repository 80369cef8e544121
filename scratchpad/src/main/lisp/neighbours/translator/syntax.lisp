;;; The translator's syntax tables, and its top-down search (sections 2.2 to 2.4).
;;;
;;; A choice is a list of alternatives, each (width item...), where the width is how many
;;; categories it spans. An item is a mark, (:type number line) or (:group . choice).

(require "sp1/scratchpad/neighbours/translator/cards")

;; The choice of each phrase type, in a dictionary.
(defvar *syntax* nil)

(defconstant +built-in-types+ '((:l . 1) (:d . 2) (:i . 4) (:n . 6) (:s . 8)))

(defun built-in-type? (type) (any ((_ . number) +built-in-types+) (eq number type)))

;;; Reading

(defun read-syntax-table ()
  (let* ((rules (read-table-rules "syntax table" #'read-syntax-rule))
         (syntax (fold (syntax nil) ((type _ _ choice) rules)
                   (dictionary-with syntax type (with-type-numbers choice rules))))
         (*syntax* syntax)
         (known (make-table)))
    (each ((type line . _) rules) (type-may-be-empty? type line nil known))
    syntax))

(defun read-syntax-rule (type)
  (when (<= type 10) (deck-fault "the types from 1 to 10 are kept for the built-in ones"))
  (read-choice :end))

(defun read-choice (closer)
  (let ((choice (list (read-alternative))))
    (while (skip-role :or) (push (read-alternative) choice))
    (unless (eq (role-of (next-mark)) closer)
      (deck-fault "the round brackets do not pair; as terminals they are <(> and <)>"))
    (reverse choice)))

;; Every bar within an alternative adds one category.
(defun read-alternative ()
  (let ((items nil)
        (width 1))
    (while (not (memq (role-of (peek-mark)) '(:or :out :end)))
      (when (next-rule-begins?) (deck-fault "the ; that ends this rule is missing"))
      (let ((mark (needed-mark "the ; that ends this rule")))
        (match (role-of mark)
          (:in (let ((choice (read-choice :out)))
                 (setq width (fold (sum (sub1 width)) ((more . _) choice) (+ sum more)))
                 (push (cons :group choice) items)))
          (:open (when-let ((item (read-cornered-item))) (push item items)))
          (_ (push mark items)))))
    (cons width (reverse items))))

(defun next-rule-begins? ()
  (looking-ahead (and (not (on-same-card?))
                      (> (or (optional-number) 0) 10)
                      (or (not (skip-role :open)) (and (rule-name) (skip-role :close)))
                      (skip-role :equals))))

;; What follows a <, or NIL for <E>. A name stands in for its type until the table is complete.
(defun read-cornered-item ()
  (let* ((marks (cons (needed-mark "a >") (rule-name)))
         (built-in (assq (role-of (first marks)) +built-in-types+)))
    (unless (skip-role :close) (deck-fault "<" (marks-excerpt marks) " has no >"))
    (cond ((numeral-marks? marks) (list :type (digits-value marks) *card*))
          ((rest marks) (list :type marks *card*))
          (built-in (list :type (cdr built-in) *card*))
          ((not (eq (role-of (first marks)) :e)) (first marks)))))

(defun with-type-numbers (choice rules)
  (collect ((width . items) choice)
    (cons width
          (collect (item items)
            (match item
              ((:group . inner) (cons :group (with-type-numbers inner rules)))
              ((:type name line) :when (consp name)
               (list :type
                     (or (any ((type _ other _) rules) (and (equal name other) type))
                         (fault-on-line line "<" (marks-excerpt name) "> names no phrase type"))
                     line))
              (_ item))))))

;; Section 4.3: types 11, 12 and 13 become the two variables and the remaining letters.
(defun syntax-with-variables (independent dependent)
  (when (eq independent dependent)
    (deck-fault independent " cannot be both the independent and the dependent variable"))
  (fold (syntax *syntax*)
        ((type . letters) `((11 ,independent) (12 ,dependent)
                            (13 ,@(remove independent (remove dependent +capitals+)))))
    (dictionary-with syntax type (collect (letter letters) (list 1 letter)))))

;;; Left recursion

;; Visits every type that can come first in TYPE, and refuses one that is already on the PATH.
(defun type-may-be-empty? (type line path known)
  (when (eq (table-get known type) :visiting)
    (fault-on-line line "left recursion: type " type " can begin with "
                   (marks-text (gather (other (reverse (take (position type path) path)))
                                 (list other ", which can begin with ")))
                   type))
  (unless (table-get known type)
    (table-put known type :visiting)
    (table-put known type
               (if (choice-may-be-empty? (dictionary-get *syntax* type) (cons type path) known)
                   :yes
                   :no)))
  (eq (table-get known type) :yes))

(defun choice-may-be-empty? (choice path known)
  (keep ((_ . items) choice)
    (all (item items)
      (match item
        ((:type type line) (type-may-be-empty? type line path known))
        ((:group . inner) (choice-may-be-empty? inner path known))))))

;;; Searching
;;;
;;; The first alternative that fits is taken, and a later failure does not reopen it. So a type
;;; at a place has one outcome, which is remembered. A place is a list of (column . mark).

(defrecord phrase type category start end constituents)

(defvar *phrases-found* nil)

;; The phrase of that TYPE which is all of MARKS.
(defun analysis (type marks)
  (let ((size (length marks)))
    (when (> size 100000) (deck-fault "a source string may have at most 100000 characters"))
    (let* ((*phrases-found* (make-table))
           (start (zip (interval 1 (add1 size)) (append marks '(nil))))
           (phrase (phrase-at type *card* start))
           (taken (if phrase (length (phrase-marks phrase)) 0)))
      (unless (and phrase (eq taken size))
        (deck-fault (if marks (marks-excerpt marks) "the empty string") " is not of type " type
                    (if (zerop taken)
                        ""
                        (concat ": the analysis stops at " (marks-excerpt (drop taken marks))))))
      phrase)))

(defun phrase-marks (phrase)
  (let ((place (phrase-start phrase))
        (marks nil))
    (while (not (eq place (phrase-end phrase)))
      (push (cdar place) marks)
      (setq place (rest place)))
    (reverse marks)))

;; LINE is where the deck asks for this type.
(defun phrase-at (type line place)
  (let* ((key (+ (* type 131072) (caar place)))
         (found (or (table-get *phrases-found* key)
                    (table-put *phrases-found* key (or (new-phrase type line place) :absent)))))
    (and (consp found) found)))

(defun new-phrase (type line place)
  (if-let (choice (dictionary-get *syntax* type))
    (match (first-fit choice 1 place nil)
      ((category end found) (make-phrase type category place end (reverse found))))
    (if (built-in-type? type)
        (built-in-phrase type place)
        (fault-on-line line "type " type " is not in the syntax table"))))

;; (category place found) after the first alternative that fits, with FOUND the constituents.
(defun first-fit (choice category place found)
  (any ((width . items) choice)
    (or (items-fit items category place found)
        (progn (setq category (+ category width)) nil))))

(defun items-fit (items category place found)
  (and (all (item items)
         (match item
           ((:type type line)
            (when-let ((phrase (phrase-at type line place)))
              (push phrase found)
              (setq place (phrase-end phrase))))
           ((:group . choice)
            (when-let ((fit (first-fit choice category place found)))
              (setq category (first fit))
              (setq found (third fit))
              (setq place (second fit))))
           (_ (and (eq item (cdar place)) (setq place (rest place))))))
       (list category place found)))

;; As in appendix B, a letter's category counts from A as 0, and a number's is its value.
(defun built-in-phrase (type place)
  (let* ((mark (cdar place))
         (end (match type
                (1 (and (letter-mark? mark) (rest place)))
                (2 (and (fixp mark) (rest place)))
                (4 (and (letter-mark? mark)
                        (place-after (lambda (mark) (or (letter-mark? mark) (fixp mark))) place)))
                (6 (and (fixp mark) (place-after #'fixp place)))
                (8 (and (eq (role-of mark) :quote) (place-after-string place))))))
    (and end
         (make-phrase type
                      (match type
                        (1 (position mark +capitals+))
                        ((or 2 6) (digits-value (phrase-marks (make-phrase type 0 place end nil))))
                        (_ 1))
                      place end nil))))

(defun place-after (wanted? place)
  (while (funcall wanted? (cdar place)) (setq place (rest place)))
  place)

;; Strings nest. NIL if this one is never closed.
(defun place-after-string (place)
  (let ((depth 1))
    (setq place (rest place))
    (while (and place (> depth 0))
      (setq depth (+ depth (match (role-of (cdar place)) (:quote 1) (:unquote -1) (_ 0))))
      (setq place (rest place)))
    place))

;;; The analysis record

(defvar *record-rows* nil)

(defun print-analysis-record (phrase)
  (let* ((*record-rows* (make-table))
         (rows (progn (enter-in-record phrase)
                 (collect (entry (interval 1 (table-size *record-rows*)))
                   (table-get *record-rows* entry))))
         (columns (fold (most 7) (row rows) (max most (length row)))))
    (print-record-row '(entry type cat from to links))
    (each (row rows)
      (print-record-row (append row (collect (_ (interval (add1 (length row)) columns)) 0))))))

;; The number of the phrase's entry, which comes before those of its constituents.
(defun enter-in-record (phrase)
  (bind (type category start end constituents) phrase
    (let ((entry (add1 (table-size *record-rows*))))
      (when (> entry 500000) (deck-fault "the analysis record has over 500000 entries"))
      (table-put *record-rows* entry t)
      (table-put *record-rows* entry
                 (append (list entry type category (caar start) (sub1 (caar end)))
                         (collect (constituent constituents) (enter-in-record constituent))))
      entry)))

(defun print-record-row (cells)
  (print (marks-text (gather (cell cells)
                       (append (collect (_ (interval (length (explode cell)) 5)) blank)
                               (list blank cell))))))
