; after cancel-tags, language core, source ltcl, format 1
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
      (let (n.1 int)
        (join (jump loop.1 1)
          (point loop.1 ((n.2 int))
            (block
              (let (test.1 bool) (int< n.2 100))
              (if test.1
                (block
                  (let (n.3 int) (int* n.2 2))
                  (jump loop.1 n.3))
                n.2)))))
      (do (call print-value n.1))
      0))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
