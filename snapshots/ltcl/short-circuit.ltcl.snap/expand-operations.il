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

  (function between ((n.1 (data value))) (data value)
    (block
      (let (n.2 int)
        (match n.1
          (case number ((number.1 int)) number.1)
          (else (type-error @2:20 "> needs two numbers" n.1 (construct value number 0)))))
      (let (test.1 (data value)) (construct value boolean (int> n.2 0)))
      (if
        (match test.1
          (case boolean ((boolean.1 bool)) boolean.1)
          (else false))
        (block
          (let (n.3 int)
            (match n.1
              (case number ((number.2 int)) number.2)
              (else (type-error @2:28 "< needs two numbers" n.1 (construct value number 9)))))
          (construct value boolean (int< n.3 9)))
        test.1)))

  (function program-start () int
    (block
      (let (result.1 (data value)) (call between (construct value number 5)))
      (do (library print-value result.1))
      (let (unused.1 (data value)) (construct value null))
      0)))
