; after tag-values, language ltcl-tagged, source ltcl, format 1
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
      (let (pair.1 (data value)) (operation @2:12 createArray (construct value number 2)))
      (let (unused.1 (data value))
        (operation @3:1 arrayInsert pair.1 (construct value number 0) (construct value number 20)))
      (let (result.1 (data value)) (operation @4:18 arrayLookup pair.1 (construct value number 0)))
      (let (sum.1 (data value)) (operation @4:16 + (construct value number 1) result.1))
      (let (unused.2 (data value)) (operation println sum.1))
      0)))
