-- a top-level function is called by its name --
  (function twice ((n int)) int (int+ n n))
  (function program-start () int
-   (apply (function-ref twice) 4))
+   (call twice 4))

-- as a value, it becomes a lambda that calls it --
  (function twice ((n int)) int (int+ n n))
  (function doubler () (fn (int) int)
-   (function-ref twice))
+   (lambda ((n int)) int (call twice n)))

-- unchanged: the callee is a variable --
  (function at-four ((f (fn (int) int))) int (apply f 4))
