-- operands are named from left to right --
  (function program-start () int
-   (int- (int* 2 3) (int+ 1 1)))
+   (block
+     (let (product int) (int* 2 3))
+     (let (sum int) (int+ 1 1))
+     (int- product sum)))

-- what a branch computes stays in the branch --
  (function share ((n int)) int
-   (if (int= n 0) 0 (int+ (int/ 60 n) 1)))
+   (block
+     (let (equal bool) (int= n 0))
+     (if equal 0 (block (let (quotient int) (int/ 60 n)) (int+ quotient 1)))))
  (function program-start () int (call share 0))

-- the values of a message are computed only on failure --
  (function program-start () int
    (block
-     (check false (fail "{} is too large" (int+ 1 2)))
+     (do (if false (unit) (block (let (sum int) (int+ 1 2)) (fail "{} is too large" sum))))
      0))

-- unchanged: a let may bind an if --
  (function program-start () int
    (block
      (let (n int) (if true 9 1))
      (int+ n 1)))
