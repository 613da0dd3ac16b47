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

  (function square ((n.1 (data value))) (data value)
    (operation @2:19 * n.1 n.1))

  (function program-start () int
    (block
      (let (result.1 (data value)) (call square (construct value number 12)))
      (let (unused.1 (data value)) (operation println result.1))
      0)))
