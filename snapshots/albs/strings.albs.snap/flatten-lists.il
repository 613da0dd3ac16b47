; after flatten-lists, language buffers, source albs, format 1
(program
  (function program-start () int
    (block
      (let (buffer.1 (buffer byte)) (text-buffer "hi\n"))
      (do (write-bytes buffer.1 0 3))
      0)))
