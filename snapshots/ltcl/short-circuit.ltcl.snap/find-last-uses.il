; after find-last-uses, language lifetimes, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (buffer byte) int int)
    (case closure long (fn () (data value))))
  (constant print-value/text-buffer (buffer byte) (text-buffer "TRUE"))
  (constant print-value/text-buffer~2 (buffer byte) (text-buffer "FALSE"))

  (function between ((n.1 int)) bool
    (block
      (let (test.1 bool) (int> n.1 0))
      (if test.1 (int< n.1 9) false)))

  (function program-start () int
    (block
      (let (result.1 bool) (call between 5))
      (do (call print-value result.1))
      0))

  ; library code
  (function print-value ((value.1 bool)) (unit)
    (block
      (do
        (if value.1
          (block
            (let (buffer.1 (buffer byte)) (global print-value/text-buffer))
            (lends (global print-value/text-buffer) buffer.1)
            (last-use buffer.1)
            (write-bytes buffer.1 0 4))
          (block
            (let (buffer.2 (buffer byte)) (global print-value/text-buffer~2))
            (lends (global print-value/text-buffer~2) buffer.2)
            (last-use buffer.2)
            (write-bytes buffer.2 0 5))))
      (write-byte 10b))))
