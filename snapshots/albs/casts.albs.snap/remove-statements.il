; after remove-statements, language core, source albs, format 1
(program
  (function cast/<int>/<chr> ((xs.1 (list int)) (i.1 int) (done.1 (list byte))) (list byte)
    (if (int>= i.1 (list-length xs.1))
      done.1
      (call cast/<int>/<chr> xs.1 (int+ i.1 1)
        (list-push-back done.1
          (block
            (let (code.1 int) (list-get xs.1 i.1))
            (check (bool-and (int>= code.1 0) (int<= code.1 127))
              (fail @2:7 ("cannot cast {} to chr: a code is from 0 " "to 127") code.1))
            (int->byte code.1))))))

  (function print/<chr> ((value.1 (list byte))) (unit)
    (block
      (do (write-text value.1))
      (if
        (if (int!= (list-length value.1) 0)
          (byte= (list-get value.1 (int- (list-length value.1) 1)) 10b)
          false)
        (unit)
        (write-byte 10b))))

  (function program-start () int
    (block
      (do (call print/<chr> (call cast/<int>/<chr> (list int 111 107) 0 (text ""))))
      0)))
