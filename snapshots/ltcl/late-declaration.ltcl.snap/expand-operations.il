; after expand-operations, language ltcl-checked, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure long (fn () (data value))))

  (function probe ((deeper.1 (data value))) (data value)
    (block
      (let (depth-declared.1 (data value))
        (if
          (match deeper.1
            (case boolean ((boolean.1 bool)) boolean.1)
            (else false))
          (construct value boolean true)
          (construct value boolean false)))
      (if
        (match depth-declared.1
          (case boolean ((boolean.2 bool)) boolean.2)
          (else false))
        (construct value number 2)
        (construct value number 1))))

  (function program-start () int
    (block
      (let (less.1 (data value)) (construct value boolean (int< 1 0)))
      (let (result.1 (data value)) (call probe less.1))
      (do (library print-value result.1))
      (let (unused.1 (data value)) (construct value null))
      0)))
