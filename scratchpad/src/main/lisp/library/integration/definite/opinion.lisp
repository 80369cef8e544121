;;; A second opinion on a definite integral, from quadrature.
;;; Parameters take sample values within their ranges.

(require "sp1/scratchpad/library/integration/definite/quadrature")
(require "sp1/scratchpad/library/integration/strategy")

(defconstant +most-trials+ 6)

(defun complex? (u) (mentions? u (square-root -1)))

;; A list of a sample at which quadrature shows that VALUE is not the integral of U, or NIL. ENDS
;; are the limits, with the known breaks between them. A sample at which the value of a real
;; integral is not real lies outside the range of that formula, as does one that fails the
;; CONDITIONS.
(defun refutation (value u x ends conditions)
  (any (point (parameter-points (list :all u value) x ends conditions))
    (when-let ((panels (panels-at point u x ends)))
      (and (or (null point) (complex? u) (attempt (approximate-value value point 64)))
           (if (resolved? panels) (differs? value point panels)
               (hidden-pole? panels ends point))
           (list point)))))

;; Whether quadrature settles on a value for the integral, at some values of the parameters.
(defun seems-convergent? (u x low high)
  (any (point (parameter-points u x (list low high) nil))
    (when-let ((panels (panels-at point u x (list low high))))
      (< (quadrature-doubt panels) (* 0.001 (total-of #'panel-size panels))))))

(defun differs? (value point panels)
  (when-let ((claimed (float-value value point)))
    (> (z-distance claimed (quadrature-value panels))
       (+ (* 1.0e-6 (total-of #'panel-size panels)) (* 10.0 (quadrature-doubt panels)) 1.0e-250))))

;; Splitting has closed in on a point that is no known break, and the doubt is still there.
(defun hidden-pole? (panels ends point)
  (bind (low high _ _ error _) (first panels)
    (and low high
         (not (negligible? (* 0.01 error) panels))
         (all (end (collect (end ends) (float-end end point)))
           (or (null end) (> (abs (- low end)) (* 1000.0 (abs (- high low))))))
         (< (abs (- high low)) (* 1.0e-7 (+ 1.0 (abs low)))))))

;; NIL if the integrand or an end has no numerical value at POINT. Where a real integrand is made
;; complex by the sample, the sample lies outside the problem.
(defun panels-at (point u x ends)
  (when-let ((f (and (all (end ends) (or (infinite? end) (real-float? (float-value end point))))
                     (all (unknown (remove x (independent-unknowns u))) (assq unknown point))
                     (not (find-part #'tabulated? u))
                     (float-function u x point)))
             (panels (float-or-nil
                      (lambda () (quadrature f (collect (end ends) (float-end end point)))))))
    (and (or (null point) (complex? u) (real-float? (quadrature-value panels))) panels)))

(defun tabulated? (u) (and (consp u) (get (car u) 'numerical-value)))
(defun real-float? (z) (and z (<= (abs (cdr z)) (* 1.0e-9 (abs (car z))))))
(defun float-end (end point) (and (not (infinite? end)) (car (float-value end point))))

(defun float-value (u point)
  (when-let ((z (attempt (complex-value u point 56))))
    (float-or-nil (lambda () (cons (to-float (car z)) (to-float (cdr z)))))))

;;; Parameters

;; Lists of (parameter . number) that meet the asserted ranges and the CONDITIONS; one empty list if
;; there is no parameter.
(defun parameter-points (u x ends conditions)
  (let ((parameters (keep (variable (free-variables `(:all ,u ,@ends)))
                      (not (or (memq variable (list x 'inf)) (numeric? variable))))))
    (take +most-trials+
          (remove-duplicates
           (keep (point (sample-points parameters (interval 1 24)))
             (and (all (pair point) (within-range? (car pair) (cdr pair) point))
                  (all (condition conditions)
                    (eq (attempt (let ((*bindings* (bindings-for point))) (decide condition)))
                        1))))))))

(defun within-range? (parameter number point)
  (and (all ((relator . bound) (bounds parameter))
         (or (infinite? bound)
             (when-let ((value (attempt (approximate-value bound point 40))))
               (holds? relator number value))))
       (all (range (ranges-of parameter)) (eq (attempt (decide (list :in number range))) 1))))
