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

  (function outer/second ((n.1 int)) int
    n.1)

  (function outer/first ((n.1 int)) int
    (call outer/second n.1))

  (function outer ((n.1 int)) int
    (call outer/first n.1))

  (function program-start () int
    (block
      (let (result.1 int) (call outer 6))
      (do (call print-value result.1))
      0))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
