; after insert-refcounts, language counted, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (buffer byte) int int)
    (case closure (data closure)))
  (data closure (case adder/lambda (cell int)))
  (constant describe-value/text-buffer (buffer byte) (text-buffer "null"))
  (constant describe-value/text-buffer~2 (buffer byte) (text-buffer "a boolean"))
  (constant describe-value/text-buffer~3 (buffer byte) (text-buffer "a number"))
  (constant describe-value/text-buffer~4 (buffer byte) (text-buffer "a built-in"))
  (constant describe-value/text-buffer~5 (buffer byte) (text-buffer "an array"))
  (constant describe-value/text-buffer~6 (buffer byte) (text-buffer "a string"))
  (constant describe-value/text-buffer~7 (buffer byte) (text-buffer "a closure"))
  (constant print-value/text-buffer (buffer byte) (text-buffer "NULL"))
  (constant print-value/text-buffer~2 (buffer byte) (text-buffer "TRUE"))
  (constant print-value/text-buffer~3 (buffer byte) (text-buffer "FALSE"))
  (constant print-value/text-buffer~4 (buffer byte) (text-buffer "BUILTIN"))
  (constant print-value/text-buffer~5 (buffer byte) (text-buffer "ARRAY"))
  (constant print-value/text-buffer~6 (buffer byte) (text-buffer "CLOSURE"))
  (global closures-made long mutable)

  (function adder/lambda ((self.1 (data closure)) (n.1 (data value))) (data value)
    (match self.1
      (case adder/lambda ((total.1 (cell int)))
        (block
          (let (total.2 int) (cell-get total.1))
          (let (n.2 int)
            (match n.1
              (case number ((number.1 int)) number.1)
              (else
                (block
                  (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
                    (call describe-value n.1))
                  (fail @2:41 ("+ needs two numbers, but got a number " "and {}") result-buffer.1
                    result-start.1 result-length.1)))))
          (let (sum.1 int) (int+ total.2 n.2))
          (do (cell-set total.1 sum.1))
          (construct value number sum.1)))
      (else (fail "a closure has reached the wrong code"))))

  (function adder ((total.1 int)) (data value)
    (block
      (let (total.2 (cell int)) (make-cell total.1))
      (let (identity.1 long) (call new-identity))
      (let (lambda.1 (data closure)) (construct closure adder/lambda total.2))
      (construct value closure lambda.1)))

  (function program-start () int
    (block
      (do (set-global closures-made 0L))
      (let (add.1 (data value)) (call adder 3))
      (let (result.1 (data value))
        (match add.1
          (case closure ((code.1 (data closure)))
            (block
              (retain code.1)
              (release add.1)
              (let (number.1 (data value)) (construct value number 4))
              (match code.1
                (case adder/lambda ((captured.1 (cell int)))
                  (block
                    (let (result.2 (data value)) (call adder/lambda code.1 number.1))
                    (release code.1)
                    (release number.1)
                    result.2)))))
          (else
            (block
              (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
                (call describe-value add.1))
              (release add.1)
              (fail @4:14 "call needs a function, but got {}" result-buffer.1 result-start.1
                result-length.1)))))
      (do (call print-value result.1))
      (release result.1)
      0))

  ; library code
  (function new-identity () long
    (block
      (let (closures-made.1 long) (global closures-made))
      (let (identity.1 long) (long+ closures-made.1 1L))
      (do (set-global closures-made identity.1))
      identity.1))

  (function describe-value ((value.1 (data value))) (tuple (buffer byte) int int)
    (match value.1
      (case null ()
        (block
          (let (buffer.1 (buffer byte)) (global describe-value/text-buffer))
          (retain buffer.1)
          (tuple buffer.1 0 4)))
      (case boolean ((truth.1 bool))
        (block
          (let (buffer.2 (buffer byte)) (global describe-value/text-buffer~2))
          (retain buffer.2)
          (tuple buffer.2 0 9)))
      (case number ((number.1 int))
        (block
          (let (buffer.3 (buffer byte)) (global describe-value/text-buffer~3))
          (retain buffer.3)
          (tuple buffer.3 0 8)))
      (case builtin ((index.1 int))
        (block
          (let (buffer.4 (buffer byte)) (global describe-value/text-buffer~4))
          (retain buffer.4)
          (tuple buffer.4 0 10)))
      (case array ((items.1 (array (data value))))
        (block
          (let (buffer.5 (buffer byte)) (global describe-value/text-buffer~5))
          (retain buffer.5)
          (tuple buffer.5 0 8)))
      (case string
        ((identity.1 long) (bytes-buffer.1 (buffer byte)) (bytes-start.1 int) (bytes-length.1 int))
        (block
          (let (buffer.6 (buffer byte)) (global describe-value/text-buffer~6))
          (retain buffer.6)
          (tuple buffer.6 0 8)))
      (case closure ((code.1 (data closure)))
        (block
          (let (buffer.7 (buffer byte)) (global describe-value/text-buffer~7))
          (retain buffer.7)
          (tuple buffer.7 0 9)))))

  (function print-value ((value.1 (data value))) (unit)
    (block
      (do
        (match value.1
          (case null ()
            (block
              (let (buffer.1 (buffer byte)) (global print-value/text-buffer))
              (write-bytes buffer.1 0 4)))
          (case boolean ((truth.1 bool))
            (if truth.1
              (block
                (let (buffer.2 (buffer byte)) (global print-value/text-buffer~2))
                (write-bytes buffer.2 0 4))
              (block
                (let (buffer.3 (buffer byte)) (global print-value/text-buffer~3))
                (write-bytes buffer.3 0 5))))
          (case number ((number.1 int)) (write-int number.1))
          (case builtin ((index.1 int))
            (block
              (let (buffer.4 (buffer byte)) (global print-value/text-buffer~4))
              (write-bytes buffer.4 0 7)))
          (case array ((items.1 (array (data value))))
            (block
              (let (buffer.5 (buffer byte)) (global print-value/text-buffer~5))
              (write-bytes buffer.5 0 5)))
          (case string
            ((identity.1 long) (bytes-buffer.1 (buffer byte)) (bytes-start.1 int)
             (bytes-length.1 int))
            (write-bytes bytes-buffer.1 bytes-start.1 bytes-length.1))
          (case closure ((code.1 (data closure)))
            (block
              (let (buffer.6 (buffer byte)) (global print-value/text-buffer~6))
              (write-bytes buffer.6 0 7)))))
      (write-byte 10b))))
