;;; The vocabulary of the files named *.test.lisp, which LispUnitTest runs.

;; Each test has a workspace of its own. It fails at its first unmet expectation, or at a refusal.
(defmacro deftest (sentence &rest body)
  `(when-let ((reply (refusal-of ,@body))) (error (concat ,sentence ": " reply))))

;; The reply with which BODY is refused, or NIL.
(defmacro refusal-of (&rest body) `(car (catch :refusal ,@body nil)))

;; Carries out lines of SCRATCHPAD, such as rules and declarations.
(defun given (&rest lines)
  (each (line lines)
    (let ((commands (translate line)))
      (when (stringp commands) (error (concat line ": " commands)))
      (each (command commands) (obey-at-once command)))))

;; The value of an expression of SCRATCHPAD, under the rules in force.
(defun value (text) (evaluate (parse-expression text)))

(defmacro expect (form) `(unless ,form (unmet ',form "true" nil)))
(defmacro expect-not (form) `(expect-equal nil ,form))
(defmacro expect-equal (expected form) `(compare-outcome ',form ,expected ,form))
(defmacro expect-value (text form) `(expect-equal (value ,text) ,form))
(defmacro expect-refusal (reply form) `(compare-outcome ',form ,reply (refusal-of ,form)))

(defun compare-outcome (form expected actual)
  (unless (equal expected actual) (unmet form expected actual)))

(defun unmet (form expected actual) (error (concat form " should be " expected ", but is " actual)))
