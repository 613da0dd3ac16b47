-- an operation is done once --
  (function square ((n int)) int
    (block
      (let (left int) (int+ n 1))
-     (let (right int) (int+ n 1))
-     (int* left right)))
+     (int* left left)))
  (function program-start () int (call square 2))

-- a branch knows the answer of its test, and of the opposite test --
  (function differs ((n int)) bool
    (block
      (let (zero bool) (int= n 0))
-     (if zero (int= n 0) (int!= n 0))))
+     (if zero true true)))

-- so does the code after a check --
  (function guard ((ok bool)) bool
    (block
      (check ok (fail "stop"))
-     ok))
+     true))

-- unchanged: only one path has done it --
  (function maybe ((ok bool) (n int)) int
    (block
      (do (if ok (block (let (next int) (int+ n 1)) (write-int next)) (unit)))
      (int+ n 1)))

-- unchanged: a cell may have been set in between --
  (function reread ((c (cell int))) int
    (block
      (let (old int) (cell-get c))
      (do (cell-set c 1))
      (cell-get c)))

-- unchanged: the lambda would capture one more variable --
  (function later ((n int)) (fn () int)
    (block
      (let (next int) (int+ n 1))
      (lambda () int (int+ n 1))))
