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
      (let (ring.1 (data value)) (operation @2:12 createArray (construct value number 1)))
      (let (unused.1 (data value))
        (operation @3:1 arrayInsert ring.1 (construct value number 0) ring.1))
      (let (result.1 (data value)) (operation @4:21 arrayLookup ring.1 (construct value number 0)))
      (let (same.1 (data value)) (operation ? ring.1 result.1))
      (let (unused.2 (data value)) (operation println same.1))
      0)))
