;;; Tests of rsolve, against the terms that the recurrence gives one by one.

(require "sp1/scratchpad/library/recurrences/recurrences")

;; Whether y<n+2> = a*y<n+1> + b*y<n> + g, from 1 and 2, has the terms that its solution has.
(defun runs-as-solved? (a b g)
  (let ((u (third (recurrence-solution
                   (subtract (value "y<n+2>")
                             (sum-of (list (multiply a (value "y<n+1>")) (multiply b (value "y<n>"))
                                           g)))
                   (value "y<n>") 'n (value "(1,2)"))))
        (terms '(1 2)))
    (all (k (interval 0 4))
      (bind (now next) terms
        (setq terms (list next (add (formula "a*next+b*now") (value-at g 'n k))))
        (vanishes? (with-identities (subtract (value-at u 'n k) now)))))))

(deftest "Seeded recurrences of the second order give their own terms"
  (let ((seed 11))
    (each (g '("0" "n**2" "2**n*n" "(-1)**n" "sin(pi*n/2)" "1/(n+1)" "3" "cos(n)/2**n"))
      (setq seed (remainder (* seed 75) 65537))
      (expect (runs-as-solved? (- (remainder seed 5) 2) (nth (remainder seed 3) '(-1 2 -2))
                               (value g))))))

(deftest "A repeated root in resonance, and repeated complex roots"
  (expect (runs-as-solved? 4 -4 (value "2**n")))
  (expect (runs-as-solved? 0 -1 (value "n*cos(pi*n/2)"))))

(deftest "Derangements are counted by a recurrence of the first order"
  (expect-equal 44 (value-at (third (value "rsolve(y<n>=n*y<n-1>+(-1)**n,y<n>,n,1)")) 'n 5)))

(deftest "Seeded systems give their own terms"
  (let ((seed 7))
    (each (g '("0" "n" "2**n" "(-1)**n" "1/(n+1)"))
      (each (name '("a" "b" "c"))
        (setq seed (remainder (* seed 75) 65537))
        (given (concat name "=" (- (remainder seed 5) 2))))
      (bind ((_ _ u) (_ _ v))
          (elements (value (concat "rsolve((u<n+1>=a*u<n>+b*v<n>,v<n+1>=u<n>+c*v<n>+" g
                                   "),(u<n>,v<n>),n,(1,2))")))
        (fold (state '(1 2)) (k (interval 0 3))
          (each ((solution . term) (zip (list u v) state))
            (expect (eq (agreement (sequence-term solution 'n k) term 'n 0) :same)))
          (list (add (multiply (value "a") (first state)) (multiply (value "b") (second state)))
                (sum-of (list (first state) (multiply (value "c") (second state))
                              (value-at (value g) 'n k)))))))))
