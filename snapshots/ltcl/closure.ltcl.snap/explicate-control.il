; after explicate-control, language flow, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (buffer byte) int int)
    (case closure (fn () (data value))))
  (constant program-start/closure (fn () (data value)) (make-closure program-start/lambda))
  (global closures-made long mutable)

  (function program-start/lambda ((self.1 (fn () (data value)))) (data value)
    (blocks
      (point start.1 ()
        (block
          (release self.1)
          (do (call print-value 1))
          (construct value null)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (do (set-global closures-made 0L))
          (let (identity.1 long) (call new-identity))
          (let (lambda.1 (fn () (data value))) (global program-start/closure))
          (retain lambda.1)
          (let (unused.1 (data value)) (call-closure lambda.1))
          (release unused.1)
          0))))

  ; library code
  (function new-identity () long
    (blocks
      (point start.1 ()
        (block
          (let (closures-made.1 long) (global closures-made))
          (let (identity.1 long) (long+ closures-made.1 1L))
          (do (set-global closures-made identity.1))
          identity.1))))

  (function print-value ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b))))))
