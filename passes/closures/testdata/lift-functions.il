-- a local function that is called is passed what it captured --
+ (function shift/add ((step int) (n int)) int (int+ step n))
  (function shift ((step int)) int
-   (block
-     (let (add (fn (int) int)) (lambda ((n int)) int (int+ step n)))
-     (apply add 4)))
+   (call shift/add step 4))
  (function program-start () int (call shift 3))

-- a recursive function is lifted, and as a value becomes a lambda that calls it --
+ (function maker/spin () int (call maker/spin))
  (function maker () (fn () int)
-   (block
-     (letrec (define (spin (fn () int)) (lambda () int (apply spin))))
-     spin))
+   (lambda () int (call maker/spin)))

-- unchanged: the function is only a value --
  (function adder ((step int)) (fn (int) int)
    (block
      (let (add (fn (int) int)) (lambda ((n int)) int (int+ step n)))
      add))

-- unchanged: the function captures too much to be passed it all --
  (function wide
    ((a int) (b int) (c int) (d int) (e int) (f int) (g int) (h int) (i int) (j int) (k int) (l int) (m int) (n int) (o int) (p int) (q int)) int
    (block
      (let (last (fn () int)) (lambda () int (int+ a (int+ b (int+ c (int+ d (int+ e (int+ f (int+ g (int+ h (int+ i (int+ j (int+ k (int+ l (int+ m (int+ n (int+ o (int+ p q))))))))))))))))))
      (apply last)))
