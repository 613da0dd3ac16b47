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

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (do (call print-value 9))
          0))))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b))))))
