; after flatten-lists, language buffers, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (tuple (buffer byte) int int))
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
              (let (result.1 (tuple (buffer byte) int int)) (call describe-value next.1))
              (let (buffer.1 (buffer byte)) (start.1 int) (length.1 int) result.1)
              (fail @4:1 "call needs a function, but got {}" buffer.1 start.1 length.1)))))
      (let (result.2 (data value))
        (match next.1
          (case closure ((identity.2 long) (code.2 (data closure)))
            (match code.2
              (case counter/lambda ((captured.3 (cell int)) (captured.4 int))
                (call counter/lambda code.2))))
          (else
            (block
              (let (result.3 (tuple (buffer byte) int int)) (call describe-value next.1))
              (let (buffer.2 (buffer byte)) (start.2 int) (length.2 int) result.3)
              (fail @5:14 "call needs a function, but got {}" buffer.2 start.2 length.2)))))
      (do (call print-value result.2))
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
          (case closure ((field.7 long) (field.8 (data closure)))
            (block
              (let (buffer.12 (buffer byte)) (text-buffer "CLOSURE"))
              (let (text.6 (tuple (buffer byte) int int)) (tuple buffer.12 0 7))
              (let (buffer.13 (buffer byte)) (start.7 int) (length.7 int) text.6)
              (write-bytes buffer.13 start.7 length.7)))))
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
      (case string ((field.5 long) (field.6 (tuple (buffer byte) int int)))
        (block
          (let (buffer.6 (buffer byte)) (text-buffer "a string"))
          (tuple buffer.6 0 8)))
      (case closure ((field.7 long) (field.8 (data closure)))
        (block
          (let (buffer.7 (buffer byte)) (text-buffer "a closure"))
          (tuple buffer.7 0 9)))))

  (function new-identity () long
    (block
      (let (closures-made.1 long) (global closures-made))
      (let (identity.1 long) (long+ closures-made.1 1L))
      (do (set-global closures-made identity.1))
      identity.1)))
