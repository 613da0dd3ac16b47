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
              (let (test.1 (data value)) (construct value boolean (int< n.3 100)))
              (if
                (match test.1
                  (case boolean ((boolean.1 bool)) boolean.1)
                  (else false))
                (block
                  (let (n.4 int)
                    (match n.2
                      (case number ((number.2 int)) number.2)
                      (else (type-error @3:25 "* needs two numbers" n.2 (construct value number 2)))
                      ))
                  (let (n.5 (data value)) (construct value number (int* n.4 2)))
                  (jump loop.1 n.5))
                n.2)))))
      (do (library print-value n.1))
      (let (unused.1 (data value)) (construct value null))
      0)))
