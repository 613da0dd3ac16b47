; after explicate-control, language flow, source albs, format 1
(program
  (function share ((people.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (unequal.1 bool) (int!= people.1 0))
          (check unequal.1 (fail @2:37 "division by zero: {} / 0" 60))
          (int/ 60 people.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call share 4))
          (do (call print/int result.1))
          (let (result.2 int) (call share 0))
          (do (call print/int result.2))
          0))))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b))))))
