; after normalize, language normal, source albs, format 1
(program
  (function cast/<int>/<chr> ((xs.1 (list int)) (i.1 int) (done.1 (list byte))) (list byte)
    (block
      (let (length.1 int) (list-length xs.1))
      (let (at-least.1 bool) (int>= i.1 length.1))
      (if at-least.1 done.1
        (block
          (let (sum.1 int) (int+ i.1 1))
          (let (code.1 int) (list-get xs.1 i.1))
          (let (at-least.2 bool) (int>= code.1 0))
          (let (at-most.1 bool) (int<= code.1 127))
          (let (both.1 bool) (bool-and at-least.2 at-most.1))
          (check both.1 (fail @2:7 ("cannot cast {} to chr: a code is from 0 " "to 127") code.1))
          (let (converted.1 byte) (int->byte code.1))
          (let (list.1 (list byte)) (list-push-back done.1 converted.1))
          (call cast/<int>/<chr> xs.1 sum.1 list.1)))))

  (function print/<chr> ((value.1 (list byte))) (unit)
    (block
      (do (write-text value.1))
      (let (length.1 int) (list-length value.1))
      (let (unequal.1 bool) (int!= length.1 0))
      (let (chosen.1 bool)
        (if unequal.1
          (block
            (let (length.2 int) (list-length value.1))
            (let (difference.1 int) (int- length.2 1))
            (let (item.1 byte) (list-get value.1 difference.1))
            (byte= item.1 10b))
          false))
      (if chosen.1 (unit) (write-byte 10b))))

  (function program-start () int
    (block
      (let (list.1 (list int)) (list int 111 107))
      (let (text.1 (list byte)) (text ""))
      (let (result.1 (list byte)) (call cast/<int>/<chr> list.1 0 text.1))
      (do (call print/<chr> result.1))
      0)))
