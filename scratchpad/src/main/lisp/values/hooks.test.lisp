;;; Tests of hooks and tables.

(defhook sample-hook (a b))
(fill-hook 'sample-hook #'cons)

(deftest "A hook calls the function that last filled it"
  (expect-equal '(1 . 2) (sample-hook 1 2))
  (refill-hook 'sample-hook #'list)
  (expect-equal '(1 2) (sample-hook 1 2)))

(deftest "A table is a property of its names"
  (fill-table 'legs '((bird . 2) (ant . 6)))
  (expect-equal 6 (get 'ant 'legs))
  (expect-not (get 'fish 'legs)))
