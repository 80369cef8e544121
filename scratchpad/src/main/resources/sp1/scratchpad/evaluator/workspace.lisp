;;; The workspace: the numbered values, and the parts of the latest.

(defun value-count () (or (rules-of :count) 0))

(defun record-value (value)
  (let ((number (add1 (value-count))))
    (set-rules :count number)
    (set-rules number value)
    (set-rules 'ws (list (simple-rule '= value)))
    number))

(defun stored-workspace (rules)
  (if rules (rule-value (first rules)) (refuse "THE WORKSPACE IS EMPTY")))

(defun workspace-value (rules)
  (let ((*depth* (deeper 'ws))) (reevaluate (stored-workspace rules))))

;; The form ws(n).
(defun numbered-value (_ number)
  (and (rationalp number)
       (let ((*depth* (deeper 'ws)))
         (reevaluate (or (and (fixp number) (rules-of number))
                         (refuse "THERE IS NO VALUE NUMBER " number))))))

;;; Parts, numbered as they are printed

;; E with its top operator showing.
(defun unfolded (e)
  (match e
    (_ :when (compoundp e) (restructured e #'identity))
    (((or :kept :unmerged) _ shown) (unfolded shown))
    ((:quoted inner) (unfolded inner))
    ((:held . terms) (cons '+ terms))
    ((:sequence . _) :when (not (open-ended? e)) (vector-from (elements e)))
    (_ e)))

(defun part-count (u)
  (match (if (vector? u) u (unfolded u))
    (0 0)
    (('- negated) (part-count negated))
    (v :when (vector? v) (vector-length v))
    ((_ . parts) (length parts))
    (_ 1)))

;; E with (FUNCTION part) in place of the part at PATH.
(defun with-part (e path function)
  (if (null path)
      (funcall function e)
      (match (unfolded e)
        (('- negated) (list '- (with-part negated path function)))
        (node (let ((n (first path)))
                (unless (and (consp node)
                             (not (headed? node :sequence))
                             (fixp n)
                             (> n 0)
                             (< n (length node)))
                  (refuse e " HAS NO PART " n))
                (replace-nth n (with-part (nth n node) (rest path) function) node))))))

(defun workspace-part (path)
  (catch :found
    (with-part (stored-workspace (rules-of 'ws)) path (lambda (part) (throw :found part)))))

;; The rest of the workspace is simplified, but neither substituted in nor multiplied out.
(defun with-workspace-part (path value)
  (let* ((*bindings* nil)
         (result (run-phase 1 (with-part (stored-workspace (rules-of 'ws)) path
                                         (lambda (_) (list :value value)))))
         (whole (lambda (part) (if (headed? part :held) (sum-of (cdr part)) part))))
    (if (compoundp result)
        (ratio (funcall whole (numerator result)) (funcall whole (denominator result)))
        result)))

;; The form alter(i,j,...).
(defun altered-workspace (_ &rest path)
  (with-workspace-part path (evaluate-whole (workspace-part path))))
