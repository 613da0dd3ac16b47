-- a lambda moves into its branch, and takes along one that only it uses --
  (function pick ((wanted bool) (n int)) int
-   (block
-     (let (inner (fn () int)) (lambda () int n))
-     (let (outer (fn () int)) (lambda () int (apply inner)))
-     (if wanted (apply outer) 0)))
+   (if wanted
+     (block
+       (let (inner (fn () int)) (lambda () int n))
+       (let (outer (fn () int)) (lambda () int (apply inner)))
+       (apply outer))
+     0))
  (function program-start () int (call pick true 4))

-- unchanged: both branches use it --
  (function pick ((wanted bool) (n int)) int
    (block
      (let (get (fn () int)) (lambda () int n))
      (if wanted (apply get) (apply get))))

-- unchanged: the branch is in a lambda, which might run many times --
  (function later ((n int)) (fn (bool) int)
    (block
      (let (get (fn () int)) (lambda () int n))
      (lambda ((wanted bool)) int (if wanted (apply get) 0))))
