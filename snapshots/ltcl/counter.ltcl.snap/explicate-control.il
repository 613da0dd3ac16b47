; after explicate-control, language flow, source ltcl, format 1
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
  (constant print-value/text-buffer (buffer byte) (text-buffer "NULL"))
  (constant print-value/text-buffer~2 (buffer byte) (text-buffer "TRUE"))
  (constant print-value/text-buffer~3 (buffer byte) (text-buffer "FALSE"))
  (constant print-value/text-buffer~4 (buffer byte) (text-buffer "BUILTIN"))
  (constant print-value/text-buffer~5 (buffer byte) (text-buffer "ARRAY"))
  (constant print-value/text-buffer~6 (buffer byte) (text-buffer "CLOSURE"))
  (constant describe-value/text-buffer (buffer byte) (text-buffer "null"))
  (constant describe-value/text-buffer~2 (buffer byte) (text-buffer "a boolean"))
  (constant describe-value/text-buffer~3 (buffer byte) (text-buffer "a number"))
  (constant describe-value/text-buffer~4 (buffer byte) (text-buffer "a built-in"))
  (constant describe-value/text-buffer~5 (buffer byte) (text-buffer "an array"))
  (constant describe-value/text-buffer~6 (buffer byte) (text-buffer "a string"))
  (constant describe-value/text-buffer~7 (buffer byte) (text-buffer "a closure"))
  (global closures-made long mutable)

  (function counter/lambda ((self.1 (data closure))) (data value)
    (blocks
      (point start.1 ()
        (match self.1
          (case counter/lambda ((count.1 (cell int)) (step.1 int)) (jump counter/lambda.1))
          (else (jump else.1))))
      (point counter/lambda.1 ()
        (block
          (let (count.2 int) (cell-get count.1))
          (let (sum.1 int) (int+ count.2 step.1))
          (do (cell-set count.1 sum.1))
          (construct value number sum.1)))
      (point else.1 () (fail "a closure has reached the wrong code"))))

  (function counter ((count.1 int) (step.1 int)) (data value)
    (blocks
      (point start.1 ()
        (block
          (let (count.2 (cell int)) (make-cell count.1))
          (let (identity.1 long) (call new-identity))
          (let (lambda.1 (data closure)) (construct closure counter/lambda count.2 step.1))
          (construct value closure identity.1 lambda.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (do (set-global closures-made 0L))
          (let (next.1 (data value)) (call counter 0 5))
          (match next.1
            (case closure ((identity.1 long) (code.1 (data closure))) (jump closure.1))
            (else (jump else.1)))))
      (point closure.1 ()
        (match code.1
          (case counter/lambda ((captured.1 (cell int)) (captured.2 int)) (jump counter/lambda.1))))
      (point counter/lambda.1 ()
        (block
          (let (unused.1 (data value)) (call counter/lambda code.1))
          (jump after.1 unused.1)))
      (point else.1 ()
        (block
          (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
            (call describe-value next.1))
          (release next.1)
          (fail @4:1 "call needs a function, but got {}" result-buffer.1 result-start.1
            result-length.1)))
      (point after.1 ((unused.2 (data value)))
        (block
          (release unused.2)
          (match next.1
            (case closure ((identity.2 long) (code.2 (data closure))) (jump closure.2))
            (else (jump else.2)))))
      (point closure.2 ()
        (block
          (dismantle next.1 closure (code.2) ())
          (match code.2
            (case counter/lambda ((captured.3 (cell int)) (captured.4 int)) (jump counter/lambda.2))
            )))
      (point counter/lambda.2 ()
        (block
          (let (result.1 (data value)) (call counter/lambda code.2))
          (dismantle code.2 counter/lambda () (captured.3))
          (jump after.2 result.1)))
      (point else.2 ()
        (block
          (let (result-buffer.2 (buffer byte)) (result-start.2 int) (result-length.2 int)
            (call describe-value next.1))
          (release next.1)
          (fail @5:14 "call needs a function, but got {}" result-buffer.2 result-start.2
            result-length.2)))
      (point after.2 ((result.2 (data value)))
        (block
          (do (call print-value result.2))
          (release result.2)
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
          (case closure ((field.6 long) (field.7 (data closure))) (jump closure.1))))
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
      (point after.1 () (write-byte 10b))))

  (function describe-value ((value.1 (data value))) (tuple (buffer byte) int int)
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
          (case closure ((field.6 long) (field.7 (data closure))) (jump closure.1))))
      (point null.1 ()
        (block
          (let (buffer.1 (buffer byte)) (global describe-value/text-buffer))
          (retain buffer.1)
          (tuple buffer.1 0 4)))
      (point boolean.1 ()
        (block
          (let (buffer.2 (buffer byte)) (global describe-value/text-buffer~2))
          (retain buffer.2)
          (tuple buffer.2 0 9)))
      (point number.1 ()
        (block
          (let (buffer.3 (buffer byte)) (global describe-value/text-buffer~3))
          (retain buffer.3)
          (tuple buffer.3 0 8)))
      (point builtin.1 ()
        (block
          (let (buffer.4 (buffer byte)) (global describe-value/text-buffer~4))
          (retain buffer.4)
          (tuple buffer.4 0 10)))
      (point array.1 ()
        (block
          (let (buffer.5 (buffer byte)) (global describe-value/text-buffer~5))
          (retain buffer.5)
          (tuple buffer.5 0 8)))
      (point string.1 ()
        (block
          (let (buffer.6 (buffer byte)) (global describe-value/text-buffer~6))
          (retain buffer.6)
          (tuple buffer.6 0 8)))
      (point closure.1 ()
        (block
          (let (buffer.7 (buffer byte)) (global describe-value/text-buffer~7))
          (retain buffer.7)
          (tuple buffer.7 0 9)))))

  (function new-identity () long
    (blocks
      (point start.1 ()
        (block
          (let (closures-made.1 long) (global closures-made))
          (let (identity.1 long) (long+ closures-made.1 1L))
          (do (set-global closures-made identity.1))
          identity.1)))))
