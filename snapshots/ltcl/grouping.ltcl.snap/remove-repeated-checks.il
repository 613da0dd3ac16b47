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
      (let (difference.1 int) (int- 3 2))
      (let (difference.2 int) (int- 10 difference.1))
      (do (library print-value (construct value number difference.2)))
      0)))
