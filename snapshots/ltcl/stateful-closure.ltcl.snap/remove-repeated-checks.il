; after remove-repeated-checks, language ltcl-checked-once, source ltcl, format 1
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
            (let (total.4 int)
              (match total.3
                (case number ((number.1 int)) number.1)
                (else (type-error @2:41 "+ needs two numbers" total.3 n.1))))
            (let (n.2 int)
              (match n.1
                (case number ((number.2 int)) number.2)
                (else (type-error @2:41 "+ needs two numbers" (construct value number total.4) n.1))
                ))
            (let (sum.1 int) (int+ total.4 n.2))
            (do (cell-set total.2 (construct value number sum.1)))
            (construct value number sum.1))))))

  (function program-start () int
    (block
      (let (add.1 (data value)) (call adder (construct value number 3)))
      (let (result.1 (data value))
        (match add.1
          (case closure ((identity.1 long) (code.1 (fn ((data value)) (data value))))
            (apply code.1 (construct value number 4)))
          (else (type-error @4:14 "call needs a function" add.1))))
      (do (library print-value result.1))
      0)))
