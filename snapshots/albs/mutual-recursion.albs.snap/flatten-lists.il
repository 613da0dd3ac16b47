; after flatten-lists, language buffers, source albs, format 1
(program
  (function isEven/even ((k.1 int)) bool
    (block
      (let (equal.1 bool) (int= k.1 0))
      (if equal.1 true
        (block
          (let (difference.1 int) (int- k.1 1))
          (call isEven/odd difference.1)))))

  (function isEven/odd ((k.1 int)) bool
    (block
      (let (unequal.1 bool) (int!= k.1 0))
      (if unequal.1
        (block
          (let (difference.1 int) (int- k.1 1))
          (call isEven/even difference.1))
        false)))

  (function isEven ((n.1 int)) bool
    (call isEven/even n.1))

  (function print/bln ((value.1 bool)) (unit)
    (block
      (do
        (if value.1
          (block
            (let (buffer.1 (buffer byte)) (text-buffer "true"))
            (let (text.1 (tuple (buffer byte) int int)) (tuple buffer.1 0 4))
            (let (buffer.2 (buffer byte)) (start.1 int) (length.1 int) text.1)
            (write-bytes buffer.2 start.1 length.1))
          (block
            (let (buffer.3 (buffer byte)) (text-buffer "false"))
            (let (text.2 (tuple (buffer byte) int int)) (tuple buffer.3 0 5))
            (let (buffer.4 (buffer byte)) (start.2 int) (length.2 int) text.2)
            (write-bytes buffer.4 start.2 length.2))))
      (write-byte 10b)))

  (function program-start () int
    (block
      (let (result.1 bool) (call isEven 7))
      (do (call print/bln result.1))
      0)))
