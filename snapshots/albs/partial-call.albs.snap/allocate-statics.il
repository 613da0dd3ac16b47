; after allocate-statics, language addressed, source albs, format 1
(program
  (function times ((a.1 int) (b.1 int)) int
    (blocks
      (point start.1 () (int* a.1 b.1))))

  (function program-start/triple ((given.1 int) (rest.1 int)) int
    (blocks
      (point start.1 () (call times given.1 rest.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call program-start/triple 3 14))
          (do (call print/int result.1))
          0))))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
