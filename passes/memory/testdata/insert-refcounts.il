-- an object is released after its last use --
  (function program-start () int
    (block
      (let (c (cell int)) (make-cell 7))
      (let (n int) (cell-get c))
+     (release c)
      (int+ n 1)))

-- unchanged: a parameter's count passes to the result --
  (function same ((c (cell int))) (cell int) c)
