-- a read moves in front of the addition, with a guard --
  (function late ((s (list int))) int
    (block
+     (let (above bool) (int>= 0 0))
+     (let (length int) (list-length s))
+     (let (below bool) (int< 0 length))
+     (let (inside bool) (bool-and above below))
+     (let (early int) (if inside (list-get s 0) 0))
      (let (next (list int)) (list-push-front s 7))
-     (list-get s 0)))
+     early))

-- unchanged: the index is not known before the addition --
  (function late ((s (list int))) int
    (block
      (let (next (list int)) (list-push-front s 7))
      (let (i int) (read-byte))
      (list-get s i)))

-- unchanged: the call only looks at the list --
  (function size ((s (list int))) int (list-length s))
  (function late ((s (list int))) int
    (block
      (let (n int) (call size s))
      (list-get s 0)))
