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
