; after tag-values, language ltcl-tagged, source ltcl, format 1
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
      (let (side.1 (data value)) (operation @3:16 + n.1 (construct value number 1)))
      (letrec
        (define (area.1 (fn () (data value)))
          (lambda () (data value) (operation @2:21 * side.1 side.1))))
      (apply area.1)))

  (function program-start () int
    (block
      (let (unused.1 (data value)) (call square (construct value number 3)))
      0)))
