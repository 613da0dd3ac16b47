; after remove-statements, language core, source albs, format 1
(program
  (function program-start () int
    (block
      (do (call print/<int> (list int 1 2)))
      0))

  ; library code
  (function write-from/<int> ((xs.1 (list int)) (i.1 int)) (unit)
    (if (int>= i.1 (list-length xs.1))
      (write-byte 93b)
      (block
        (do (if (int> i.1 0) (write-byte 44b) (unit)))
        (do (write-int (list-get xs.1 i.1)))
        (call write-from/<int> xs.1 (int+ i.1 1)))))

  (function print/<int> ((value.1 (list int))) (unit)
    (block
      (do (write-byte 91b))
      (do (call write-from/<int> value.1 0))
      (write-byte 10b))))
