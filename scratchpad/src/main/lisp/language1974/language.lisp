;;; The language of 1974, as further operators and rules of the one evaluator.

(require "sp1/scratchpad/supervisor/listing")
(require "sp1/scratchpad/language1974/declarations")
(require "sp1/scratchpad/language1974/locals")
(require "sp1/scratchpad/language1974/aggregates")
(require "sp1/scratchpad/language1974/conditions")
(require "sp1/scratchpad/language1974/patterns")
(require "sp1/scratchpad/language1974/types")
(require "sp1/scratchpad/language1974/generators")
(require "sp1/scratchpad/language1974/iteration")
(require "sp1/scratchpad/language1974/rules")
(require "sp1/scratchpad/language1974/consistency")
(require "sp1/scratchpad/language1974/statements")
(require "sp1/scratchpad/language1974/operators")
(require "sp1/scratchpad/language1974/primitives")
(require "sp1/scratchpad/language1974/notation")

;; As PERFORM, for a command of this language.
(defun perform-1974 (command)
  (supervised (lambda ()
                (match (catch :leave (list (run-command command #'print-value-of)))
                  ((:left . _) (refuse "RETURN BELONGS IN A BLOCK"))))))

;; The qualifiers last until the value has been printed, since they may set flags of the display.
(defun print-value-of (e)
  (if (headed? e :qualified)
      (call-qualified (third e) (lambda () (print-value-of (second e))))
      (print-value (evaluate-whole e))))

(defun print-value (value)
  (let ((number (record-value value)))
    (if (headed? value :picture)
        (each (row (cdr value)) (print-text row))
        (print-reply (style) (if (flag-on? 'labels) (concat "(" number "):") "") nil
                     (one-term-a-line (in-later-notation (reply-tree value)))))
    nil))

;; The rules so far are the system's, and )rules leaves them out.
(defun freeze-system-rules ()
  (set-rules :system-rules
             (fold (system nil) ((name . rules) (dictionary-pairs *environment*))
               (if (and (symbolp name) (or (get name 'form-head) (memq name '(true false))))
                   (dictionary-with system name
                                    (keep (rule rules) (or (later-rule? rule) (literal? name))))
                   system))))
