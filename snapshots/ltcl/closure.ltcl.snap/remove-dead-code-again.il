; after remove-dead-code-again, language normal, source ltcl, format 1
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
      (write-byte 10b))))
