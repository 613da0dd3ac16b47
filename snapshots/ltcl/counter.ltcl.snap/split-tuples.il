; after split-tuples, language words, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (buffer byte) int int)
    (case closure long (data closure)))
  (data closure (case counter/lambda (cell int) int))
  (global closures-made long mutable)

  (function counter/lambda ((self.1 (data closure))) (data value)
    (match self.1
      (case counter/lambda ((count.1 (cell int)) (step.1 int))
        (block
          (let (count.2 int) (cell-get count.1))
          (let (sum.1 int) (int+ count.2 step.1))
          (do (cell-set count.1 sum.1))
          (construct value number sum.1)))
      (else (fail "a closure has reached the wrong code"))))

  (function counter ((count.1 int) (step.1 int)) (data value)
    (block
      (let (count.2 (cell int)) (make-cell count.1))
      (let (identity.1 long) (call new-identity))
      (let (lambda.1 (data closure)) (construct closure counter/lambda count.2 step.1))
      (construct value closure identity.1 lambda.1)))

  (function program-start () int
    (block
      (do (set-global closures-made 0L))
      (let (next.1 (data value)) (call counter 0 5))
      (let (unused.1 (data value))
        (match next.1
          (case closure ((identity.1 long) (code.1 (data closure)))
            (match code.1
              (case counter/lambda ((captured.1 (cell int)) (captured.2 int))
                (call counter/lambda code.1))))
          (else
            (block
              (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
                (call describe-value next.1))
              (fail @4:1 "call needs a function, but got {}" result-buffer.1 result-start.1
                result-length.1)))))
      (let (result.1 (data value))
        (match next.1
          (case closure ((identity.2 long) (code.2 (data closure)))
            (match code.2
              (case counter/lambda ((captured.3 (cell int)) (captured.4 int))
                (call counter/lambda code.2))))
          (else
            (block
              (let (result-buffer.2 (buffer byte)) (result-start.2 int) (result-length.2 int)
                (call describe-value next.1))
              (fail @5:14 "call needs a function, but got {}" result-buffer.2 result-start.2
                result-length.2)))))
      (do (call print-value result.1))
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
          (case closure ((field.6 long) (field.7 (data closure)))
            (block
              (let (buffer.6 (buffer byte)) (text-buffer "CLOSURE"))
              (write-bytes buffer.6 0 7)))))
      (write-byte 10b)))

  (function describe-value ((value.1 (data value))) (tuple (buffer byte) int int)
    (match value.1
      (case null ()
        (block
          (let (buffer.1 (buffer byte)) (text-buffer "null"))
          (tuple buffer.1 0 4)))
      (case boolean ((field.1 bool))
        (block
          (let (buffer.2 (buffer byte)) (text-buffer "a boolean"))
          (tuple buffer.2 0 9)))
      (case number ((field.2 int))
        (block
          (let (buffer.3 (buffer byte)) (text-buffer "a number"))
          (tuple buffer.3 0 8)))
      (case builtin ((field.3 int))
        (block
          (let (buffer.4 (buffer byte)) (text-buffer "a built-in"))
          (tuple buffer.4 0 10)))
      (case array ((field.4 (array (data value))))
        (block
          (let (buffer.5 (buffer byte)) (text-buffer "an array"))
          (tuple buffer.5 0 8)))
      (case string
        ((field.5 long) (field-buffer.1 (buffer byte)) (field-start.1 int) (field-length.1 int))
        (block
          (let (buffer.6 (buffer byte)) (text-buffer "a string"))
          (tuple buffer.6 0 8)))
      (case closure ((field.6 long) (field.7 (data closure)))
        (block
          (let (buffer.7 (buffer byte)) (text-buffer "a closure"))
          (tuple buffer.7 0 9)))))

  (function new-identity () long
    (block
      (let (closures-made.1 long) (global closures-made))
      (let (identity.1 long) (long+ closures-made.1 1L))
      (do (set-global closures-made identity.1))
      identity.1)))
