; after insert-refcounts, language counted, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (buffer byte) int int)
    (case closure long (fn () (data value))))

  (function counter/tick ((count.1 (cell int))) int
    (block
      (let (count.2 int) (cell-get count.1))
      (let (sum.1 int) (int+ count.2 1))
      (do (cell-set count.1 sum.1))
      sum.1))

  (function counter ((count.1 int)) int
    (block
      (let (count.2 (cell int)) (make-cell count.1))
      (let (result.1 int) (call counter/tick count.2))
      (release count.2)
      result.1))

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
