;;; How a floor asks something of a higher one without naming it.
;;;
;;; The lower floor declares a hook, and calls it like any function. The higher floor fills it.

(defmacro defhook (name parameters)
  `(defun ,name ,parameters (funcall (get ',name 'hook) ,@parameters)))

(defun fill-hook (name function) (put name 'hook function))

;; For a part that loads later, and whose function does what the first one did and more.
(defun refill-hook (name function) (fill-hook name function))

;; Enters each pair (name . value) in a table, which is a property of the names.
(defun fill-table (table pairs) (each ((name . value) pairs) (put name table value)))
