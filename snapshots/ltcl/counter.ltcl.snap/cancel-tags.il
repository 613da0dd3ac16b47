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

  (function counter ((count.1 int)) int
    (block
      (let (count.2 (cell int)) (make-cell count.1))
      (letrec
        (define (tick.1 (fn () int))
          (lambda () int
            (block
              (let (count.3 int) (cell-get count.2))
              (let (sum.1 int) (int+ count.3 1))
              (do (cell-set count.2 sum.1))
              sum.1))))
      (apply tick.1)))

  (function program-start () int
    (block
      (let (result.1 int) (call counter 0))
      (do (call print-value result.1))
      0))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
