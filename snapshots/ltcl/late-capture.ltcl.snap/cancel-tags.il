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

  (function square ((n.1 int)) int
    (block
      (let (side.1 int) (int+ n.1 1))
      (letrec
        (define (area.1 (fn () int)) (lambda () int (int* side.1 side.1))))
      (apply area.1)))

  (function program-start () int
    (block
      (let (unused.1 int) (call square 3))
      0)))
