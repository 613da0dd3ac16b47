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
          (else (type-error @3:16 "+ needs two numbers" n.1 (construct value number 1)))))
      (let (side.1 (data value)) (construct value number (int+ n.2 1)))
      (letrec
        (define (area.1 (fn () (data value)))
          (lambda () (data value)
            (block
              (let (side.2 int)
                (match side.1
                  (case number ((number.2 int)) number.2)
                  (else (type-error @2:21 "* needs two numbers" side.1 side.1))))
              (let (side.3 int)
                (match side.1
                  (case number ((number.3 int)) number.3)
                  (else (type-error @2:21 "* needs two numbers" side.1 side.1))))
              (construct value number (int* side.2 side.3))))))
      (apply area.1)))

  (function program-start () int
    (block
      (let (unused.1 (data value)) (call square (construct value number 3)))
      0)))
