;;; The elementary functions, one to a row. Whatever must know them all asks this table.
;;;
;;; A row is a name and then columns, most of them formulas in the argument x. A column that does
;;; not apply is left out.
;;;
;;;   :names       Its other names.
;;;   :at-zero     Its value at 0. Without one it is undefined there.
;;;   :derivative  At any x, unless there is the next column.
;;;   :slope-sign  With this column, :derivative is for a real x, and takes the sign of this.
;;;   :symmetry    Its value at -x, in terms of its value y at x.
;;;   :singular    Is 0 just at its poles and at the real x where it is undefined.
;;;   :real        At a real x where it is defined, it is real just where this is not negative.
;;;                Without this column it is real at all such x.
;;;   :cut         Its branch cuts are the complex x at which this is real and negative. Without
;;;                this column it has one value, and is continuous but for its poles.
;;;   :inverse     The arguments at which it is y, apart from a period if it is :periodic.
;;;   :omits       Is 0 at a y that it never takes, though the inverse seems to give one.
;;;   :in-sines, :in-exponentials, :in-logarithms
;;;                Its value in simpler functions. The last stops at arcsin, arccos and arctan.
;;;   :principal   Its value at any complex x, even on a cut, if the three above do not give that.
;;;                Where there is such a column, :in-logarithms holds only where it is real.
;;;   :exponential The value of e to its power, where that is algebraic.

