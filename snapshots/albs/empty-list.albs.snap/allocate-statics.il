; after allocate-statics, language addressed, source albs, format 1
(program
  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (do (call print/int 0))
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
