-- operations on literals are worked out, and choose a branch --
  (function program-start () int
-   (block
-     (let (product int) (int* 6 7))
-     (let (big bool) (int> product 9))
-     (if big product 0)))
+   42)

-- a match on a value that was just built takes its arm --
  (data maybe (case none) (case some int))
  (function program-start () int
    (block
      (let (m (data maybe)) (construct maybe some 7))
-     (match m (case some ((n int)) n) (else 0))))
+     7))

-- inside an arm, the case is known --
  (data maybe (case none) (case some int))
  (function get ((m (data maybe))) int
    (match m
      (case some ((n int))
-       (match m (case some ((again int)) again) (else 1)))
+       n)
      (else 0)))

-- a check that must pass goes --
  (function program-start () int
-   (block
-     (let (safe bool) (int!= 2 0))
-     (check safe (fail "division by zero"))
-     (int/ 8 2)))
+   4)

-- one literal is enough for an and or an or --
  (function same ((b bool)) bool
-   (bool-and true b))
+   b)
  (function always ((b bool)) bool
-   (bool-or b true))
+   true)

-- unchanged: a division by zero is left to the check before it --
  (function program-start () int
    (block
      (check false (fail "division by zero"))
      (int/ 8 0)))

-- unchanged: an operand is not known --
  (function next ((n int)) int (int+ n 1))
