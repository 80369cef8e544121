;;; Sequences, maps and strings.
;;;
;;; An explicit sequence is a :VECTOR, which here may be empty, and an implicit one a :SEQUENCE. A
;;; virtual one is its text, (:each body clause...), and so is (:such-that element predicate).
;;; A map is (:map (:at selector component)...), in the canonical order of its selectors.

(defun sequence? (u) (and (consp u) (memq (car u) '(:vector :sequence :each :such-that))))

(defun as-sequence (u) (if (eq u 0) '(:vector) u))

(defun evaluate-sequence (e)
  (let ((items (gather (item (cdr e))
                 (if (headed? item :spliced) (spliced-elements (second item)) (list item)))))
    (if (memq :dots items)
        (as-sequence (evaluate (cons :listing (with-descents items))))
        (cons :vector (evaluate-all items)))))

;; In [(x | x in a),b], all that the brackets describe are elements.
(defun spliced-elements (e)
  (match (evaluate (as-iteration e))
    ((:vector . elements) (collect (u elements) (list :value u)))
    (_ (refuse "THE ELEMENTS OF " (closed-text (list :spliced e)) " CANNOT BE LISTED"))))

;; A predicate that begins by naming a source, x in a, is an iteration over that source.
(defun as-iteration (e)
  (match e
    ((:such-that element test)
     (match (leading-test test)
       ((:member name source) :when (and (dummy? name) (mentions? element name))
        `(:each ,element (:across (:over ,name ,source)) (:such ,test)))
       (_ e)))
    (_ e)))

(defun leading-test (test)
  (if (or (headed? test :truth) (headed? test :and)) (leading-test (second test)) test))

;; x<n>,...,x<1> counts down, which the second element is put in to show.
(defun with-descents (items)
  (match items
    ((a :dots z . others) :when (descent a z)
     `(,a ,(descent a z) :dots ,z ,@(with-descents others)))
    ((a b :dots . others) `(,a ,b :dots ,@(with-descents others)))
    ((a . others) (cons a (with-descents others)))))

(defun descent (a z)
  (match (and (not (eq z :dots)) (differences a z))
    (((from . to)) :when (and (fixp to) (if (fixp from) (and (consp a) (> from to))
                                            (and (<= 0 to) (<= to 1) (descending-start? from))))
     (template a z (lambda (_ _) `(+ ,from -1))))))

;; Whether a first element is a name, or a name less a number, and so may well be above 1.
(defun descending-start? (e)
  (match e
    (('+ name ('- amount)) (and (variable? name) (fixp amount)))
    (_ (variable? e))))

;;; The canonical order: numbers by size, then sequences element by element, then all else by text

(defun canonically-before? (a b)
  (cond ((or (rationalp a) (rationalp b)) (and (rationalp a) (or (not (rationalp b)) (less? a b))))
        ((and (headed? a :vector) (headed? b :vector))
         (if-let (pair (find ((x . y) (zip (cdr a) (cdr b))) (not (equal x y))))
           (canonically-before? (car pair) (cdr pair))
           (< (length a) (length b))))
        ((and (headed? a :typed) (headed? b :typed) (eq (second a) (second b)))
         (canonically-before? (third a) (third b)))
        ((and (symbolp a) (symbolp b)) (alphalessp a b))
        (t (alphalessp (linear-notation a) (linear-notation b)))))

;;; Maps

;; From pairs (selector . component). A pair whose component is NIL is left out.
(defun map-from (pairs)
  (let ((seen (make-table)))
    (each ((selector . _) pairs)
      (when (table-get seen selector) (refuse "THE SELECTOR " selector " OCCURS TWICE IN A MAP"))
      (table-put seen selector t)))
  (cons :map (collect ((selector . component)
                       (sort (keep ((_ . component) pairs) (not (eq component +nil+)))
                             (lambda (a b) (canonically-before? (car a) (car b)))))
               (list :at selector component))))

(defun map-pairs (map) (collect ((_ selector component) (cdr map)) (cons selector component)))

(defun selector-value (e) (if (and (variable? e) (literal? e)) e (canonical-part (evaluate e))))

(defun canonical-part (u) (if (structure? (plain u)) (plain u) (canonical (plain u))))

;; A selector that is left out is one more than the one before it.
(defun evaluate-map-entries (e)
  (let ((previous 0))
    (map-from (gather ((_ text . selectors) (cdr e))
                (let ((component (evaluate text)))
                  (collect (selector (or (listed-selectors selectors) (and (not selectors) '(nil))))
                    (setq previous (if selector (selector-value selector) (add previous 1)))
                    (cons previous component)))))))

;; The map with its components as they are written.
(defun unevaluated-map (e)
  (evaluate-map-entries (cons :map-of (collect ((_ component . selectors) (cdr e))
                                        `(:entry (:value ,component) ,@selectors)))))

(defun evaluate-map (e)
  (map-from (collect ((selector . component) (map-pairs e))
              (cons (selector-value selector) (evaluate component)))))

;;; Selection

(defun evaluate-selections (e)
  (fold (u (plain (evaluate (second e)))) (selector (cddr e))
    (selected u (selector-value selector))))

;; The selection stays while it is not known what U is, or which element is meant.
(defun selected (u selector)
  (or (match (untyped u)
        ((:map . entries)
         (or (third (find ((_ key _) entries) (equal key selector))) +nil+))
        (whole :when (map? whole) (component-at whole selector))
        (whole :when (sequence? whole) (and (fixp selector) (nth-element whole selector)))
        (whole :when (or (rationalp whole) (structure? whole) (eq whole +nil+))
         (refuse u " HAS NO PARTS TO SELECT")))
      (list :select u selector)))

(defun nth-element (sequence index)
  (cond ((< index 1) +nil+)
        ((headed? sequence :vector)
         (if (< index (length sequence)) (nth index sequence) +nil+))
        ((headed? sequence :sequence)
         (let ((size (vector-length sequence)))
           (if (holds? '> index size) +nil+ (chosen-element sequence index))))
        (t (generated-element sequence index))))

;; The form member-of(x,i,...), which is x<i,...> for a local x.
(defun family-member (_ family &rest scripts)
  (cond ((and (cdr scripts) (map? (untyped family)))
         (selected family (cons :vector scripts)))
        ((structure? family)
         (and (or (map? (untyped family)) (integers? scripts))
              (fold (u family) (script scripts) (selected u script))))
        ((and (variable? family) (not (dummy? family)))
         (apply-form (scripted-head family (length scripts)) scripts))))

;; (:scripted y y<i>) is a member of y while y holds an aggregate or a name, and otherwise the form.
(defun evaluate-scripted (e)
  (bind (_ name form) e
    (let ((u (plain (evaluate name))))
      (evaluate (if (or (structure? u) (variable? u)) `(member-of ,name ,@(cdr form)) form)))))

;; (:spread f(x<1>,...,x<n>)) has the elements of that sequence for its arguments, once it has any.
(defun evaluate-spread (e)
  (bind (_ (head . arguments)) e
    (match (attempt (evaluate (cons :seq arguments)))
      ((:vector . elements) :when elements
       (evaluate (cons head (collect (u elements) (list :value u)))))
      (_ (closed-text e)))))

(defun scripted-head (name count)
  (intern (apply #'concat `(,name "<*" ,@(collect (_ (interval 2 count)) ",*") ">"))))

;; U with COMPONENT at SELECTOR. A type is checked again, as by its coercion.
(defun with-component (u selector component)
  (match u
    ((:typed type inner . parameters)
     (with-type (with-component inner selector component) type parameters))
    ((:map . _)
     (map-from (cons (cons selector component)
                     (keep ((key . _) (map-pairs u)) (not (equal key selector))))))
    ((:vector . elements) :when (and (fixp selector) (> selector 0) (<= selector (length elements)))
     (replace-nth selector component u))
    (_ :when (variable? u) (with-component '(:map) selector component))
    (_ (refuse u " HAS NO PLACE " selector))))

(defun evaluate-group (e)
  (refuse "A SEQUENCE IS WRITTEN (/A,B/). " e " IS A GROUP OF STATEMENTS, AND HAS NO VALUE"))

(define-forms '((member-of family-member :scalar :arguments 2 :up-to 100)))

(define-operators
 '((:seq . evaluate-sequence) (:scripted . evaluate-scripted) (:map . evaluate-map)
   (:select . evaluate-selections) (:selections . evaluate-selections) (:string . identity)
   (:parallel . evaluate-group) (:spread . evaluate-spread)))
