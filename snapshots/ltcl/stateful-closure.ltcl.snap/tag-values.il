; after tag-values, language ltcl-tagged, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure long (fn ((data value)) (data value))))

  (function adder ((total.1 (data value))) (data value)
    (block
      (let (total.2 (cell (data value))) (make-cell total.1))
      (let (identity.1 long) (library new-identity))
      (construct value closure identity.1
        (lambda ((n.1 (data value))) (data value)
          (block
            (let (total.3 (data value)) (cell-get total.2))
            (let (sum.1 (data value)) (operation @2:41 + total.3 n.1))
            (do (cell-set total.2 sum.1))
            sum.1)))))

  (function program-start () int
    (block
      (let (add.1 (data value)) (call adder (construct value number 3)))
      (let (result.1 (data value))
        (match add.1
          (case closure ((identity.1 long) (code.1 (fn ((data value)) (data value))))
            (apply code.1 (construct value number 4)))
          (else (type-error @4:14 "call needs a function" add.1))))
      (let (unused.1 (data value)) (operation println result.1))
      0)))
