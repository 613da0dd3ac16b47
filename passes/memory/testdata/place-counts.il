-- an operation that borrows is followed by the release --
  (function program-start () int
    (block
      (let (c (cell int)) (make-cell 7))
-     (last-use c)
      (let (n int) (cell-get c))
+     (release c)
      n))

-- one that takes over gets a new count, except at the last use --
  (function twice ((c (cell int))) (cell (cell int))
    (block
+     (retain c)
      (let (first (cell (cell int))) (make-cell c))
-     (dead first)
-     (last-use c)
+     (release first)
      (make-cell c)))

-- a field that outlives its object gets a count of its own --
  (data box (case full (cell int)))
  (function open ((b (data box))) (cell int)
    (match b
      (case full ((inner (cell int)))
        (block
-         (lends b inner)
-         (dead b)
-         (last-use inner)
+         (retain inner)
+         (release b)
          inner))))

-- a borrowed parameter is not released --
  (function peek ((c (cell int))) int
-   (block (borrows c) (last-use c) (cell-get c)))
+   (cell-get c))

-- unchanged: scalars have no counts --
  (function first ((a int) (b int)) int a)
