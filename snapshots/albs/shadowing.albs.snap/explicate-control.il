; after explicate-control, language flow, source albs, format 1
(program
  (global n int)

  (function bump ((step.1 int)) int
    (blocks
      (point start.1 () (int+ 1 step.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (do (set-global n 1))
          (let (result.1 int) (call bump 2))
          (do (call print/int result.1))
          0))))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b))))))
