-- a parameter that is only looked at is borrowed --
  (function peek ((c (cell int))) int
-   (cell-get c))
+   (block (borrows c) (cell-get c)))

-- so is one that is only passed to a borrower --
  (function outer ((c (cell int))) int
-   (call peek c))
+   (block (borrows c) (call peek c)))
  (function peek ((c (cell int))) int
-   (cell-get c))
+   (block (borrows c) (cell-get c)))

-- unchanged: it is returned, or passed to an owner --
  (function outer ((c (cell int))) (cell int) (call same c))
  (function same ((c (cell int))) (cell int) c)

-- unchanged: only an owner can add to a buffer in place --
  (function grow ((xs (buffer int))) (tuple (buffer int) int) (buffer-push-back xs 0 1 7))

-- unchanged: releasing the new cell would spoil the tail call --
  (function spin ((old (cell int))) int
    (block
      (let (new (cell int)) (make-cell 0))
      (call spin new)))

-- unchanged: an item can be added to in place only once its holder is released --
  (function grow-first ((rows (buffer (buffer int)))) (tuple (buffer int) int)
    (block
      (let (row (buffer int)) (buffer-get rows 0))
      (buffer-push-back row 0 1 7)))

-- a whole list may be added to, if the longer list is only looked at --
  (function try ((xs (buffer int)) (start int) (length int)) int
    (block
+     (borrows xs)
      (let (ys (buffer int)) (first int) (buffer-push-front xs start length 7))
      (buffer-get ys first)))

-- unchanged: only an owner can put an item in front of a tail --
  (function try ((xs (buffer int)) (start int) (length int)) int
    (block
      (let (second int) (int+ start 1))
      (let (ys (buffer int)) (first int) (buffer-push-front xs second 0 7))
      (buffer-get ys first)))
