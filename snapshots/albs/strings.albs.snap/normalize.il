; after normalize, language normal, source albs, format 1
(program
  (function program-start () int
    (block
      (let (text.1 (list byte)) (text "hi\n"))
      (do (write-text text.1))
      0)))
