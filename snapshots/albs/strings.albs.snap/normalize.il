; after normalize, language normal, source albs, format 1
(program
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
      (let (word.1 (list byte)) (text "hi"))
      (let (list.1 (list byte)) (list-push-back word.1 33b))
      (let (list.2 (list byte)) (list-push-back list.1 10b))
      (do (call print/<chr> list.2))
      0)))
