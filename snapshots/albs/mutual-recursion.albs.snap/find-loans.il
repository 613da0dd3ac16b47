; after find-loans, language loans, source albs, format 1
(program
  (constant print/bln/text-buffer (buffer byte) (text-buffer "true"))
  (constant print/bln/text-buffer~2 (buffer byte) (text-buffer "false"))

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

  (function program-start () int
    (block
      (let (result.1 bool) (call isEven 7))
      (do (call print/bln result.1))
      0))

  ; library code
  (function print/bln ((value.1 bool)) (unit)
    (block
      (do
        (if value.1
          (block
            (let (buffer.1 (buffer byte)) (global print/bln/text-buffer))
            (lends (global print/bln/text-buffer) buffer.1)
            (write-bytes buffer.1 0 4))
          (block
            (let (buffer.2 (buffer byte)) (global print/bln/text-buffer~2))
            (lends (global print/bln/text-buffer~2) buffer.2)
            (write-bytes buffer.2 0 5))))
      (write-byte 10b))))
