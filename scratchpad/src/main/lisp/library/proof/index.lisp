;;; Proof by reduction to 1: propositional logic and linear relations, decided together.

(define-help "sp1/scratchpad/library/proof/help.txt")

(autoload "sp1/scratchpad/library/proof/proof" '(truth-by-cases))

(fill-hook 'proved-truth 'truth-by-cases)
