; after fold-constants, language normal, source ltcl, format 1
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

  (function program-start () int
    (block
      (do (set-global closures-made 0L))
      (let (identity.1 long) (call new-identity))
      (let (lambda.1 (fn () (data value)))
        (lambda () (data value)
          (block
            (do (call print-value 1))
            (construct value null))))
      (let (closure.1 (data value)) (construct value closure lambda.1))
      (let (unused.1 (data value)) (apply lambda.1))
      0))

  ; library code
  (function new-identity () long
    (block
      (let (closures-made.1 long) (global closures-made))
      (let (identity.1 long) (long+ closures-made.1 1L))
      (do (set-global closures-made identity.1))
      identity.1))

  (function print-value ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function describe-value ((value.1 (data value))) (list byte)
    (match value.1
      (case null () (text "null"))
      (case boolean ((truth.1 bool)) (text "a boolean"))
      (case number ((number.1 int)) (text "a number"))
      (case builtin ((index.1 int)) (text "a built-in"))
      (case array ((items.1 (array (data value)))) (text "an array"))
      (case string ((identity.1 long) (bytes.1 (list byte))) (text "a string"))
      (case closure ((code.1 (fn () (data value)))) (text "a closure")))))
