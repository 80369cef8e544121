;;; Tests of memoisation.

(deftest "A value is recalled until a rule that it consulted changes"
  (given "a=1")
  (expect-equal 1 (remembering :key (evaluate 'a)))
  (given "b=2")
  (expect-equal 1 (recalled :key))
  (given "a=3")
  (expect-not (recalled :key)))

(deftest "A value depends on what the values that it recalled had consulted"
  (given "a=1")
  (remembering :inner (evaluate 'a))
  (remembering :outer (remembering :inner (evaluate 'a)))
  (given "a=2")
  (expect-not (recalled :outer)))

(deftest "A recurrence does not depend on the dummy of an inner sum"
  (given "z(0)=1" "z(n)=sum(sum(z(b)*z(a-b)*z(n-1-a),b,0,a),a,0,n-1), n in (1,2,...)")
  (expect-equal 55 (evaluate '(z 4)))
  (expect-not (memq 'b (memory-names (memo-get '(z 4))))))

(deftest "A value that depends on an index is not recalled at its next turn"
  (given "g(m)=m*k" "f(n)=g(n)+1" "k=5")
  (expect-equal 11 (evaluate '(f 2)))
  (expect-equal 15 (evaluate '(:sum k 1 3 (f 2)))))
