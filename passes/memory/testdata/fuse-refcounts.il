-- keeping a field and releasing its object is one step --
  (data pair (case both (cell int) (cell int)))
  (function first ((p (data pair))) (cell int)
    (match p
      (case both ((a (cell int)) (b (cell int)))
        (block
-         (retain a)
-         (release p)
+         (dismantle p both (a) (b))
          a))))
  (function program-start () int
    (block
      (let (c (cell int)) (make-cell 7))
      (retain c)
      (let (p (data pair)) (construct pair both c c))
      (let (kept (cell int)) (call first p))
      (let (n int) (cell-get kept))
      (release kept)
      n))

-- unchanged: the object was never matched, so its fields are not known --
  (data box (case full (cell int)))
  (function drop ((b (data box))) int (block (release b) 0))

-- unchanged: the object lives on --
  (data box (case full (cell int)))
  (function open ((b (data box))) (cell int)
    (match b
      (case full ((inner (cell int))) (block (retain inner) inner))))
