-- each of two recursive calls becomes a copy of the body --
; The long list only makes the body too large to be unrolled a second time.
  (function leaves ((more bool)) (list int)
    (if more
      (block
        (let (less.1 bool) (bool-not more))
-       (let (left.1 (list int)) (call leaves less.1))
+       (let (left.1 (list int))
+         (if less.1
+           (block
+             (let (less.2 bool) (bool-not less.1))
+             (let (left.2 (list int)) (call leaves less.2))
+             (let (right.2 (list int)) (call leaves less.2))
+             (list-concat left.2 right.2))
+           (list int 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0)))
-       (let (right.1 (list int)) (call leaves less.1))
+       (let (right.1 (list int))
+         (if less.1
+           (block
+             (let (less.3 bool) (bool-not less.1))
+             (let (left.3 (list int)) (call leaves less.3))
+             (let (right.3 (list int)) (call leaves less.3))
+             (list-concat left.3 right.3))
+           (list int 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0)))
        (list-concat left.1 right.1))
      (list int 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0)))
  (function program-start () int
    (block
      (let (all (list int)) (call leaves true))
      (list-length all)))

-- unchanged: one recursive call makes a chain, with one leaf --
  (function depth ((more bool)) int
    (if more
      (block
        (let (below int) (call depth false))
        (int+ below 1))
      0))

-- unchanged: the second call is a tail call, which will be a jump --
  (function visit ((more bool)) (unit)
    (if more
      (block
        (do (call visit false))
        (call visit false))
      (unit)))

-- unchanged: only one of the calls can run --
  (function steps ((n int) (left bool)) int
    (if left
      (block (let (a int) (call steps n false)) (int+ a 1))
      (block (let (b int) (call steps n true)) (int+ b 2))))
