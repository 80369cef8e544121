;;; The input syntax of SCRATCHPAD/1, after Table I of the 1971 paper.
;;;
;;; Each entry is (part production...), and each production is (items tree). The first
;;; production that fits wins; one that starts with its own part extends what has been read.
;;; An item is a "token", a part, :name, :number, :string, (maybe item...), (some item "separator")
;;; or (not item). In a tree, $2 is the value of the second item and @2 splices it.
;;; "[" and "]" stand for < and > where they enclose scripts.

;;; Commands

(sentence ((extension) $1)
          ((command) $1))

(command (((maybe mode) (some clause ",")) (:command $1 @2)))

(mode ((order-relator ")") $1))

(clause ((assertion "&" (some assertion "&")) (:assert (:and $1 @3)))
        ((statement (not "&") (not "or")) $1)
        ((qualified) $1))

(statement (("go" (maybe "to") integer (maybe "if" boolean)) (:go $3 $4))
           (("return" qualified) (:return $2))
           ((variable "," (some variable ",") "in" expression) (:assert (:in (:vector $1 @3) $5)))
           ((variable "," (some variable ",") type-word) (:assert ($4 (:vector $1 @3))))
           (("local" (some variable ",")) (:assert (:local (:vector @2))))
           ((alternatives) $1)
           ((qualified) $1))

;; b=m if c else a=m carries out one statement or the other.
(alternatives ((algebraic "=" algebraic "if" boolean "else" alternatives)
               (:assert (:if $5 (:assert (= $1 $3)) $7)))
              ((assertion) $1))

(assertion ((algebraic relator assertion) (:assert ($2 $1 $3)))
           ((algebraic relator expression) (:assert ($2 $1 $3)))
           ((algebraic "=" (not "&")) (:assert (= $1 :nothing)))
           ((algebraic type-word) (:assert ($2 $1))))

;; What follows WHERE. Its right side stops at the next WHERE, so that clauses group to the left.
(proviso ((algebraic relator conditional) ($2 $1 $3))
         ((algebraic "=") (= $1 :nothing))
         ((algebraic type-word) ($2 $1))
         ((primary) $1))

(relator (("=") =)
         (("in") :in)
         ((order-relator) $1))

(order-relator (("<=") <=) ((">=") >=) (("<") <) ((">") >))

(type-word (("integer") :integer) (("constant") :constant) (("local") :local))

;;; Boolean expressions

(qualified ((qualified "where" proviso) (:where $1 $3))
           ((boolean) $1))

(boolean ((boolean "or" conjunct) (:or $1 $3))
         ((conjunct) $1))

(conjunct ((conjunct "&" negation) (:and $1 $3))
          ((negation) $1))

(negation (("¬" negation) (:not $2))
          ((relation) $1))

(relation ((expression relator conditional) ($2 $1 $3))
          ((expression "¬" "=" conditional) (:not (= $1 $4)))
          ((expression type-word) ($2 $1))
          ((expression) $1))

;;; Expressions

(expression ((expression "where" proviso) (:where $1 $3))
            ((conditional) $1))

(conditional ((algebraic "if" boolean "else" conditional) (:if $3 $1 $5))
             ((algebraic "if" boolean) (:if $3 $1))
             ((algebraic) $1))

(algebraic ((algebraic "+" addend) (+ $1 $3))
           ((algebraic "-" addend) (+ $1 (- $3)))
           ((signed-term) $1))

(addend (("...") :dots)
        ((signed-term) $1))

(signed-term ((term) $1)
             (("-" signed-term) (- $2))
             (("+" signed-term) $2))

