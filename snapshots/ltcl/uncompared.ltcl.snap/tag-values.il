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

  (function ticker ((n.1 (data value))) (data value)
    (block
      (let (n.2 (cell (data value))) (make-cell n.1))
      (let (identity.1 long) (library new-identity))
      (construct value closure identity.1
        (lambda () (data value)
          (block
            (let (n.3 (data value)) (cell-get n.2))
            (let (sum.1 (data value)) (operation @2:29 + n.3 (construct value number 1)))
            (do (cell-set n.2 sum.1))
            sum.1)))))

  (function program-start () int
    (block
      (let (result.1 (data value)) (operation @3:29 createArray (construct value number 1)))
      (let (result.2 (data value)) (call ticker (construct value number 4)))
      (let (held.1 (data value))
        (operation @3:12 arrayInsert result.1 (construct value number 0) result.2))
      (let (result.3 (data value)) (operation @4:19 arrayLookup held.1 (construct value number 0)))
      (let (result.4 (data value))
        (match result.3
          (case closure ((identity.1 long) (code.1 (fn () (data value)))) (apply code.1))
          (else (type-error @4:14 "call needs a function" result.3))))
      (let (unused.1 (data value)) (operation println result.4))
      0)))
