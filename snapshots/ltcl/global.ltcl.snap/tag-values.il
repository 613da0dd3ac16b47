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
  (global calls (data value))

  (function note () (data value)
    (block
      (let (calls.1 (data value)) (global calls))
      (let (sum.1 (data value)) (operation @3:28 + calls.1 (construct value number 1)))
      (do (set-global calls sum.1))
      sum.1))

  (function program-start () int
    (block
      (do (set-global calls (construct value number 0)))
      (let (unused.1 (data value)) (call note))
      (let (result.1 (data value)) (call note))
      (let (unused.2 (data value)) (operation println result.1))
      0)))
