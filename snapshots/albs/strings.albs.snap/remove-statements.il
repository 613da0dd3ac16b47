; after remove-statements, language core, source albs, format 1
(program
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
      (let (word.1 (list byte)) (text "hi"))
      (do (call print/<chr> (list-push-back (list-push-back word.1 33b) 10b)))
      0)))
