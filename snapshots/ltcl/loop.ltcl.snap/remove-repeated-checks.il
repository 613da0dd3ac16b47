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

  (function program-start () int
    (block
      (let (n.1 (data value))
        (join (jump loop.1 (construct value number 1))
          (point loop.1 ((n.2 (data value)))
            (block
              (let (n.3 int)
                (match n.2
                  (case number ((number.1 int)) number.1)
                  (else (type-error @3:10 "< needs two numbers" n.2 (construct value number 100)))))
              (let (test.1 bool) (int< n.3 100))
              (if test.1
                (block
                  (let (n.4 int) (int* n.3 2))
                  (jump loop.1 (construct value number n.4)))
                (construct value number n.3))))))
      (do (library print-value n.1))
      0)))
