; after remove-repeated-checks, language ltcl-checked-once, source ltcl, format 1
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
      (let (test.1 bool) (int> n.2 0))
      (if test.1 (construct value boolean (int< n.2 9)) (construct value boolean test.1))))

  (function program-start () int
    (block
      (let (result.1 (data value)) (call between (construct value number 5)))
      (do (library print-value result.1))
      0)))
