; after split-tuples, language words, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (buffer byte) int int)
    (case closure long (fn () (data value))))

  (function between ((n.1 int) (low.1 int) (high.1 int)) bool
    (block
      (let (test.1 bool) (int> n.1 low.1))
      (if test.1 (int< n.1 high.1) test.1)))

  (function program-start () int
    (block
      (let (test.1 bool) (call between 9 0 9))
      (let (value.1 (data value))
        (if test.1
          (construct value boolean true)
          (block
            (let (buffer.1 (buffer byte)) (text-buffer "outside"))
            (construct value string 1L buffer.1 0 7))))
      (do (call print-value value.1))
      0))

  (function print-value ((value.1 (data value))) (unit)
    (block
      (do
        (match value.1
          (case null ()
            (block
              (let (buffer.1 (buffer byte)) (text-buffer "NULL"))
              (write-bytes buffer.1 0 4)))
          (case boolean ((field.1 bool))
            (if field.1
              (block
                (let (buffer.2 (buffer byte)) (text-buffer "TRUE"))
                (write-bytes buffer.2 0 4))
              (block
                (let (buffer.3 (buffer byte)) (text-buffer "FALSE"))
                (write-bytes buffer.3 0 5))))
          (case number ((field.2 int)) (write-int field.2))
          (case builtin ((field.3 int))
            (block
              (let (buffer.4 (buffer byte)) (text-buffer "BUILTIN"))
              (write-bytes buffer.4 0 7)))
          (case array ((field.4 (array (data value))))
            (block
              (let (buffer.5 (buffer byte)) (text-buffer "ARRAY"))
              (write-bytes buffer.5 0 5)))
          (case string
            ((field.5 long) (field-buffer.1 (buffer byte)) (field-start.1 int) (field-length.1 int))
            (write-bytes field-buffer.1 field-start.1 field-length.1))
          (case closure ((field.6 long) (field.7 (fn () (data value))))
            (block
              (let (buffer.6 (buffer byte)) (text-buffer "CLOSURE"))
              (write-bytes buffer.6 0 7)))))
      (write-byte 10b))))
