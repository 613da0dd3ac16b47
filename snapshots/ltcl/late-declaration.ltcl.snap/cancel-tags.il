; after cancel-tags, language core, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure long (fn () (data value))))

  (function probe ((deeper.1 bool)) int
    (block
      (let (depth-declared.1 bool) (if deeper.1 true false))
      (if depth-declared.1 2 1)))

  (function program-start () int
    (block
      (let (less.1 bool) (int< 1 0))
      (let (result.1 int) (call probe less.1))
      (do (call print-value result.1))
      0))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
