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

  (function twice ((action.1 int) (x.1 (data value))) (data value)
    (block
      (let (is-println.1 bool) (int= 0 action.1))
      (let (unused.1 (data value))
        (if is-println.1
          (block
            (do (call print-value x.1))
            (construct value null))
          (block
            (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
              (call describe-value action.1))
            (fail @2:24 "call needs a function, but got {}" result-buffer.1 result-start.1
              result-length.1))))
      (let (is-println.2 bool) (int= 0 action.1))
      (if is-println.2
        (block
          (do (call print-value x.1))
          (construct value null))
        (block
          (let (result-buffer.2 (buffer byte)) (result-start.2 int) (result-length.2 int)
            (call describe-value action.1))
          (fail @2:39 "call needs a function, but got {}" result-buffer.2 result-start.2
            result-length.2)))))

  (function program-start () int
    (block
      (let (buffer.1 (buffer byte)) (text-buffer "echo"))
      (let (string.1 (data value)) (construct value string 1L buffer.1 0 4))
      (let (unused.1 (data value)) (call twice 0 string.1))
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
      (write-byte 10b)))

  (function describe-value ((value.1 int)) (tuple (buffer byte) int int)
    (block
      (let (buffer.1 (buffer byte)) (text-buffer "a built-in"))
      (tuple buffer.1 0 10))))
