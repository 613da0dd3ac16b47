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

  (function program-start () int
    (block
      (let (sum.1 (data value)) (construct value number (int+ 1 5)))
      (do (library print-value sum.1))
      (let (unused.1 (data value)) (construct value null))
      0)))
