; after expand-operations, language ltcl-checked, source ltcl, format 1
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
      (let (calls.2 int)
        (match calls.1
          (case number ((number.1 int)) number.1)
          (else (type-error @3:28 "+ needs two numbers" calls.1 (construct value number 1)))))
      (let (sum.1 (data value)) (construct value number (int+ calls.2 1)))
      (do (set-global calls sum.1))
      sum.1))

  (function program-start () int
    (block
      (do (set-global calls (construct value number 0)))
      (let (unused.1 (data value)) (call note))
      (let (result.1 (data value)) (call note))
      (do (library print-value result.1))
      (let (unused.2 (data value)) (construct value null))
      0)))
