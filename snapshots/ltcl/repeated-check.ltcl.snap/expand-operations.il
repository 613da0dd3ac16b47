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

  (function square ((n.1 (data value))) (data value)
    (block
      (let (n.2 int)
        (match n.1
          (case number ((number.1 int)) number.1)
          (else (type-error @2:19 "* needs two numbers" n.1 n.1))))
      (let (n.3 int)
        (match n.1
          (case number ((number.2 int)) number.2)
          (else (type-error @2:19 "* needs two numbers" n.1 n.1))))
      (construct value number (int* n.2 n.3))))

  (function program-start () int
    (block
      (let (result.1 (data value)) (call square (construct value number 12)))
      (do (library print-value result.1))
      (let (unused.1 (data value)) (construct value null))
      0)))
