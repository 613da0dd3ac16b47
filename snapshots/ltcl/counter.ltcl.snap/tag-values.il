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

  (function counter ((count.1 (data value))) (data value)
    (block
      (let (count.2 (cell (data value))) (make-cell count.1))
      (letrec
        (define (tick.1 (fn () (data value)))
          (lambda () (data value)
            (block
              (let (count.3 (data value)) (cell-get count.2))
              (let (sum.1 (data value)) (operation @3:30 + count.3 (construct value number 1)))
              (do (cell-set count.2 sum.1))
              sum.1))))
      (apply tick.1)))

  (function program-start () int
    (block
      (let (result.1 (data value)) (call counter (construct value number 0)))
      (let (unused.1 (data value)) (operation println result.1))
      0)))
