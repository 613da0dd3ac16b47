-- a lambda that is called once moves to the call --
  (function program-start () int
-   (block
-     (let (twice (fn (int) int)) (lambda ((n int)) int (int+ n n)))
-     (apply twice 4)))
+   (int+ 4 4))

-- unchanged: it is called twice, so its body would be copied --
  (function program-start () int
    (block
      (let (twice (fn (int) int)) (lambda ((n int)) int (int+ n n)))
      (let (eight int) (apply twice 4))
      (apply twice eight)))

-- unchanged: its one use is as a value --
  (function doubler () (fn (int) int)
    (block
      (let (twice (fn (int) int)) (lambda ((n int)) int (int+ n n)))
      twice))
