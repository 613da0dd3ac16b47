; after explicate-control, language flow, source albs, format 1
(program
  (global n int)

  (function bump ((step.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (n.1 int) (int+ 1 step.1))
          n.1))))

  (function print/int ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (do (set-global n 1))
          (let (result.1 int) (call bump 2))
          (do (call print/int result.1))
          0)))))
