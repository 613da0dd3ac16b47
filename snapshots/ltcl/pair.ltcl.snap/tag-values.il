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

  (function same ((pair.1 (data value))) (data value)
    (block
      (let (result.1 (data value)) (operation @2:18 arrayLookup pair.1 (construct value number 0)))
      (let (result.2 (data value)) (operation @2:46 arrayLookup pair.1 (construct value number 1)))
      (operation ? result.1 result.2)))

  (function program-start () int
    (block
      (let (result.1 (data value)) (operation @3:30 createArray (construct value number 1)))
      (let (result.2 (data value)) (operation @3:54 createArray (construct value number 2)))
      (let (outer.1 (data value))
        (operation @3:13 arrayInsert result.1 (construct value number 0) result.2))
      (let (result.3 (data value)) (operation @4:24 arrayLookup outer.1 (construct value number 0)))
      (let (result.4 (data value)) (call same result.3))
      (let (unused.1 (data value)) (operation println result.4))
      0)))
