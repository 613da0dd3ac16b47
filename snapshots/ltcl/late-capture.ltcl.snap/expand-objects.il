; after expand-objects, language machine, source ltcl, format 1
(program
  (function square/area ((side.1 int)) int
    (blocks
      (point start.1 () (int* side.1 side.1))))

  (function square ((n.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (side.1 int) (int+ n.1 1))
          (call square/area side.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (unused.1 int) (call square 3))
          0))))

  ; library code
  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
