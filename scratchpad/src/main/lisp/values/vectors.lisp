;;; Taking vectors apart.
;;;
;;; (:vector element...) is numbered from 1. Any other is (:sequence item...), where an item is
;;; (:at index element) or a run. The empty vector is 0.

;; A run has one ELEMENT, at INDEX, for each of COUNTER = LOW, LOW+1, ..., HIGH.
(defrecord (run :run) counter low high index element)

(defun run-with (run &rest changes) (with-fields 'run run changes))
(defun run-after-first (run) (run-with run :low (add (run-low run) 1)))

;; V with its finite runs written out. The evaluator fills this hook and the next.
(defhook written-out (v))

;; V with (FUNCTION index element) for each element.
(defhook map-indexed (function v))

(defun limit-of (u) (if (infinite? u) (if (known-negative? u) (negate 'inf) 'inf) u))

(defun vector-of (items)
  (cond ((null items) 0)
        ((all ((n . item) (zip (interval 1 (length items)) items))
           (and (headed? item :at) (eq (second item) n) (not (eq (third item) :unspecified))))
         (cons :vector (collect (item items) (third item))))
        (t (cons :sequence items))))

(defun vector-from (elements) (if elements (cons :vector elements) 0))

(defun items-of (v)
  (match v
    (0 nil)
    ((:vector . elements)
     (collect ((index . element) (zip (interval 1 (length elements)) elements))
       (list :at index element)))
    ((:sequence . items) items)))

(defun item-index (item) (if (run? item) (run-index item) (second item)))
(defun index-at (run k) (replace-kernels (list (cons (run-counter run) k)) (run-index run)))
(defun first-index (item) (if (run? item) (index-at item (run-low item)) (second item)))
(defun last-index (item) (if (run? item) (limit-of (index-at item (run-high item))) (second item)))
(defun run-count (run) (limit-of (add (subtract (run-high run) (run-low run)) 1)))
(defun open-run? (item) (and (run? item) (not (fixp (run-count item)))))
(defun open-ended? (v) (and (headed? v :sequence) (any (item (cdr v)) (open-run? item))))

(defun elements (v)
  (match (written-out v)
    (0 nil)
    ((:vector . elements) elements)
    ((:sequence . items)
     (gather (item items)
       (match item
         ((:at _ :unspecified) nil)
         ((:at _ element) (list element))
         (_ (refuse v (if (open-run? item)
                          " HAS NO DEFINITE LENGTH"
                          " HAS OVER 1000000 ELEMENTS"))))))
    (_ (refuse v " IS NOT A VECTOR"))))

;; Elements that are left unspecified count.
(defun vector-length (v)
  (let ((items (items-of v)))
    (if (any (item items) (and (headed? item :at) (eq (third item) :unspecified)))
        (add (subtract (last-index (last-item items)) (first-index (first items))) 1)
        (limit-of (sum-of (collect (item items) (if (headed? item :at) 1 (run-count item))))))))

(defun first-element (v) (if (headed? v :vector) (second v) (last-item (second v))))
(defun nested? (v) (vector? (first-element v)))

(defun map-vector (function v)
  (if (headed? v :vector)
      (cons :vector (collect (element (cdr v)) (funcall function element)))
      (map-indexed (lambda (_ element) (funcall function element)) v)))

;; Applies FUNCTION to a scalar, to each element of a vector, or to each side of an equation.
(defun distribute (function u)
  (cond ((vector? u) (map-vector (lambda (element) (distribute function element)) u))
        ((headed? u '=) (list '= (distribute function (second u)) (distribute function (third u))))
        ((structure? (plain u)) (refuse u " IS NOT AN EXPRESSION, AN EQUATION OR A VECTOR"))
        (t (funcall function (plain u)))))
