;;; The language of 1974, as further operators and rules of the one evaluator.

(require "sp1/scratchpad/supervisor/listing")
(require "sp1/scratchpad/language1974/declarations")
(require "sp1/scratchpad/language1974/locals")
(require "sp1/scratchpad/language1974/aggregates")
(require "sp1/scratchpad/language1974/conditions")
(require "sp1/scratchpad/language1974/patterns")
(require "sp1/scratchpad/language1974/maps")
(require "sp1/scratchpad/language1974/families")
(require "sp1/scratchpad/language1974/types")
(require "sp1/scratchpad/language1974/generators")
(require "sp1/scratchpad/language1974/iteration")
(require "sp1/scratchpad/language1974/rules")
(require "sp1/scratchpad/language1974/layouts")
(require "sp1/scratchpad/language1974/consistency")
(require "sp1/scratchpad/language1974/statements")
(require "sp1/scratchpad/language1974/operators")
(require "sp1/scratchpad/language1974/primitives")
(require "sp1/scratchpad/language1974/reductions")
(require "sp1/scratchpad/language1974/range-convention")
(require "sp1/scratchpad/language1974/notation")
(require "sp1/scratchpad/language1974/pen")

;; As PERFORM, for a command of this language.
(defun perform-1974 (command)
  (supervised (lambda ()
                (let ((*language* +language-1974+))
                  (match (catch :leave (list (run-typed-command command)))
                    ((:left . _) (refuse "RETURN BELONGS IN A BLOCK")))))))

(defun run-typed-command (command)
  (if (alteration? command)
      (print-value (altered-value command nil))
      (run-command (with-implicit-iterators command)
                   (if (loop? command) #'print-step #'print-value-of))))

(defun print-step (e) (call-with-value e (lambda (u) (unless (passed-over? u) (print-value u)))))

;; The qualifiers last until the value has been printed, since they may set flags of the display.
(defun print-value-of (e) (call-with-value e #'print-value))

(defun print-value (value)
  (let ((number (record-value value)))
    (if (headed? value :picture)
        (each (row (cdr value)) (print-text row))
        (print-reply (style) (if (flag-on? 'labels) (concat "(" number "):") "") nil
                     (one-term-a-line (in-notation-1974 (reply-tree value)))))
    nil))

;; The rules so far are the system's. )rules leaves them out, and the language of 1971 ignores them.
(defun freeze-system-rules ()
  (each ((name . rules) (dictionary-pairs *environment*))
    (when-let ((_ (and (symbolp name) (or (get name 'form-head) (memq name '(true false)))))
               (system (keep (rule rules) (or (rule-1974? rule) (literal? name)))))
      (set-rules :system-rules (dictionary-with (rules-of :system-rules) name system))
      (set-rules name (stack-rules (collect (rule rules)
                                     (if (memq rule system) (confined-to-1974 rule) rule))
                                   nil)))))

;; An aggregate exists only in this language, so it takes the system's rules along wherever it goes.
(defun confined-to-1974 (rule)
  (rule-with rule :matcher (lambda (_ u)
                             (and (or (eq *language* +language-1974+)
                                      (any (part (subexpressions u)) (aggregate? part)))
                                  (try-rule rule u)))))
