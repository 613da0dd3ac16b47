-- a chain of unused values goes --
  (function program-start () int
-   (block
-     (let (n int) (int+ 1 2))
-     (let (xs (list int)) (list int n))
-     7))
+   7)

-- a function that only calls itself goes --
- (function spin () int (call spin))
  (function program-start () int 7)

-- a tuple that is only taken apart needs no name --
  (function pair () (tuple int int) (tuple 1 2))
  (function program-start () int
    (block
-     (let (both (tuple int int)) (call pair))
-     (let (a int) (b int) both)
+     (let (a int) (b int) (call pair))
      (int+ a b)))

-- unchanged: the tuple is also used whole --
  (function pair () (tuple int int)
    (block
      (let (both (tuple int int)) (tuple 1 2))
      (let (a int) (b int) both)
      (do (write-int a))
      both))
  (function program-start () int (block (let (a int) (b int) (call pair)) b))

-- unchanged: a call might print, fail or never end --
  (function one () int 1)
  (function program-start () int
    (block
      (let (unused int) (call one))
      7))

-- unchanged: output is an effect --
  (function program-start () int
    (block
      (do (write-int 1))
      7))
