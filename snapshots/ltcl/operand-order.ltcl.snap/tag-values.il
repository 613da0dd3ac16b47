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
      (let (sum.1 (data value))
        (operation @3:16 + (construct value number 1) (construct value number 5)))
      (let (unused.1 (data value)) (operation println sum.1))
      0)))
