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

  (function ticker ((n.1 (data value))) (data value)
    (block
      (let (n.2 (cell (data value))) (make-cell n.1))
      (let (identity.1 long) (library new-identity))
      (construct value closure identity.1
        (lambda () (data value)
          (block
            (let (n.3 (data value)) (cell-get n.2))
            (let (n.4 int)
              (match n.3
                (case number ((number.1 int)) number.1)
                (else (type-error @2:29 "+ needs two numbers" n.3 (construct value number 1)))))
            (let (sum.1 (data value)) (construct value number (int+ n.4 1)))
            (do (cell-set n.2 sum.1))
            sum.1)))))

  (function program-start () int
    (block
      (let (array.1 (array (data value))) (make-array 1 (construct value null)))
      (let (result.1 (data value)) (construct value array array.1))
      (let (result.2 (data value)) (call ticker (construct value number 4)))
      (do
        (match result.1
          (case array ((array.2 (array (data value))))
            (block
              (let (length.1 int) (array-length array.2))
              (check (int< 0 length.1)
                (fail @3:12 ("arrayInsert got the index {}, but the " "array has length {}") 0
                  length.1))
              (array-set array.2 0 result.2)))
          (else
            (type-error @3:12 "arrayInsert needs an array and a number" result.1
              (construct value number 0)))))
      (let (held.1 (data value)) result.1)
      (let (result.3 (data value))
        (match held.1
          (case array ((array.3 (array (data value))))
            (block
              (let (length.2 int) (array-length array.3))
              (check (int< 0 length.2)
                (fail @4:19 ("arrayLookup got the index {}, but the " "array has length {}") 0
                  length.2))
              (array-get array.3 0)))
          (else
            (type-error @4:19 "arrayLookup needs an array and a number" held.1
              (construct value number 0)))))
      (let (result.4 (data value))
        (match result.3
          (case closure ((identity.1 long) (code.1 (fn () (data value)))) (apply code.1))
          (else (type-error @4:14 "call needs a function" result.3))))
      (do (library print-value result.4))
      (let (unused.1 (data value)) (construct value null))
      0)))
