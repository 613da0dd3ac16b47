; after insert-refcounts, language counted, source albs, format 1
(program
  (constant program-start/text-buffer (buffer byte) (text-buffer "hi\n"))

  (function program-start () int
    (block
      (let (buffer.1 (buffer byte)) (global program-start/text-buffer))
      (do (write-bytes buffer.1 0 3))
      0)))
