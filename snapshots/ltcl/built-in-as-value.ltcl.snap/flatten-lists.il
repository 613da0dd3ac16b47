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

  (function twice ((action.1 int) (x.1 (data value))) (data value)
    (block
      (let (is-println.1 bool) (int= 0 action.1))
      (let (unused.1 (data value))
        (if is-println.1
          (block
            (do (call print-value x.1))
            (construct value null))
          (block
            (let (result.1 (tuple (buffer byte) int int)) (call describe-value action.1))
            (let (buffer.1 (buffer byte)) (start.1 int) (length.1 int) result.1)
            (fail @2:24 "call needs a function, but got {}" buffer.1 start.1 length.1))))
      (let (is-println.2 bool) (int= 0 action.1))
      (if is-println.2
        (block
          (do (call print-value x.1))
          (construct value null))
        (block
          (let (result.2 (tuple (buffer byte) int int)) (call describe-value action.1))
          (let (buffer.2 (buffer byte)) (start.2 int) (length.2 int) result.2)
          (fail @2:39 "call needs a function, but got {}" buffer.2 start.2 length.2)))))

  (function program-start () int
    (block
      (let (buffer.1 (buffer byte)) (text-buffer "echo"))
      (let (text.1 (tuple (buffer byte) int int)) (tuple buffer.1 0 4))
      (let (string.1 (data value)) (construct value string 1L text.1))
      (let (unused.1 (data value)) (call twice 0 string.1))
      0))

  (function print-value ((value.1 (data value))) (unit)
    (block
      (do
        (match value.1
          (case null ()
            (block
              (let (buffer.1 (buffer byte)) (text-buffer "NULL"))
              (let (text.1 (tuple (buffer byte) int int)) (tuple buffer.1 0 4))
              (let (buffer.2 (buffer byte)) (start.1 int) (length.1 int) text.1)
              (write-bytes buffer.2 start.1 length.1)))
          (case boolean ((field.1 bool))
            (if field.1
              (block
                (let (buffer.3 (buffer byte)) (text-buffer "TRUE"))
                (let (text.2 (tuple (buffer byte) int int)) (tuple buffer.3 0 4))
                (let (buffer.4 (buffer byte)) (start.2 int) (length.2 int) text.2)
                (write-bytes buffer.4 start.2 length.2))
              (block
                (let (buffer.5 (buffer byte)) (text-buffer "FALSE"))
                (let (text.3 (tuple (buffer byte) int int)) (tuple buffer.5 0 5))
                (let (buffer.6 (buffer byte)) (start.3 int) (length.3 int) text.3)
                (write-bytes buffer.6 start.3 length.3))))
          (case number ((field.2 int)) (write-int field.2))
          (case builtin ((field.3 int))
            (block
              (let (buffer.7 (buffer byte)) (text-buffer "BUILTIN"))
              (let (text.4 (tuple (buffer byte) int int)) (tuple buffer.7 0 7))
              (let (buffer.8 (buffer byte)) (start.4 int) (length.4 int) text.4)
              (write-bytes buffer.8 start.4 length.4)))
          (case array ((field.4 (array (data value))))
            (block
              (let (buffer.9 (buffer byte)) (text-buffer "ARRAY"))
              (let (text.5 (tuple (buffer byte) int int)) (tuple buffer.9 0 5))
              (let (buffer.10 (buffer byte)) (start.5 int) (length.5 int) text.5)
              (write-bytes buffer.10 start.5 length.5)))
          (case string ((field.5 long) (field.6 (tuple (buffer byte) int int)))
            (block
              (let (buffer.11 (buffer byte)) (start.6 int) (length.6 int) field.6)
              (write-bytes buffer.11 start.6 length.6)))
          (case closure ((field.7 long) (field.8 (fn () (data value))))
            (block
              (let (buffer.12 (buffer byte)) (text-buffer "CLOSURE"))
              (let (text.6 (tuple (buffer byte) int int)) (tuple buffer.12 0 7))
              (let (buffer.13 (buffer byte)) (start.7 int) (length.7 int) text.6)
              (write-bytes buffer.13 start.7 length.7)))))
      (write-byte 10b)))

  (function describe-value ((value.1 int)) (tuple (buffer byte) int int)
    (block
      (let (buffer.1 (buffer byte)) (text-buffer "a built-in"))
      (tuple buffer.1 0 10))))
