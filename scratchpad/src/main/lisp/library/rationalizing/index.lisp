;;; Substitutions that make an algebraic or trigonometric integrand rational.
