; after remove-statements, language core, source albs, format 1
(program
  (function write-from/<<chr>> ((xs.1 (list (list byte))) (i.1 int)) (unit)
    (if (int>= i.1 (list-length xs.1))
      (write-byte 93b)
      (block
        (do (if (int> i.1 0) (write-byte 44b) (unit)))
        (do (write-text (list-get xs.1 i.1)))
        (call write-from/<<chr>> xs.1 (int+ i.1 1)))))

  (function write-from/<<<chr>>> ((xs.1 (list (list (list byte)))) (i.1 int)) (unit)
    (if (int>= i.1 (list-length xs.1))
      (write-byte 93b)
      (block
        (do (if (int> i.1 0) (write-byte 44b) (unit)))
        (do (write-byte 91b))
        (do (call write-from/<<chr>> (list-get xs.1 i.1) 0))
        (call write-from/<<<chr>>> xs.1 (int+ i.1 1)))))

  (function print/<<<chr>>> ((value.1 (list (list (list byte))))) (unit)
    (block
      (do (write-byte 91b))
      (do (call write-from/<<<chr>>> value.1 0))
      (write-byte 10b)))

  (function program-start () int
    (block
      (do
        (call print/<<<chr>>>
          (list (list (list byte)) (list (list byte) (text "a") (text "b")) (list (list byte)))))
      0)))
