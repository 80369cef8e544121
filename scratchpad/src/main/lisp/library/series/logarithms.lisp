;;; The inverse functions in terms of logarithms and of the three that are most usual.

(require "sp1/scratchpad/library/trigonometry/identities")

(defconstant +in-logarithms+
  (parsed-table '((arsinh "log(x+sqrt(x**2+1))") (arcosh "log(x+sqrt(x**2-1))")
                  (artanh "log((1+x)/(1-x))/2") (arcoth "log((x+1)/(x-1))/2")
                  (arsech "log(1/x+sqrt(1/x**2-1))") (arcsch "log(1/x+sqrt(1/x**2+1))")
                  (arccot "pi/2-arctan(x)") (arcsec "arccos(1/x)") (arccsc "arcsin(1/x)"))))

(defun in-logarithms (u) (written-by +in-logarithms+ u))
