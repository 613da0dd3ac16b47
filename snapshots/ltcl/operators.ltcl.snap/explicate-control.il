; after explicate-control, language flow, source ltcl, format 1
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
    (blocks
      (point start.1 ()
        (block
          (let (test.1 bool) (int> n.1 low.1))
          (if test.1 (jump then.1) (jump else.1))))
      (point then.1 () (int< n.1 high.1))
      (point else.1 () test.1)))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (test.1 bool) (call between 9 0 9))
          (if test.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (value.1 (data value)) (construct value boolean true))
          (jump after.1 value.1)))
      (point else.1 ()
        (block
          (let (result.1 (data value)) (global program-start/construct))
          (retain result.1)
          (jump after.1 result.1)))
      (point after.1 ((value.2 (data value)))
        (block
          (do (call print-value value.2))
          (release value.2)
          0))))

  (function print-value ((value.1 (data value))) (unit)
    (blocks
      (point start.1 ()
        (match value.1
          (case null () (jump null.1))
          (case boolean ((field.1 bool)) (jump boolean.1))
          (case number ((field.2 int)) (jump number.1))
          (case builtin ((field.3 int)) (jump builtin.1))
          (case array ((field.4 (array (data value)))) (jump array.1))
          (case string
            ((field.5 long) (field-buffer.1 (buffer byte)) (field-start.1 int) (field-length.1 int))
            (jump string.1))
          (case closure ((field.6 long) (field.7 (fn () (data value)))) (jump closure.1))))
      (point null.1 ()
        (block
          (let (buffer.1 (buffer byte)) (global print-value/text-buffer))
          (do (write-bytes buffer.1 0 4))
          (jump after.1)))
      (point boolean.1 () (if field.1 (jump then.1) (jump else.1)))
      (point then.1 ()
        (block
          (let (buffer.2 (buffer byte)) (global print-value/text-buffer~2))
          (do (write-bytes buffer.2 0 4))
          (jump after.1)))
      (point else.1 ()
        (block
          (let (buffer.3 (buffer byte)) (global print-value/text-buffer~3))
          (do (write-bytes buffer.3 0 5))
          (jump after.1)))
      (point number.1 ()
        (block
          (do (write-int field.2))
          (jump after.1)))
      (point builtin.1 ()
        (block
          (let (buffer.4 (buffer byte)) (global print-value/text-buffer~4))
          (do (write-bytes buffer.4 0 7))
          (jump after.1)))
      (point array.1 ()
        (block
          (let (buffer.5 (buffer byte)) (global print-value/text-buffer~5))
          (do (write-bytes buffer.5 0 5))
          (jump after.1)))
      (point string.1 ()
        (block
          (do (write-bytes field-buffer.1 field-start.1 field-length.1))
          (jump after.1)))
      (point closure.1 ()
        (block
          (let (buffer.6 (buffer byte)) (global print-value/text-buffer~6))
          (do (write-bytes buffer.6 0 7))
          (jump after.1)))
      (point after.1 () (write-byte 10b)))))
