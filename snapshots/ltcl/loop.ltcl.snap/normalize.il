; after normalize, language normal, source ltcl, format 1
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
      (let (a.1 int) (b.1 int)
        (join (jump loop.1 84 60)
          (point loop.1 ((a.2 int) (b.2 int))
            (block
              (let (test.1 bool) (int> b.2 0))
              (if test.1
                (block
                  (let (unequal.1 bool) (int!= b.2 0))
                  (check unequal.1 (fail @5:16 "division by zero: {} % 0" a.2))
                  (let (rest.1 int) (int% a.2 b.2))
                  (jump loop.1 b.2 rest.1))
                (tuple a.2 b.2))))))
      (do (call print-value a.1))
      0))

  (function print-value ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function describe-value ((value.1 int)) (list byte)
    (text "a number")))
