;;; Definite integrals.

(autoload "sp1/scratchpad/library/definite/definite" '(definite-integral))
