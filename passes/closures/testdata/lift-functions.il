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
