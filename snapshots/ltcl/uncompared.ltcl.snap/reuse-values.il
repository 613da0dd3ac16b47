; after reuse-values, language normal, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure (fn () (data value))))
  (global closures-made long mutable)

  (function ticker ((n.1 int)) (data value)
    (block
      (let (n.2 (cell int)) (make-cell n.1))
      (let (identity.1 long) (call new-identity))
      (let (lambda.1 (fn () (data value)))
        (lambda () (data value)
          (block
            (let (n.3 int) (cell-get n.2))
            (let (sum.1 int) (int+ n.3 1))
            (do (cell-set n.2 sum.1))
            (construct value number sum.1))))
      (construct value closure lambda.1)))

  (function program-start () int
    (block
      (do (set-global closures-made 0L))
      (let (null.1 (data value)) (construct value null))
      (let (array.1 (array (data value))) (make-array 1 null.1))
      (let (result.1 (data value)) (call ticker 4))
      (let (length.1 int) (array-length array.1))
      (let (less.1 bool) (int< 0 length.1))
      (check less.1
        (fail @3:12 ("arrayInsert got the index {}, but the " "array has length {}") 0 length.1))
      (do (array-set array.1 0 result.1))
      (check true
        (fail @4:19 ("arrayLookup got the index {}, but the " "array has length {}") 0 length.1))
      (let (result.2 (data value)) (array-get array.1 0))
      (let (result.3 (data value))
        (match result.2
          (case closure ((code.1 (fn () (data value)))) (apply code.1))
          (else
            (block
              (let (result.4 (list byte)) (call describe-value result.2))
              (fail @4:14 "call needs a function, but got {}" result.4)))))
      (do (call print-value result.3))
      0))

  ; library code
  (function new-identity () long
    (block
      (let (closures-made.1 long) (global closures-made))
      (let (identity.1 long) (long+ closures-made.1 1L))
      (do (set-global closures-made identity.1))
      identity.1))

  (function describe-value ((value.1 (data value))) (list byte)
    (match value.1
      (case null () (text "null"))
      (case boolean ((truth.1 bool)) (text "a boolean"))
      (case number ((number.1 int)) (text "a number"))
      (case builtin ((index.1 int)) (text "a built-in"))
      (case array ((items.1 (array (data value)))) (text "an array"))
      (case string ((identity.1 long) (bytes.1 (list byte))) (text "a string"))
      (case closure ((code.1 (fn () (data value)))) (text "a closure"))))

  (function print-value ((value.1 (data value))) (unit)
    (block
      (do
        (match value.1
          (case null ()
            (block
              (let (text.1 (list byte)) (text "NULL"))
              (write-text text.1)))
          (case boolean ((truth.1 bool))
            (if truth.1
              (block
                (let (text.2 (list byte)) (text "TRUE"))
                (write-text text.2))
              (block
                (let (text.3 (list byte)) (text "FALSE"))
                (write-text text.3))))
          (case number ((number.1 int)) (write-int number.1))
          (case builtin ((index.1 int))
            (block
              (let (text.4 (list byte)) (text "BUILTIN"))
              (write-text text.4)))
          (case array ((items.1 (array (data value))))
            (block
              (let (text.5 (list byte)) (text "ARRAY"))
              (write-text text.5)))
          (case string ((identity.1 long) (bytes.1 (list byte))) (write-text bytes.1))
          (case closure ((code.1 (fn () (data value))))
            (block
              (let (text.6 (list byte)) (text "CLOSURE"))
              (write-text text.6)))))
      (write-byte 10b))))
