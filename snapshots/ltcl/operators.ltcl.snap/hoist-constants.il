; after hoist-constants, language static, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (buffer byte) int int)
    (case closure long (fn () (data value))))
  (constant program-start/text-buffer (buffer byte) (text-buffer "outside"))
  (constant program-start/construct (data value)
    (construct value string 1L (global program-start/text-buffer) 0 7))
  (constant print-value/text-buffer (buffer byte) (text-buffer "NULL"))
  (constant print-value/text-buffer~2 (buffer byte) (text-buffer "TRUE"))
  (constant print-value/text-buffer~3 (buffer byte) (text-buffer "FALSE"))
  (constant print-value/text-buffer~4 (buffer byte) (text-buffer "BUILTIN"))
  (constant print-value/text-buffer~5 (buffer byte) (text-buffer "ARRAY"))
  (constant print-value/text-buffer~6 (buffer byte) (text-buffer "CLOSURE"))

  (function between ((n.1 int) (low.1 int) (high.1 int)) bool
    (block
      (let (test.1 bool) (int> n.1 low.1))
      (if test.1 (int< n.1 high.1) test.1)))

  (function program-start () int
    (block
      (let (test.1 bool) (call between 9 0 9))
      (let (value.1 (data value))
        (if test.1 (construct value boolean true) (global program-start/construct)))
      (do (call print-value value.1))
      0))

  (function print-value ((value.1 (data value))) (unit)
    (block
      (do
        (match value.1
          (case null ()
            (block
              (let (buffer.1 (buffer byte)) (global print-value/text-buffer))
              (write-bytes buffer.1 0 4)))
          (case boolean ((field.1 bool))
            (if field.1
              (block
                (let (buffer.2 (buffer byte)) (global print-value/text-buffer~2))
                (write-bytes buffer.2 0 4))
              (block
                (let (buffer.3 (buffer byte)) (global print-value/text-buffer~3))
                (write-bytes buffer.3 0 5))))
          (case number ((field.2 int)) (write-int field.2))
          (case builtin ((field.3 int))
            (block
              (let (buffer.4 (buffer byte)) (global print-value/text-buffer~4))
              (write-bytes buffer.4 0 7)))
          (case array ((field.4 (array (data value))))
            (block
              (let (buffer.5 (buffer byte)) (global print-value/text-buffer~5))
              (write-bytes buffer.5 0 5)))
          (case string
            ((field.5 long) (field-buffer.1 (buffer byte)) (field-start.1 int) (field-length.1 int))
            (write-bytes field-buffer.1 field-start.1 field-length.1))
          (case closure ((field.6 long) (field.7 (fn () (data value))))
            (block
              (let (buffer.6 (buffer byte)) (global print-value/text-buffer~6))
              (write-bytes buffer.6 0 7)))))
      (write-byte 10b))))