(term ((term "*" "...") (* $1 :dots))
      ((term "*" signed-factor) (* $1 $3))
      ((term "/" signed-factor) (/ $1 $3))
      ((term "//" signed-factor) (// $1 $3))
      ((factor) $1))

(signed-factor ((factor) $1)
               (("-" signed-factor) (- $2))
               (("+" signed-factor) $2))

(factor ((primary "**" signed-factor) (** $1 $3))
        ((primary) $1))

(primary ((primary "[" (some qualified ",") "]") (:element $1 @3))
         ((operator-form) $1)
         (("begin" (some block-command ";") (maybe ";") "end") (:block @2))
         ((primitive) $1)
         (("(" qualified ")") (:group $2))
         (("'" qualified "'") (:quote $2))
         (((not (not reducer)) reducer primary) (:reduce $2 $3)))

;; Looked for as a whole, so that a stray * is itself the offending character.
(reducer (("+" "/") +) (("*" "/") *))

(block-command (((not "end") command) $2))

(operator-form
 (("df" "[" (some designator ",") (maybe ";" (some algebraic ",")) "]" signed-term)
  (:derivative $6 $3 $4))
 (("int" "[" designator "]" signed-term) (:int $3 $5))
 (("int" "[" designator "=" algebraic ";" algebraic "]" signed-term) (:int $3 $5 $7 $9))
 ((big-operator "[" variable "]" signed-term) ($1 $3 $5))
 ((big-operator "[" variable "in" algebraic "]" signed-term) (:where ($1 $3 $7) (:in $3 $5)))
 ((big-operator "[" variable "=" algebraic ";" algebraic "]" signed-term) ($1 $3 $5 $7 $9)))

(big-operator (("sum") :sum) (("prod") :prod))

;;; Primitives

(primitive ((form) $1)
           ((set) $1)
           ((vector) $1)
           ((svar) $1))

(designator ((form) $1)
            ((variable) $1))

(form (((not operator-word) variable "[" (not "]") (some script ";") "]" (maybe arguments))
       (:form $2 $5 $7))
      ((variable arguments) (:form $1 () $2)))

(operator-word ((big-operator) $1) (("df") :df) (("int") :int))

(script (((maybe (some qualified ","))) $1))

(arguments (("(" (some qualified ",") ")") $2))

(set (("(" variable "|" boolean ")") (:set $2 $4)))

(vector (("(" qualified "for" variable "in" algebraic (maybe "|" boolean) ")") (:for $2 $4 $6 $7))
        (("(" element "," (some later-element ",") (maybe "...") ")") (:elements ($2 @4) $5))
        (("(" indexed-element ")") (:elements ($2) ())))

(element ((indexed-element) $1)
         ((qualified) $1))

(later-element (("...") :dots)
               ((element) $1))

(indexed-element ((algebraic ":" qualified) (:at $1 $3))
                 ((algebraic ":") (:at $1 :unspecified)))

(svar ((integer) $1)
      ((variable) $1))

(integer ((:number) $1))

(variable (((not reserved-word) :name) $2))

(reserved-word (("if") $1) (("else") $1) (("where") $1) (("in") $1) (("or") $1))

;;; Syntax extension commands

(extension
 ((:string "=" (maybe :string) (maybe "," (some declaration ","))) (:extend $1 $3 $4 ()))
 ((:string "<" "-" ">" (maybe :string) (maybe "," (some declaration ",")))
  (:extend $1 $5 $6 :prints)))

(declaration (("(" (some :name ",") ")" part-of-speech) ($4 @2))
             (((some :name ",") part-of-speech) ($2 @1)))

(part-of-speech
 (("integer") integer) (("variable") variable) (("svar") svar) (("form") form)
 (("vector") vector) (("set") set) (("primitive") primitive)
 (("operator" (maybe "-") "form") operator-form) (("primary") primary) (("factor") factor)
 (("term") term) (("signed" "term") signed-term) (("algebraic" (maybe "expression")) algebraic)
 (("conditional" (maybe "expression")) conditional) (("expression") expression)
 (("relation") relation) (("negation") negation) (("conjunct") conjunct)
 (("boolean" (maybe "expression")) boolean) (("statement") statement))
