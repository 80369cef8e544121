;;; How the values and the text of the 1974 language print.
;;; (:spelled piece...) is printed piece by piece, and a piece is a string or a tree.

(defun spelled (&rest pieces) (cons :spelled pieces))

;; It needs brackets wherever it is an operand.
(defun spelled-loosely (&rest pieces) (cons :spelled-loosely pieces))

(defun separated (separator parts)
  (cons :spelled (cdr (gather (part parts) (list separator part)))))

(defun notation-1974 (u)
  (match u
    ((:typed :set inner) (spelled "(." (contents inner) ".)"))
    ((:typed keyword inner . parameters)
     (spelled `(:type ,keyword ,@parameters) "(" inner ")"))
    (((or :seq :each :such-that) . _) (spelled "(/" (contents u) "/)"))
    ((:map . entries)
     (spelled "<"
              (separated ";" (collect ((_ selector u) entries) (entry-notation u (list selector))))
              ">"))
    ((:map-of . entries)
     (spelled "<" (separated ";" (collect ((_ e . selectors) entries) (entry-notation e selectors)))
              ">"))
    ((:map-each (_ selector e) . clauses)
     (spelled "<" (entry-notation e (list selector)) (clauses-notation clauses) ">"))
    ((:map-such pair test) (notation-1974 `(:map-each ,pair (:such ,test))))
    ((:spliced sequence) (spelled "(" (contents sequence) ")"))
    (((or :scripted :spread) . parts) (last-item parts))
    ((:several . parts) (separated "," parts))
    ((:string text) (spelled (concat "'" (keyword-text text) "'")))
    (((or :select :selections) whole . selectors)
     (separated "." (collect (part (cons whole selectors)) (list :operand part))))
    (('member-of family . scripts) (spelled (list :operand family) "<" (separated "," scripts) ">"))
    ((:call function _ . arguments) (spelled function "(" (separated "," arguments) ")"))
    ((:type keyword . parameters) (type-notation keyword parameters))
    ((:type-named name) (spelled "TYPE-" name))
    ((:category category type) (spelled (concat (keyword-text category) "-") type))
    ((:reduction (or '+ '*) e) (list :reduce (second u) e))
    ((:reduction operator e . dimension)
     (spelled (operator-spelling operator) (if dimension (concat "(/" (first dimension) "/)/") "/")
              (list :operand e)))
    ((:folded operator e . clauses) (folded-notation operator e clauses))
    (_ (command-notation u))))

(defun command-notation (e)
  (match e
    (((or :truth :as-type) inner . _) inner)
    ((:coerced _ inner) inner)
    ((:now inner) (spelled "%" (list :operand inner)))
    ((:all-of . tests) (or (conjunction-tree (remove 1 tests)) 'true))
    ((:member u range) (list :in u range))
    (((or :is :has-type) u pattern) (spelled-loosely u " IS " pattern))
    ((:choice . arms) (spelled "CASES: " (arms-notation arms)))
    ((:cases subject . arms) (spelled "CASES: " subject "; " (arms-notation arms)))
    (((or :commands :in-turn) . commands) (spelled "(" (separated "; " commands) ")"))
    ((:parallel . parts) (spelled "(" (separated "," parts) ")"))
    ((:qualified u qualifier) (spelled-loosely u " WHERE " qualifier))
    ((:repeated u . clauses) (spelled-loosely u (clauses-notation clauses)))
    ((:leave u) (spelled-loosely "RETURN " u))
    ((:shown-as shown u) (spelled-loosely shown " <- " u))
    ((head . parts) (spelled-loosely (concat (keyword-text head) " ") (separated "," parts)))))

(defun operator-spelling (operator)
  (match operator
    (:and "&")
    (:intersection "INTERSECT")
    (_ :when (not (keywordp operator)) (concat operator))
    (_ (if-let (pieces (declared-under :notations (type-head operator)))
         (apply #'concat (keep (piece pieces) (stringp piece)))
         (keyword-text operator)))))

(defun arms-notation (arms)
  (spelled "("
           (separated "; " (collect ((_ test u qualifier) arms)
                             (spelled test ": " (if qualifier (list :qualified u qualifier) u))))
           ")"))

(defun contents (sequence)
  (match sequence
    ((:each e . clauses) (spelled e (clauses-notation clauses)))
    ((:such-that element test) (spelled element " | " test))
    ((:sequence . items) (contents (sequence-listing items)))
    (((or :vector :seq :listing) . elements) (separated "," elements))
    (_ sequence)))

(defun entry-notation (component selectors)
  (if selectors
      (spelled (separated "," (collect (selector selectors) (within-angles selector))) ":"
               (within-angles component))
      (within-angles component)))

;; A condition is bracketed, or its relator would be taken for the closing angle.
(defun within-angles (u)
  (if (or (logical? (plain u)) (test? (unwrapped u)) (headed? u :truth)) (spelled "(" u ")") u))

(defun type-notation (keyword parameters)
  (cons :spelled (collect (character (cdr (explode keyword)))
                   (if (eq character '*)
                       (let ((parameter (first parameters)))
                         (setq parameters (rest parameters))
                         parameter)
                       (concat character)))))

(defun clauses-notation (clauses)
  (cons :spelled (collect ((kind . parts) clauses)
                   (match (cons kind parts)
                     ((:across only) (spelled " FOR " (iterator-notation only)))
                     ((:across . _) (spelled " FOR (" (iterators-notation parts) ")"))
                     ((:such test) (spelled " | " test))
                     ((_ test) (spelled (concat " " (keyword-text kind) " ") test))))))

(defun iterators-notation (iterators)
  (separated "," (collect (iterator iterators) (iterator-notation iterator))))

(defun iterator-notation (iterator)
  (match iterator
    ((:over name source) (spelled name " IN " source))
    ((:from name (_ below low) (_ above high))
     (spelled low (concat " " below " ") name (concat " " above " ") high))
    ((:declared name) name)))

(defun folded-notation (operator e clauses)
  (spelled (if (eq operator :intersection) "INTERSECT<" (concat (keyword-text operator) "<"))
           (iterators-notation (cdr (first clauses))) (clauses-notation (rest clauses)) ">"
           (list :operand e)))

(fill-table 'notation
            (collect (head '(:typed :seq :each :such-that :map :map-of :map-each :string :select
                             :selections member-of :call :type :type-named :category :reduction
                             :folded :truth :as-type :coerced :now :all-of :member :is :has-type
                             :choice :commands :in-turn :parallel :qualified :repeated :leave :let
                             :special :shown-as :cases :map-such :spliced :scripted
                             :spread :several))
              (cons head 'notation-1974)))

;;; What changes only while this is the language: sequences, new syntax, and the rules L <- R

(defun in-notation-1974 (tree) (with-syntax-1974 (with-display-rules tree)))

;; What a rule gives is not looked at again, but the parts that it was given are.
(defun with-display-rules (tree)
  (or (any ((shown pattern test) (rules-of :display-rules))
        (match (and (may-show? pattern tree)
                    (let ((*bindings* nil))
                      (attempt (outcome `(:and (:is (:value ,(simplified tree)) ,pattern) ,test)))))
          ((:true . bindings)
           (substitute (collect ((name value . _) bindings)
                         (let ((part (reply-tree value)))
                           (cons name (if (equal part tree) part (with-display-rules part)))))
                       (display-tree shown)))))
      (if (and (consp tree) (rules-of :display-rules))
          (cons (car tree) (collect (part (cdr tree)) (with-display-rules part)))
          tree)))

(defun may-show? (pattern tree)
  (if (atom pattern)
      (eq pattern tree)
      (and (headed? tree (if (headed? pattern :seq) :vector (car pattern)))
           (not (find-part (lambda (part) (or (stringp part) (headed? part :spelled))) tree)))))

(defun with-syntax-1974 (tree)
  (if (atom tree)
      tree
      (let ((head (car tree))
            (parts (collect (part (cdr tree)) (with-syntax-1974 part))))
        (cond ((memq head '(:vector :listing)) (spelled "(/" (separated "," parts) "/)"))
              ((and (eq head 'set) (headed? (first parts) :spelled)
                    (equal (second (first parts)) "(/"))
               (spelled "(." (third (first parts)) ".)"))
              ((in-own-syntax (declared-under :notations head) parts))
              (t (cons head parts))))))

;; PIECES are the words of a notation, with NIL for each operand and (separator) for each family.
(defun in-own-syntax (pieces operands)
  (and pieces
       (eq (length operands) (length (keep (piece pieces) (not (stringp piece)))))
       (let* ((open (not (and (stringp (first pieces)) (stringp (last-item pieces)))))
              (wordy (any (piece pieces) (and (stringp piece) (liter (car (explode piece))))))
              (infix (not (or (stringp (first pieces)) (stringp (last-item pieces))))))
         (cons (if (and open (or wordy infix)) :spelled-loosely :spelled)
               (cdr (separated (if (or wordy infix) " " "")
                               (collect (piece pieces)
                                 (if (stringp piece)
                                     piece
                                     (let ((operand (first operands)))
                                       (setq operands (rest operands))
                                       (cond (piece (family-notation (first piece) operand))
                                             (open (list :operand operand))
                                             (t operand)))))))))))

(defun family-notation (separator members)
  (match members
    ((:spelled opener (:spelled . parts) _) :when (equal opener "(/")
     (cons :spelled (collect (part parts)
                      (cond ((not (equal part ",")) part)
                            ((liter (car (explode separator))) (concat " " separator " "))
                            (t separator)))))
    (_ members)))

(defun typed-text-in-language (u)
  (linear-text (if (eq (language-year) 1974) (with-syntax-1974 (display-tree u))
                   (display-tree u))))

(refill-hook 'typed-text 'typed-text-in-language)
