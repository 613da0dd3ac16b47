; after cancel-tags, language core, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure long (fn () (data value))))
  (global total int mutable)

  (function advance () int
    (block
      (let (total.1 int) (global total))
      (let (sum.1 int) (int+ total.1 5))
      (do (set-global total sum.1))
      sum.1))

  (function program-start () int
    (block
      (do (set-global total 0))
      (let (unused.1 int) (call advance))
      0)))
