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
  (global calls int mutable)

  (function note () int
    (block
      (let (calls.1 int) (global calls))
      (let (sum.1 int) (int+ calls.1 1))
      (do (set-global calls sum.1))
      sum.1))

  (function program-start () int
    (block
      (do (set-global calls 0))
      (let (unused.1 int) (call note))
      (let (result.1 int) (call note))
      (do (call print-value result.1))
      0))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
