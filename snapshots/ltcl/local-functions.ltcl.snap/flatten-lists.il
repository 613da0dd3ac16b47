; after flatten-lists, language buffers, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (tuple (buffer byte) int int))
    (case closure long (fn () (data value))))

  (function collatz/next ((n.1 int)) int
    (block
      (let (remainder.1 int) (int% n.1 2))
      (let (test.1 bool) (int= 0 remainder.1))
      (if test.1
        (int/ n.1 2)
        (block
          (let (product.1 int) (int* 3 n.1))
          (int+ 1 product.1)))))

  (function collatz/steps ((goal.1 int) (n.1 int)) int
    (block
      (let (test.1 bool) (int= goal.1 n.1))
      (if test.1 0
        (block
          (let (result.1 int) (call collatz/next n.1))
          (let (result.2 int) (call collatz/steps goal.1 result.1))
          (int+ 1 result.2)))))

  (function collatz ((start.1 int)) int
    (block
      (let (unequal.1 bool) (int!= start.1 0))
      (check unequal.1 (fail @4:20 "division by zero: {} / 0" start.1))
      (let (goal.1 int) (int/ start.1 start.1))
      (call collatz/steps goal.1 start.1)))

  (function program-start () int
    (block
      (let (result.1 int) (call collatz 6))
      (do (call print-value result.1))
      0))

  (function print-value ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
