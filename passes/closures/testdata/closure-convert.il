-- a lambda becomes code, and a closure of what it uses --
+ (function adder/lambda ((self (fn (int) int)) (n int)) int
+   (block
+     (open-closure self (step int))
+     (int+ step n)))
  (function adder ((step int) (unused int)) (fn (int) int)
-   (lambda ((n int)) int (int+ step n)))
+   (make-closure adder/lambda step))
  (function program-start () int
    (block
      (let (add (fn (int) int)) (call adder 3 0))
-     (apply add 4)))
+     (call-closure add 4)))

-- a closure also holds what only a lambda inside it uses --
+ (function delay/lambda~2 ((self (fn () int))) int
+   (block (open-closure self (n int)) n))
+ (function delay/lambda ((self (fn () (fn () int)))) (fn () int)
+   (block (open-closure self (n int)) (make-closure delay/lambda~2 n)))
  (function delay ((n int)) (fn () (fn () int))
-   (lambda () (fn () int) (lambda () int n)))
+   (make-closure delay/lambda n))

-- code that captures nothing does not open its closure --
+ (function constant/lambda ((self (fn () int))) int 1)
  (function constant () (fn () int)
-   (lambda () int 1))
+   (make-closure constant/lambda))

-- unchanged: a call by name needs no closure --
  (function one () int 1)
  (function program-start () int (call one))
