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
      (let (difference.1 (data value))
        (operation @2:21 - (construct value number 3) (construct value number 2)))
      (let (difference.2 (data value)) (operation @2:17 - (construct value number 10) difference.1))
      (let (unused.1 (data value)) (operation println difference.2))
      0)))
