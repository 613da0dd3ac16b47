; after explicate-control, language flow, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (buffer byte) int int)
    (case closure long (fn () (data value))))

  (function square ((n.1 int)) int
    (blocks
      (point start.1 () (int* n.1 n.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call square 12))
          (do (call print-value result.1))
          0))))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b))))))
