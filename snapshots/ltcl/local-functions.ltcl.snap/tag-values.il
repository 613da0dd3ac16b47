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

  (function outer ((n.1 (data value))) (data value)
    (block
      (letrec
        (define (second.1 (fn () (data value))) (lambda () (data value) n.1)))
      (letrec
        (define (first.1 (fn () (data value))) (lambda () (data value) (apply second.1))))
      (apply first.1)))

  (function program-start () int
    (block
      (let (result.1 (data value)) (call outer (construct value number 6)))
      (let (unused.1 (data value)) (operation println result.1))
      0)))
