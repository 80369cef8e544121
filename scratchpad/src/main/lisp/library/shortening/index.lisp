;;; The form simplify.
