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

  (function counter ((count.1 (data value))) (data value)
    (block
      (let (count.2 (cell (data value))) (make-cell count.1))
      (letrec
        (define (tick.1 (fn () (data value)))
          (lambda () (data value)
            (block
              (let (count.3 (data value)) (cell-get count.2))
              (let (count.4 int)
                (match count.3
                  (case number ((number.1 int)) number.1)
                  (else (type-error @3:30 "+ needs two numbers" count.3 (construct value number 1)))
                  ))
              (let (sum.1 (data value)) (construct value number (int+ count.4 1)))
              (do (cell-set count.2 sum.1))
              sum.1))))
      (apply tick.1)))

  (function program-start () int
    (block
      (let (result.1 (data value)) (call counter (construct value number 0)))
      (do (library print-value result.1))
      (let (unused.1 (data value)) (construct value null))
      0)))
