; after split-tuples, language words, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (buffer byte) int int)
    (case closure long (fn () (data value))))

  (function between ((n.1 int)) bool
    (block
      (let (test.1 bool) (int> n.1 0))
      (if test.1 (int< n.1 9) false)))

  (function program-start () int
    (block
      (let (result.1 bool) (call between 5))
      (do (call print-value result.1))
      0))

  ; library code
  (function print-value ((value.1 bool)) (unit)
    (block
      (do
        (if value.1
          (block
            (let (buffer.1 (buffer byte)) (text-buffer "TRUE"))
            (write-bytes buffer.1 0 4))
          (block
            (let (buffer.2 (buffer byte)) (text-buffer "FALSE"))
            (write-bytes buffer.2 0 5))))
      (write-byte 10b))))
