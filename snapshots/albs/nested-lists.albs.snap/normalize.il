; after normalize, language normal, source albs, format 1
(program
  (function write-from/<<chr>> ((xs.1 (list (list byte))) (i.1 int)) (unit)
    (block
      (let (length.1 int) (list-length xs.1))
      (let (at-least.1 bool) (int>= i.1 length.1))
      (if at-least.1
        (write-byte 93b)
        (block
          (let (greater.1 bool) (int> i.1 0))
          (do (if greater.1 (write-byte 44b) (unit)))
          (let (item.1 (list byte)) (list-get xs.1 i.1))
          (do (write-text item.1))
          (let (sum.1 int) (int+ i.1 1))
          (call write-from/<<chr>> xs.1 sum.1)))))

  (function write-from/<<<chr>>> ((xs.1 (list (list (list byte)))) (i.1 int)) (unit)
    (block
      (let (length.1 int) (list-length xs.1))
      (let (at-least.1 bool) (int>= i.1 length.1))
      (if at-least.1
        (write-byte 93b)
        (block
          (let (greater.1 bool) (int> i.1 0))
          (do (if greater.1 (write-byte 44b) (unit)))
          (do (write-byte 91b))
          (let (item.1 (list (list byte))) (list-get xs.1 i.1))
          (do (call write-from/<<chr>> item.1 0))
          (let (sum.1 int) (int+ i.1 1))
          (call write-from/<<<chr>>> xs.1 sum.1)))))

  (function print/<<<chr>>> ((value.1 (list (list (list byte))))) (unit)
    (block
      (do (write-byte 91b))
      (do (call write-from/<<<chr>>> value.1 0))
      (write-byte 10b)))

  (function program-start () int
    (block
      (let (text.1 (list byte)) (text "a"))
      (let (text.2 (list byte)) (text "b"))
      (let (list.1 (list (list byte))) (list (list byte) text.1 text.2))
      (let (list.2 (list (list byte))) (list (list byte)))
      (let (list.3 (list (list (list byte)))) (list (list (list byte)) list.1 list.2))
      (do (call print/<<<chr>>> list.3))
      0)))
