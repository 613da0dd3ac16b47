; after remove-statements, language core, source albs, format 1
(program
  (function program-start () int
    (block
      (do (write-text (text "hi\n")))
      0)))
