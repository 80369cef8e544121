;;; Tests of bound names.

(deftest "Our own variables clash with no other"
  (expect-not (eq (fresh-variable) (fresh-variable)))
  (expect-not (eq (dummy-for 'x) 'x))
  (expect-equal 'x (original-name (dummy-for 'x)))
  (expect-equal 'j (unused-name '(i j) '(f i)))
  (expect-equal 'i2 (unused-name '(i j) '(f i j i1))))

(deftest "A sum binds its index in the term, and not in the limits"
  (expect-equal 'k (binder '(:sum k 1 n (f k))))
  (expect-equal '(n a) (free-variables '(:sum k 1 n (f k a))))
  (expect (free-of? '(:sum k 1 n (f k)) 'k))
  (expect-not (free-of? '(:sum k 1 k (f k)) 'k)))

(deftest "Only a dummy may be renamed"
  (expect (renameable? '(:sum k 1 n (f k))))
  (expect-not (renameable? '(:sum k (f k)))))

(deftest "SUBSTITUTE replaces bound variables too, and WITH-VALUES only free ones"
  (expect-equal '(:sum j 1 j (f j)) (substitute '((k . j)) '(:sum k 1 k (f k))))
  (expect-equal '(:sum k 1 j (f k)) (with-values '((k . j)) '(:sum k 1 k (f k)))))

(deftest "A dummy is renamed so as not to capture a new value"
  (expect-equal '(:sum k1 1 n (f k1 k)) (with-values '((a . k)) '(:sum k 1 n (f k a)))))