;; The rows as (name (column . value) ...), with their formulas parsed by the build.
(defmacro function-rows (&rest rows)
  `',(collect ((name . columns) rows) (cons name (parsed-columns columns))))

(defun parsed-columns (columns)
  (match columns
    ((column value . others)
     (cons (cons column (cond ((stringp value) (parse-expression value))
                              ((consp value) (first (parsed-rows (list value))))
                              (t value)))
           (parsed-columns others)))))

(defconstant +elementary-functions+
  (function-rows
   (log :names (ln) :derivative "1/x" :singular "x" :real "x" :cut "x" :inverse ("e**y")
        :exponential "x")
   (sin :at-zero 0 :derivative "cos(x)" :symmetry "-y" :inverse ("arcsin(y)" "pi-arcsin(y)")
        :periodic t :principal "(e**(i*x)-e**(-i*x))/(2*i)")
   (cos :at-zero 1 :derivative "-sin(x)" :symmetry "y" :inverse ("arccos(y)" "-arccos(y)")
        :periodic t :principal "(e**(i*x)+e**(-i*x))/2")
   (tan :at-zero 0 :derivative "sec(x)**2" :symmetry "-y" :singular "cos(x)"
        :inverse ("arctan(y)") :periodic t :omits "1+y**2" :in-sines "sin(x)/cos(x)")
   (cot :names (ctn) :derivative "-csc(x)**2" :symmetry "-y" :singular "sin(x)"
        :inverse ("pi/2-arctan(y)") :periodic t :omits "1+y**2" :in-sines "cos(x)/sin(x)")
   (sec :at-zero 1 :derivative "sec(x)*tan(x)" :symmetry "y" :singular "cos(x)"
        :in-sines "1/cos(x)")
   (csc :names (cosec) :derivative "-csc(x)*cot(x)" :symmetry "-y" :singular "sin(x)"
        :in-sines "1/sin(x)")
   (arcsin :names (asin) :at-zero 0 :derivative "1/sqrt(1-x**2)" :symmetry "-y"
           :real "1-x**2" :cut "1-x**2" :inverse ("sin(y)")
           :principal "2*arctan(x/(1+sqrt(1-x**2)))")
   (arccos :names (acos) :at-zero "pi/2" :derivative "-1/sqrt(1-x**2)" :symmetry "pi-y"
           :real "1-x**2" :cut "1-x**2" :inverse ("cos(y)") :principal "pi/2-arcsin(x)")
   (arctan :names (atan) :at-zero 0 :derivative "1/(1+x**2)" :symmetry "-y" :cut "1+x**2"
           :inverse ("tan(y)") :omits "cos(y)" :principal "i*(log(1-i*x)-log(1+i*x))/2")
   (arccot :names (arcctn) :at-zero "pi/2" :derivative "-1/(1+x**2)" :symmetry "pi-y"
           :cut "1+x**2" :inverse ("cot(y)") :omits "sin(y)" :in-logarithms "pi/2-arctan(x)")
   (arcsec :derivative "1/(absval(x)*sqrt(x**2-1))" :slope-sign 1 :symmetry "pi-y" :singular "x"
           :real "x**2-1" :cut "1-1/x**2" :inverse ("sec(y)") :omits "cos(y)"
           :in-logarithms "arccos(1/x)")
   (arccsc :names (arccosec) :derivative "-1/(absval(x)*sqrt(x**2-1))" :slope-sign 1 :symmetry "-y"
           :singular "x" :real "x**2-1" :cut "1-1/x**2" :inverse ("csc(y)") :omits "sin(y)"
           :in-logarithms "arcsin(1/x)")
   (sinh :at-zero 0 :derivative "cosh(x)" :symmetry "-y" :inverse ("arsinh(y)") :periodic t
         :in-exponentials "(e**x-e**-x)/2")
   (cosh :at-zero 1 :derivative "sinh(x)" :symmetry "y" :inverse ("arcosh(y)" "-arcosh(y)")
         :periodic t :in-exponentials "(e**x+e**-x)/2")
   (tanh :at-zero 0 :derivative "sech(x)**2" :symmetry "-y" :singular "cosh(x)"
         :inverse ("artanh(y)") :periodic t :omits "1-y**2" :in-sines "sinh(x)/cosh(x)"
         :in-exponentials "(e**x-e**-x)/(e**x+e**-x)")
   (coth :derivative "-csch(x)**2" :symmetry "-y" :singular "sinh(x)"
         :in-sines "cosh(x)/sinh(x)" :in-exponentials "(e**x+e**-x)/(e**x-e**-x)")
   (sech :at-zero 1 :derivative "-sech(x)*tanh(x)" :symmetry "y" :singular "cosh(x)"
         :in-sines "1/cosh(x)" :in-exponentials "2/(e**x+e**-x)")
   (csch :names (cosech) :derivative "-csch(x)*coth(x)" :symmetry "-y" :singular "sinh(x)"
         :in-sines "1/sinh(x)" :in-exponentials "2/(e**x-e**-x)")
   (arsinh :names (arcsinh) :at-zero 0 :derivative "1/sqrt(x**2+1)" :symmetry "-y"
           :cut "1+x**2" :inverse ("sinh(y)") :in-logarithms "log(x+sqrt(x**2+1))"
           :exponential "x+sqrt(x**2+1)")
   (arcosh :names (arccosh) :derivative "1/sqrt(x**2-1)" :slope-sign "x+1" :real "x-1" :cut "x-1"
           :inverse ("cosh(y)") :in-logarithms "log(x+sqrt(x**2-1))"
           :principal "log(x+sqrt(x+1)*sqrt(x-1))" :exponential "x+sqrt(x+1)*sqrt(x-1)")
   (artanh :names (arctanh) :at-zero 0 :derivative "1/(1-x**2)" :symmetry "-y"
           :singular "1-x**2" :real "1-x**2" :cut "1-x**2" :inverse ("tanh(y)")
           :in-logarithms "log((1+x)/(1-x))/2" :principal "(log(1+x)-log(1-x))/2"
           :exponential "sqrt(1+x)/sqrt(1-x)")
   (arcoth :names (arccoth) :derivative "1/(1-x**2)" :symmetry "-y" :singular "x-x**3"
           :real "x**2-1" :cut "1-1/x**2" :inverse ("coth(y)") :omits "y"
           :in-logarithms "log((x+1)/(x-1))/2" :principal "artanh(1/x)")
   (arsech :names (arcsech) :derivative "-1/(x*sqrt(1-x**2))" :slope-sign "x+1" :singular "x"
           :real "x-x**2" :cut "1/x-1" :inverse ("sech(y)") :in-logarithms "log(1/x+sqrt(1/x**2-1))"
           :principal "arcosh(1/x)")
   (arcsch :names (arccsch arcosech) :derivative "-1/(absval(x)*sqrt(1+x**2))" :symmetry "-y"
           :slope-sign 1 :singular "x" :cut "1+1/x**2" :inverse ("csch(y)") :omits "y"
           :in-logarithms "log(1/x+sqrt(1/x**2+1))")
   (erf :at-zero 0 :derivative "2*e**(-x**2)/sqrt(pi)" :symmetry "-y")
   (exp :at-zero 1)
   (absval :at-zero 0 :derivative "x/absval(x)" :slope-sign 1)))

(fill-table 'elementary +elementary-functions+)

;; What the row of the function NAME has in a COLUMN, or NIL.
(defun function-entry (name column) (cdr (assq column (get name 'elementary))))

;; The value of that formula at X, or NIL.
(defun function-entry-at (name column x)
  (when-let ((e (function-entry name column))) (formula-value e (list (cons 'x x)))))

;; A list of (name entry) for the functions that have the COLUMN.
(defun function-column (column)
  (gather ((name . _) +elementary-functions+)
    (when-let ((entry (function-entry name column))) (list (list name entry)))))

;; The formula for the derivative of the function NAME that is right at X, or NIL if none is. Where
;; that cannot be told, it is the formula for real values.
(defun derivative-formula (name x)
  (let ((usual (function-entry name :derivative))
        (sign (function-entry-at name :slope-sign x)))
    (cond ((null sign) usual)
          ((eq (reality x) :unreal) nil)
          ((known-negative? sign) (list '- usual))
          (t usual))))

;; Names what those formulas take for granted in the derivative of U with respect to VARIABLE.
(defun guess-real-slopes (u variable)
  (each ((name x) (all-parts (lambda (part) (and (consp part) (get (car part) 'elementary))) u))
    (when-let ((sign (and (not (free-of? x variable)) (function-entry-at name :slope-sign x))))
      (cond ((eq (reality x) :unknown) (guess x " is real"))
            ((and (known-real? x) (consp (settle '>= sign 0))) (guess (list '>= sign 0)))))))

;; Whether the function NAME is :real or :unreal at the real X, where it is defined; or :unknown.
(defun reality-at (name x)
  (let ((possible (signs (or (function-entry-at name :real x) 1))))
    (cond ((not (memq -1 possible)) :real)
          ((equal possible '(-1)) :unreal)
          (t :unknown))))

(fill-hook 'function-reality 'reality-at)
