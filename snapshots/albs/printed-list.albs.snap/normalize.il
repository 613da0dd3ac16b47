; after normalize, language normal, source albs, format 1
(program
  (function program-start () int
    (block
      (let (list.1 (list int)) (list int 1 2))
      (do (call print/<int> list.1))
      0))

  ; library code
  (function write-from/<int> ((xs.1 (list int)) (i.1 int)) (unit)
    (block
      (let (length.1 int) (list-length xs.1))
      (let (at-least.1 bool) (int>= i.1 length.1))
      (if at-least.1
        (write-byte 93b)
        (block
          (let (greater.1 bool) (int> i.1 0))
          (do (if greater.1 (write-byte 44b) (unit)))
          (let (item.1 int) (list-get xs.1 i.1))
          (do (write-int item.1))
          (let (sum.1 int) (int+ i.1 1))
          (call write-from/<int> xs.1 sum.1)))))

  (function print/<int> ((value.1 (list int))) (unit)
    (block
      (do (write-byte 91b))
      (do (call write-from/<int> value.1 0))
      (write-byte 10b))))
