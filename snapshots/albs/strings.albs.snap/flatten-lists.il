; after flatten-lists, language buffers, source albs, format 1
(program
  (function program-start () int
    (block
      (let (buffer.1 (buffer byte)) (text-buffer "hi\n"))
      (let (text.1 (tuple (buffer byte) int int)) (tuple buffer.1 0 3))
      (let (buffer.2 (buffer byte)) (start.1 int) (length.1 int) text.1)
      (do (write-bytes buffer.2 start.1 length.1))
      0)))
