;;; What may follow )META, in the notation of grammar.sexp. MetaReader takes these trees.

(meta ((:name (maybe :number) "=" (maybe meta-choice)) (:meta-replace $1 $2 $4))
      ((:name (maybe :number) "+" meta-choice) (:meta-insert $1 $2 $4))
      ((:name) (:meta-show $1)))

(meta-choice (((some meta-production "/")) $1))

(meta-production ((meta-items "." "out" meta-tree) ($1 $4)))

(meta-items ((meta-items meta-item) (@1 $2))
            ((meta-item) ($1)))

(meta-item ((:string) $1)
           ((:name) $1)
           (("." "id") (:meta-token name))
           (("." "number") (:meta-token number))
           (("." "string") (:meta-token string))
           (("." "open") (:meta-script open))
           (("." "close") (:meta-script close))
           (("." "less") (:meta-angle <))
           (("." "greater") (:meta-angle >))
           (("(" meta-items "/" "." "empty" ")") (:meta-maybe $2))
           (("$" "(" meta-item meta-item ")") (:meta-some $3 $4))
           (("¬" meta-item) (:meta-not $2)))

(meta-tree (("$" :number "...") (:meta-splice $2))
           (("$" :number) (:meta-value $2))
           (("(" (maybe meta-trees) ")") (:meta-list $2))
           ((":" :name) (:meta-keyword $2))
           (("." "true") *t*)
           ((:name) $1)
           ((:number) $1)
           ((meta-sign) $1))

(meta-trees ((meta-trees meta-tree) (@1 $2))
            ((meta-tree) ($1)))

(meta-sign (("+") +) (("-") -) (("*") *) (("/") /) (("**") **) (("//") //) (("=") =)
           (("<") <) ((">") >) (("<=") <=) ((">=") >=))
