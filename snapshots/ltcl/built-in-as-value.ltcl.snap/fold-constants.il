; after fold-constants, language normal, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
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
            (let (builtin.1 (data value)) (construct value builtin action.1))
            (let (result.1 (list byte)) (call describe-value action.1))
            (fail @2:24 "call needs a function, but got {}" result.1))))
      (let (is-println.2 bool) (int= 0 action.1))
      (if is-println.2
        (block
          (do (call print-value x.1))
          (construct value null))
        (block
          (let (builtin.2 (data value)) (construct value builtin action.1))
          (let (result.2 (list byte)) (call describe-value action.1))
          (fail @2:39 "call needs a function, but got {}" result.2)))))

  (function program-start () int
    (block
      (let (text.1 (list byte)) (text "echo"))
      (let (string.1 (data value)) (construct value string 1L text.1))
      (let (unused.1 (data value)) (call twice 0 string.1))
      0))

  (function print-value ((value.1 (data value))) (unit)
    (block
      (do
        (match value.1
          (case null ()
            (block
              (let (text.1 (list byte)) (text "NULL"))
              (write-text text.1)))
          (case boolean ((field.1 bool))
            (if field.1
              (block
                (let (text.2 (list byte)) (text "TRUE"))
                (write-text text.2))
              (block
                (let (text.3 (list byte)) (text "FALSE"))
                (write-text text.3))))
          (case number ((field.2 int)) (write-int field.2))
          (case builtin ((field.3 int))
            (block
              (let (text.4 (list byte)) (text "BUILTIN"))
              (write-text text.4)))
          (case array ((field.4 (array (data value))))
            (block
              (let (text.5 (list byte)) (text "ARRAY"))
              (write-text text.5)))
          (case string ((field.5 long) (field.6 (list byte))) (write-text field.6))
          (case closure ((field.7 long) (field.8 (fn () (data value))))
            (block
              (let (text.6 (list byte)) (text "CLOSURE"))
              (write-text text.6)))))
      (write-byte 10b)))

  (function describe-value ((value.1 int)) (list byte)
    (text "a built-in")))
