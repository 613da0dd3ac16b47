-- the branches of a let meet at a point with a parameter --
  (function program-start () int
-   (block
-     (let (n int) (if true 9 1))
-     (int+ n 1)))
+   (blocks
+     (point start () (if true (jump then) (jump else)))
+     (point then () (jump after 9))
+     (point else () (jump after 1))
+     (point after ((n int)) (int+ n 1))))

-- branches in tail position never meet --
  (data maybe (case none) (case some int))
  (function get ((m (data maybe))) int
-   (match m (case some ((n int)) n) (else 0)))
+   (blocks
+     (point start () (match m (case some ((n int)) (jump some)) (else (jump else))))
+     (point some () n)
+     (point else () 0)))

-- a join point becomes a point like the others --
  (function spin () int
-   (join (jump loop) (point loop () (jump loop))))
+   (blocks
+     (point start () (jump loop))
+     (point loop () (jump loop))))

-- a branch that does nothing needs no point --
  (function program-start () int
-   (block (do (if true (write-int 1) (unit))) 0))
+   (blocks
+     (point start () (if true (jump then) (jump after)))
+     (point then () (block (do (write-int 1)) (jump after)))
+     (point after () 0)))

-- what no path reaches is dropped --
  (function program-start () int
-   (block
-     (let (n int) (fail "stop"))
-     (int+ n 1)))
+   (blocks (point start () (fail "stop"))))

-- straight code is left as it is, in one point --
  (function program-start () int
-   (block (let (n int) (int* 2 3)) (int+ n 1)))
+   (blocks (point start () (block (let (n int) (int* 2 3)) (int+ n 1)))))
