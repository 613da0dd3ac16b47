; after remove-repeated-checks, language ltcl-checked-once, source ltcl, format 1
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
      (let (sum.1 int) (int+ 1 5))
      (do (library print-value (construct value number sum.1)))
      0)))
