;;; The parts of a value, numbered as they are printed.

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
    (v :when (vector? v) (guessed-length v))
    ((:if condition . arms) :when (all (arm arms) (vector-in-every-case? arm))
     `(:if ,condition ,@(collect (arm arms) (part-count arm))))
    ((_ . parts) (length parts))
    (_ 1)))

(defun vector-in-every-case? (u)
  (match u
    ((:if _ . arms) (all (arm arms) (vector-in-every-case? arm)))
    (_ (or (eq u 0) (vector? u)))))

;; E with (FUNCTION part) in place of the part at PATH.
(defun with-part (e path function)
  (if (null path)
      (funcall function e)
      (match (unfolded e)
        (('- negated) (list '- (with-part negated path function)))
        (node (let ((n (first path)))
                (unless (and (consp node)
                             (not (headed? node :sequence))
                             (not (and (keywordp (car node)) (get (car node) 'notation)))
                             (fixp n)
                             (> n 0)
                             (< n (length node)))
                  (refuse e " HAS NO PART " n))
                (replace-nth n (with-part (nth n node) (rest path) function) node))))))

(define-forms '((length part-count :shape :arguments 1)))
