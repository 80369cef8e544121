;;; The syntax-oriented translator of C. H. Tse's thesis of 1971: runs the documents of a deck.
;;;
;;; Section 2.8 gives the layout of a document, and chapter IV the longer form of a statement.

(require "sp1/scratchpad/neighbours/translator/cards")
(require "sp1/scratchpad/neighbours/translator/syntax")
(require "sp1/scratchpad/neighbours/translator/semantics")
(require "sp1/scratchpad/neighbours/translator/values")

(defvar *recording* nil)
(defvar *faultless* nil)

;; Prints every target string and every fault. True if there was no fault.
(defun translate-deck (lines options)
  (let ((*recording* (member "record" options))
        (*faultless* t))
    (reporting-faults (lambda () (load-deck lines) (run-documents)))
    *faultless*))

;; The value of WORK, or :failed once its fault has been printed.
(defun reporting-faults (work)
  (match (catch :deck-fault (errorset (list 'funcall (list 'quote work)) nil))
    ((value) value)
    (fault (print (or fault (line-message *card* "this is too large or too deeply nested")))
     (setq *faultless* nil)
     :failed)))

(defun run-documents ()
  (unless (reach-document) (deck-fault "the deck has no document"))
  (let ((outcome nil))
    (while (and (not (eq outcome :end-of-run)) (reach-document))
      (setq outcome (reporting-faults #'run-document))
      (while (not (document-over?)) (next-mark)))))

;; The four sizes on the third card were for the original's arrays, and only 0 matters here.
(defun run-document ()
  (marks-up-to :end "the ; after the title")
  (if (zerop (read-parameter "the four sizes, or 0"))
      :end-of-run
      (progn (each (_ '(2 3 4)) (read-parameter "the four sizes"))
        (let* ((*syntax* (read-syntax-table))
               (*semantics* (read-semantic-sets)))
          (while (run-next-statement))
          (unless (only-zeros-left?)
            (next-mark)
            (deck-fault "+++ is wanted after the 0 that ends the source strings"))))))

;;; Statements

;; NIL at the 0 that ends them. A string that cannot be translated does not stop the next.
(defun run-next-statement ()
  (let* ((long (long-heading?))
         (type (read-parameter "a phrase type, or the 0 that ends the source strings")))
    (unless (zerop type)
      (let* ((order (if long (read-parameter "the order") 1))
             (evaluating (and long (eq (read-parameter "0 or 1") 1)))
             (line (upcoming-line))
             (source (marks-up-to :end "the ; after the source string"))
             (data (and long (read-statement-data))))
        (reporting-faults (lambda ()
                            (setq *card* line)
                            (run-statement type source order evaluating data)))
        t))))

;; Whether "type; order; 0 or 1;" comes next. In "12; 5; 0; +++" the 5 is a source string.
(defun long-heading? ()
  (looking-ahead
   (when-let ((type (optional-number))
              (separator (find (role '(:end :comma)) (skip-role role)))
              (order (optional-number))
              (code (and (skip-role separator) (optional-number))))
     (and (skip-role :end)
          (or (eq code 1) (and (eq code 0) (not (only-zeros-left?))))))))

(defun only-zeros-left? ()
  (while (or (eq (peek-mark) 0) (memq (role-of (peek-mark)) '(:end :comma))) (next-mark))
  (document-over?))

;; A (letter) for each &X, and (letter . marks) for each &X=2.5. The rest is comment, as far as
;; a # or a number that starts a card or follows a semicolon.
(defun read-statement-data ()
  (let ((data nil)
        (previous :end))
    (while (not (or (document-over?)
                    (eq previous :finished)
                    (and (fixp (peek-mark)) (or (eq previous :end) (not (on-same-card?))))))
      (let ((mark (next-mark)))
        (setq previous (if (eq mark (intern "#")) :finished (role-of mark)))
        (when (eq mark '&) (push (read-datum) data))))
    (reverse data)))

(defun read-datum ()
  (let ((letter (needed-mark "a letter after &"))
        (value nil))
    (unless (letter-mark? letter) (deck-fault "a letter is wanted after &, not " letter))
    (when (skip-role :equals)
      (push (needed-mark "a value") value)
      (while (and (on-same-card?) (not (memq (peek-mark) (explode ";,&#"))))
        (push (next-mark) value)))
    (cons letter (reverse value))))

;; Each target is the source of the next order.
(defun run-statement (type source order evaluating data)
  (when (or (> order 100) (and (zerop order) (not evaluating)))
    (deck-fault "the order must be from 1 to 100"))
  (let ((marks source))
    (each (syntax (syntax-for-each-order order (gather ((letter . value) data)
                                                 (and (null value) (list letter)))))
      (let* ((*syntax* syntax)
             (phrase (analysis type marks)))
        (when *recording* (print-analysis-record phrase))
        (let ((target (target-of phrase)))
          (print-target target)
          (setq marks (keep (mark target) (not (memq mark (list blank :newline))))))))
    (when evaluating (print (value-at-point marks source (keep (datum data) (rest datum)))))))

;; LETTERS are an independent and a dependent variable for each order, or for all, or none.
(defun syntax-for-each-order (order letters)
  (unless (member (length letters) (list 0 2 (* 2 order)))
    (deck-fault "each order needs an independent and a dependent variable, as in &X &Y"))
  (collect (n (interval 0 (sub1 order)))
    (match (or (drop (* 2 n) letters) letters)
      (nil *syntax*)
      ((independent dependent . _) (syntax-with-variables independent dependent)))))

(defun print-target (marks)
  (let ((row nil))
    (each (mark marks)
      (if (eq mark :newline)
          (progn (print (marks-text (reverse row))) (setq row nil))
          (push mark row)))
    (when (or row (null marks)) (print (marks-text (reverse row))))))
