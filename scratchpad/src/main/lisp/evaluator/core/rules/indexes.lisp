;;; Rules such as f(7)=1 and g(x,2)=2*x may be very many, and so are found by their numbers.
;;;
;;; Each has an index of itself and of those that follow it with numbers in the same places:
;;; (places dictionary . the rules after them). PLACES has T for each number, and NIL for any other
;;; parameter. The dictionary gives the rules that have some numbers, the newest first.

(defun table-entry? (rule)
  (and (eq (rule-relator rule) '=) (null (rule-condition rule)) (numbers? (rule-parameters rule))))

(defun indexed? (rule)
  (and (eq (rule-relator rule) '=) (any (pattern (rule-parameters rule)) (rationalp pattern))))

;; The ARGUMENTS in the PLACES, if they are all numbers.
(defun index-key (places arguments)
  (let ((key nil))
    (while (and places arguments (or (not (car places)) (rationalp (car arguments))))
      (when (car places) (push (car arguments) key))
      (setq places (cdr places))
      (setq arguments (cdr arguments)))
    (and (null places) (null arguments) key)))

;; The rules NEW, with fresh indexes, on top of OLD.
(defun stack-rules (new old)
  (fold (rules old) (rule (reverse new))
    (cons (if (indexed? rule) (with-index rule rules) rule) rules)))

(defun with-index (rule rules)
  (let* ((places (collect (pattern (rule-parameters rule)) (rationalp pattern)))
         (key (index-key places (rule-parameters rule)))
         (next (and rules (rule-index (first rules)))))
    (bind (_ dictionary . others) (if (equal (car next) places) next `(,places nil ,@rules))
      (let* ((alike (and (not (table-entry? rule)) (dictionary-get dictionary key)))
             (entries (dictionary-with dictionary key (cons (rule-with rule :index nil) alike))))
        (rule-with rule :index `(,places ,entries ,@others))))))
