;;; The input syntax of the 1974 language, in the notation of grammar.sexp. The paper gives no
;;; keyboard form, so the spellings are ours.
;;;
;;; Each operator is (left-precedence (item...) right-precedence tree), with NIL for a side that
;;; has no operand. They make the parts ABOVE-N, which hold only operators that bind above N.
;;; (angle "<") fits a < whether or not it might open scripts.

(operators
 (200 ("or") 201 (:truth (:or $1 $3)))
 (300 (conjunction) 301 (:truth (:and $1 $3)))
 (nil ("¬") 350 (:truth (:not $2)))
 (nil ("not") 350 (:truth (:not $2)))
 (400 ((maybe "is") "not" type-test) nil (:truth (:not (:has-type $1 $4))))
 (400 ((maybe "is") type-test) nil (:truth (:has-type $1 $3)))
 (400 ("is" "not") 401 (:truth (:not (:is $1 $4))))
 (400 ("not" "in") 401 (:truth (:not (:member $1 $4))))
 (400 ("¬=") 401 (:truth (:not (= $1 $3))))
 (400 ("=") 401 (= $1 $3))
 (400 (relator) 401 (:truth ($2 $1 $3)))
 (400 ("subset") 401 (subset $1 $3))
 (600 ("union") 601 (union $1 $3))
 (650 ("intersect") 651 (intersection $1 $3))
 (700 ("+") 701 (+ $1 $3))
 (700 ("-") 701 (+ $1 (- $3)))
 (nil (infix-sign "(/" :number "/)" "/") 900 (:reduction $1 $6 $3))
 (nil (reducer) 900 (:reduction $1 $2))
 (nil (reducing-word (not (not bare-operand))) 900 (:reduction $1 $3))
 (nil ("-") 750 (- $2))
 (nil ("+") 750 $2)
 (800 ("*") 801 (* $1 $3))
 (800 ("/") 801 (/ $1 $3))
 (800 ("//") 801 (// $1 $3))
 (901 ("**") 900 (** $1 $3))
 (nil ("%") 1000 (:now $2)))

(conjunction (("&") $1) (("and") $1))

(relator ((order-relator) $1) (("in") :member) (("is") :is))

(order-relator ((upward) $1) (((angle ">") "=") >=) (((angle ">")) >))

(upward (((angle "<") "=") <=) (((angle "<")) <))

;; An operator that is a form goes by the keyword of that form. SYNTAX adds the user's.
(infix-sign (("+") +) (("-") -) (("*") *) (("/") /) (("//") //) (("**") **) (("or") :or)
            ((conjunction) :and) (("=") =) ((order-relator) $1) (("union") :union)
            (("intersect") :intersection) (("subset") :subset))

(reducer ((infix-sign "/") $1) (("//") /))

(reducing-word (("sum") +) (("prod") *))

;; What can follow SUM only as its operand, so that SUM is still free to be a name.
(bare-operand (("(/") $1) (("(.") $1) (((not after-operand) variable) $2))

;; SYNTAX adds the user's suffix operators.
(after-operand ((infix-sign) $1) ((type-test) $1) (("do") $1) (("such") $1))

;;; Commands

(sentence (("syntax" operator-kind "-" "op" ":" strings precedences) (:operators $2 $6 $7))
          (("syntax" :name ":" :string (maybe meaning) (maybe dummies)) (:syntax $2 $4 $5 $6))
          (("type" (some :name "-") "is" expression) (:new-type $2 $4))
          ((command) $1))

(operator-kind (("infix") infix) (("prefix") prefix) (("suffix") suffix))

(strings (("(" (some :string ",") ")") $2)
         ((:string) ($1)))

(precedences ((:number :number) ($1 $2))
             ((:number) ($1)))

(meaning (("->" statement) (-> $2))
         (("<->" statement) (<-> $2)))

;; Within the string, where no declarations can follow, the meaning may be a whole command.
(quoted-meaning (("->" command) (-> $2))
                (("<->" command) (<-> $2)))

(dummies (((maybe "where") "(" (some dummy-group separator) ")") $3))

(dummy-group (("(" (some dummy ",") ")" :name (maybe dummy-bounds)) ($4 @2))
             (((some dummy ",") :name (maybe dummy-bounds)) ($2 @1)))

;; A family, such as s<i>, is the list of its name.
(dummy ((:name "[" :name "]") ($1))
       ((:name) $1))

(dummy-bounds (((maybe "where") "(" (some conditional separator) ")") $3))

(separator ((",") $1) ((";") $1))

(command ((command "where" qualifier) (:qualified $1 $3))
         ((command clauses) (:repeated $1 @2))
         (("order" (not after-operand) (some variable ",") end-of-command) (= order (:seq @3)))
         (("order" "(/" elements "/)") (= order $3))
         (("return" expression) (:leave $2))
         (("special" (some variable ",")) (:special @2))
         (("repeat" command) $2)
         ((clauses "do" command) (:repeated $3 @1))
         ((clauses "repeat" command) (:repeated $3 @1))
         ((statement "," (some statement ",")) (:parallel $1 @3))
         ((statement) $1)
         (("let" (some statement ",")) (:let @2)))

(statement ((above-401 "=" replacement (not conjunction) (not "or")) (= $1 $3))
           ((above-401 "=" (not (not test-start)) conditional) (= $1 $4))
           ((above-401 "=" end-of-command) (= $1 :nothing))
           ((above-401 "->" replacement) (= $1 $3))
           ((above-401 "<-" replacement) (:shown-as $1 $3))
           ((above-401 "<->" replacement) (:in-turn (= $1 $3) (:shown-as $1 $3)))
           ((conditional) $1))

;; A right side that starts as a test takes in the & and OR that follow. x=1 & y=2 is itself a test.
(test-start (("(" test-start) ()) (("¬") ()) (("not") ())
            ((above-401 relator) ()) ((above-401 "=") ()) ((above-401 "¬=") ())
            ((above-401 "not") ()) ((above-401 type-test) ()))

(end-of-command (((not (not closer))) ()))

(closer ((separator) $1) ((")") $1) (("where") $1) (("end") $1) ((:end) $1))

(replacement ((above-401 "=" replacement) (= $1 $3))
             ((above-301 "if" above-0 "else" replacement) (:choice (:arm $3 $1) (:arm 1 $5)))
             ((above-301 "if" above-0) (:choice (:arm $3 $1)))
             ((above-301) $1))

(qualifier (("(" (some command ";") ")" (not relator) (not "=") (not type-test)) (:commands @2))
           ((statement) $1))

;;; Iteration

(clauses ((clauses clause) (@1 $2))
         (((not "|") (not "such") clause) ($3)))

(clause (("for" "(" (some iterator ",") ")") (:across @3))
        (("for" iterator) (:across $2))
        ((such-that above-0) (:such $2))
        (("while" above-0) (:while $2))
        (("until" above-0) (:until $2))
        (("unless" above-0) (:such (:not $2))))

(such-that (("|") $1) (("such" "that") $1))

(iterator ((target "in" above-401) (:over $1 $3))
          ((bound variable upward above-401) (:from $2 $1 (:bound $3 $4)))
          ((bound variable) (:from $2 $1 (:bound <= inf))))

(bound ((above-401 upward) (:bound $2 $1)))

(target ((variable) $1)
        (("(/" (some target ",") "/)") (:seq @2)))

;;; Expressions

(expression ((expression "where" qualifier) (:qualified $1 $3))
            ((conditional) $1))

(conditional ((above-0 "if" above-0 "else" conditional)
              (:choice (:arm $3 $1) (:arm 1 $5)))
             ((above-0 "if" above-0) (:choice (:arm $3 $1)))
             ((above-0) $1))

(primary ((primary "." selector) (:select $1 $3))
         ((primary "[" (some above-401 ",") "]") (:selections $1 @3))
         (("if" above-0 "then" branch "else" branch) (:choice (:arm $2 $4) (:arm 1 $6)))
         (("if" above-0 "then" branch) (:choice (:arm $2 $4)))
         (("cases" ":" arms) (:choice @3))
         (("cases" ":" conditional ";" arms) (:cases $3 @5))
         (("begin" (some command ";") (maybe ";") "end") (:commands @2))
         ((operator-form) $1)
         (("delta" "[" above-401 "=" above-401 "]") (:choice (:arm (= $3 $5) 1) (:arm 1 0)))
         (("max" aggregate) (max $2))
         (("min" aggregate) (min $2))
         ((primitive) $1))

(branch (("return" conditional) (:leave $2))
        ((conditional) $1))

(arms (("(" (some arm ";") (maybe ";") ")") $2))

(arm ((above-0 ":" branch "where" qualifier "where" qualifier) (:arm $1 $3 (:commands $7 $5)))
     ((above-0 ":" branch "where" qualifier) (:arm $1 $3 $5))
     ((above-0 ":" branch) (:arm $1 $3)))

(selector (("(" expression ")") (:group $2))
          ((aggregate) $1)
          ((:number) $1)
          ((:string) (:string $1))
          ((variable) $1))

(operator-form
 (("df" "[" (some designator ",") (maybe ";" (some above-401 ",")) (angle ">") above-750)
  (:derivative $6 $3 $4))
 (("int" "[" designator (angle ">") above-750) (:int $3 $5))
 (("int" "[" designator "=" above-401 ";" above-401 (angle ">") above-750) (:int $3 $5 $7 $9))
 ((big-operator "[" range (angle ">") above-750) (:folded $1 $5 @3)))

(big-operator (("sum") :sum) (("prod") :prod) (("all") :all) (("some") :some)
              (("union") :union) (("intersect") :intersection) (("min") :min) (("max") :max))

(range ((variable "=" above-401 ";" above-401)
        ((:across (:from $1 (:bound <= $3) (:bound <= $5)))))
       ((iterators) $1)
       ((variable) ((:across (:declared $1)))))

(iterators ((iterators such-that script-filter) (@1 (:such $3)))
           ((iterators "while" script-filter) (@1 (:while $3)))
           ((iterators "until" script-filter) (@1 (:until $3)))
           ((iterators "unless" script-filter) (@1 (:such (:not $3))))
           ((iterators "for" iterator) (@1 (:across $3)))
           (((some iterator ",")) ((:across @1))))

(script-filter ((script-tests "or" script-filter) (:or $1 $3))
               ((script-tests) $1))

(script-tests ((script-test conjunction script-tests) (:and $1 $3))
              ((script-test) $1))

;; A > is a relator only if the scripts go on after its operand. In i<5>(e) there is no form i<5>.
(script-test (("¬" script-test) (:not $2))
             (("not" script-test) (:not $2))
             (((not last-test) above-401 order-relator above-401 (not (not script-test-end)))
              ($3 $2 $4))
             ((filter (not (not script-test-end))) $1)
             ((variable upward above-401) ($2 $1 $3)))

(last-test ((form test-closer) ()) (("(" expression ")" test-closer) ()))

(test-closer (((angle ">") (not :number) (not "=")) ()))

(script-test-end (((angle ">")) ()) ((conjunction) ()) (("or") ()) (("|") ()) (("while") ())
                 (("until") ()) (("unless") ()))

;; Within scripts a relation must not take their closing bracket for its relator.
(filter ((above-401 "¬=" above-401) (:not (= $1 $3)))
        ((above-401 "=" above-401) (= $1 $3))
        ((above-401 upward above-401) ($2 $1 $3))
        ((above-401 "in" above-401) (:member $1 $3))
        ((above-401 "not" "in" above-401) (:not (:member $1 $4)))
        ((above-401 type-test) (:has-type $1 $2))
        ((above-401) $1))

;;; Primitives

(primitive (("type" "-" variable) (:type-named $3))
           ((form) $1)
           ((aggregate) $1)
           (("(" expression ")") (:group $2))
           (("(" conditional "," (some conditional ",") ")") (:parallel $2 @4))
           (("(" (some command ";") ")") (:commands @2))
           (((angle "<") map-contents (angle ">")) $2)
           ((:number) $1)
           ((:string) (:string $1))
           (("...") :dots)
           ((variable) $1))

(designator ((form) $1)
            ((variable) $1))

(form ((variable "[" (not "]") (some script ";") "]" (maybe arguments)) (:form $1 $4 $6))
      ((variable arguments) (:form $1 () $2)))

(script (((maybe (some above-401 ","))) $1))

(arguments (("(" (some expression ",") ")") $2))

(aggregate (("(/" elements "/)") $2)
           (("(." elements ".)") (set $2)))

(elements ((description) $1)
          ((expression "," (some expression ",") clauses) (:each (:several $1 @3) @4))
          (((maybe (some element ","))) (:seq @1)))

(description ((variable "in" above-401 such-that above-0)
              (:each $1 (:across (:over $1 $3)) (:such $5)))
             ((bound variable upward above-401 such-that above-0)
              (:each $2 (:across (:from $2 $1 (:bound $3 $4))) (:such $6)))
             ((expression clauses) (:each $1 @2))
             ((expression such-that above-0) (:such-that $1 $3)))

(element (("(" description ")") (:spliced $2))
         ((expression) $1))

(map-contents ((above-401 ":" above-401 map-clauses) (:map-each (:seq $1 $3) @4))
              ((above-401 ":" above-401 "|" map-filter) (:map-such (:seq $1 $3) $5))
              (((maybe (some map-entry separator))) (:map-of @1)))

(map-filter ((map-test conjunction map-filter) (:and $1 $3))
            ((map-test) $1))

;; A > is a relator only if the map goes on after its operand.
(map-test ((above-401 order-relator above-401 (not (not map-test-end))) ($2 $1 $3))
          ((filter) $1))

(map-test-end (((angle ">")) ()) ((conjunction) ()) (("for") ()) (("|") ()))

(map-clauses ((map-clauses "|" map-filter) (@1 (:such $3)))
             ((map-clauses "for" iterator) (@1 (:across $3)))
             (("for" "(" (some iterator ",") ")") ((:across @3)))
             (("for" iterator) ((:across $2))))

(map-entry (((some above-401 ",") ":" above-401) (:entry $3 @1))
           ((above-401) (:entry $1)))

(variable (((not reserved-word) :name) $2))

(reserved-word (("if") $1) (("then") $1) (("else") $1) (("where") $1) (("in") $1) (("is") $1)
               (("not") $1) (("or") $1) (("and") $1) (("for") $1) (("while") $1) (("until") $1)
               (("unless") $1) (("let") $1) (("return") $1) (("begin") $1) (("end") $1)
               ((big-operator "[" :name "in") $1))

;;; Types

(type-test ((type-name (not arguments)) $1))

(type-name (("type" "-" variable) (:type-named $3))
           ((category "-" "sequence") (:type $1))
           ((category "-" "set") (:category $1 (:type :set)))
           ((category "-" type-name) (:category $1 $3))
           ((type-word) (:type $1)))

(category (("explicit") :explicit) (("implicit") :implicit) (("enumerated") :enumerated)
          (("virtual") :virtual) (("predicate") :predicate))

(type-word (("integer") :integer) (("real") :real) (("ran") :ran) (("poly") :poly) (("raf") :raf)
           (("scalar") :scalar) (("constant") :constant) (("identifier") :identifier)
           (("form") :form) (("string") :string) (("sequence") :sequence) (("map") :map)
           (("expression") :expression) (("arbitrary") :arbitrary) (("literal") :literal))

(type-parameter (("integer") integer) (("real") real) (("ran") ran) (("poly") poly) (("raf") raf)
                (("scalar") scalar) (("arbitrary") arbitrary))
