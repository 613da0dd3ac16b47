; after mark-mutable-globals, language ltcl-marked, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure long (fn () (data value))))
  (global total (data value) mutable)

  (function advance () (data value)
    (block
      (let (total.1 (data value)) (global total))
      (let (total.2 int)
        (match total.1
          (case number ((number.1 int)) number.1)
          (else (type-error @2:31 "+ needs two numbers" total.1 (construct value number 5)))))
      (let (sum.1 (data value)) (construct value number (int+ total.2 5)))
      (do (set-global total sum.1))
      sum.1))

  (function program-start () int
    (block
      (do (set-global total (construct value number 0)))
      (let (unused.1 (data value)) (call advance))
      0)))
