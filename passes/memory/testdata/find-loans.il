-- a field is on loan from its object --
  (data box (case full (cell int) int))
  (function open ((b (data box))) (cell int)
    (match b
      (case full ((inner (cell int)) (n int))
-       inner)))
+       (block (lends b inner) inner))))

-- so is what a cell holds, while nothing is written --
  (function peek ((outer (cell (cell int)))) int
    (block
      (let (inner (cell int)) (cell-get outer))
+     (lends outer inner)
      (cell-get inner)))

-- unchanged: the cell is written before the last use --
  (function swap ((outer (cell (cell int))) (new (cell int))) int
    (block
      (let (inner (cell int)) (cell-get outer))
      (do (cell-set outer new))
      (cell-get inner)))

-- unchanged: an int has no count --
  (function first ((xs (buffer int))) int
    (block
      (let (item int) (buffer-get xs 0))
      item))
