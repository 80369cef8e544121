;;; The translator's semantic sets, and the making of a target string (sections 2.5 to 2.7).
;;;
;;; An instruction is (:w . marks), (:p), (:l constituent), (:c constituent set), or (:k . cases)
;;; where each case is (categories instruction...).

(require "sp1/scratchpad/neighbours/translator/syntax")

;; The (line instruction...) of each (set . type), in a table.
(defvar *semantics* nil)

;;; Reading

(defun read-semantic-sets ()
  (let ((semantics (make-table))
        (number nil))
    (while (not (zerop (setq number (read-parameter "a set's number, or the 0 after the sets"))))
      (each ((type line _ instructions)
             (read-table-rules "semantic set" (lambda (_) (read-semantic-rule number))))
        (table-put semantics (cons number type) (cons line instructions))))
    semantics))

(defun read-semantic-rule (set)
  (let ((instructions nil))
    (while (not (skip-role :end))
      (push (if (skip-role :k) (cons :k (read-cases set)) (read-instruction set)) instructions))
    (reverse instructions)))

;; What follows a K, as far as the full stop.
(defun read-cases (set)
  (let ((categories (read-cornered-numbers "K"))
        (instructions nil))
    (while (not (memq (role-of (peek-mark)) '(:else :stop :end)))
      (push (read-instruction set) instructions))
    (cons (cons categories (reverse instructions))
          (cond ((skip-role :stop) nil)
                ((not (skip-role :else)) (deck-warning "the . that ends a K is missing") nil)
                ((skip-role :k) (read-cases set))
                (t (deck-fault "a K must follow &"))))))

(defun read-instruction (set)
  (let ((mark (needed-mark "the ; that ends this rule")))
    (match (role-of mark)
      (:p '(:p))
      (:w (cons :w (read-written-string)))
      (:l (match (read-cornered-numbers "L")
            ((constituent) (list :l constituent))
            (_ (deck-fault "L takes one number"))))
      (:c (match (read-cornered-numbers "C")
            ((constituent) (list :c constituent set))
            ((constituent other-set) (list :c constituent other-set))
            (_ (deck-fault "C takes a constituent's number, and perhaps a set's"))))
      (:k (deck-fault "the K before this one needs a . or & to end it"))
      ((or :stop :else) (deck-fault "this " mark " ends no K"))
      (_ (deck-fault "expected W, P, L, C, K or ;, but found " mark)))))

(defun read-cornered-numbers (instruction)
  (pass-comment :open (concat "the < after " instruction))
  (let* ((wanted (concat "a number for " instruction))
         (numbers (list (needed-number wanted))))
    (while (skip-role :comma) (push (needed-number wanted) numbers))
    (unless (skip-role :close) (deck-fault "the > after the numbers of " instruction " is missing"))
    (reverse numbers)))

(defun read-written-string ()
  (pass-comment :open "the < after W")
  (let ((line *card*)
        (marks nil))
    (while (not (skip-role :close))
      (let* ((cornered (skip-role :open))
             (mark (next-mark)))
        (unless (and mark (or (not cornered) (skip-role :close)))
          (fault-on-line line "the string of a W has no >, or a < that is not written <<>"))
        (push (match (and cornered (role-of mark)) (:s blank) (:n :newline) (_ mark)) marks)))
    (reverse marks)))

;;; Compiling

;; The marks so far, last first; and the work so far, since a rule may double it at every level.
(defvar *target* nil)
(defvar *target-work* 0)

(defun target-of (phrase)
  (let ((*target* nil)
        (*target-work* 0))
    (compile-phrase phrase 1)
    (reverse *target*)))

(defun count-target-work ()
  (when (> (setq *target-work* (add1 *target-work*)) 2000000)
    (deck-fault "the target string is too long: it takes over 2000000 steps")))

(defun write-target (marks) (each (mark marks) (count-target-work) (push mark *target*)))

(defun compile-phrase (phrase set)
  (count-target-work)
  (match (table-get *semantics* (cons set (phrase-type phrase)))
    ((line . instructions) (obey-instructions instructions phrase line))
    (_ :when (built-in-type? (phrase-type phrase)) (write-target (phrase-marks phrase)))
    (_ (deck-fault "semantic set " set " has no rule for type " (phrase-type phrase)))))

(defun obey-instructions (instructions phrase line)
  (each (instruction instructions)
    (match instruction
      ((:w . marks) (write-target marks))
      ((:p) (write-target (phrase-marks phrase)))
      ((:l n) (write-target (phrase-marks (nth-constituent n phrase line))))
      ((:c n set) (compile-phrase (nth-constituent n phrase line) set))
      ((:k . cases)
       (when-let ((case (find ((categories . _) cases)
                          (member (phrase-category phrase) categories))))
         (obey-instructions (rest case) phrase line))))))

(defun nth-constituent (n phrase line)
  (if (and (> n 0) (<= n (length (phrase-constituents phrase))))
      (nth (sub1 n) (phrase-constituents phrase))
      (fault-on-line line "category " (phrase-category phrase) " of type " (phrase-type phrase)
                     " has no constituent " n ", for the source string of line " *card*)))
