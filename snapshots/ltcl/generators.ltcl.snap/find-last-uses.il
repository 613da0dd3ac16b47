; after find-last-uses, language lifetimes, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (buffer byte) int int)
    (case closure (data closure)))
  (data closure (case program-start/lambda (cell int)) (case program-start/lambda~2 (data closure)))
  (constant describe-value/text-buffer (buffer byte) (text-buffer "null"))
  (constant describe-value/text-buffer~2 (buffer byte) (text-buffer "a boolean"))
  (constant describe-value/text-buffer~3 (buffer byte) (text-buffer "a number"))
  (constant describe-value/text-buffer~4 (buffer byte) (text-buffer "a built-in"))
  (constant describe-value/text-buffer~5 (buffer byte) (text-buffer "an array"))
  (constant describe-value/text-buffer~6 (buffer byte) (text-buffer "a string"))
  (constant describe-value/text-buffer~7 (buffer byte) (text-buffer "a closure"))
  (global closures-made long mutable)

  (function program-start/lambda ((self.1 (data closure))) (data value)
    (block
      (borrows self.1)
      (match self.1
        (case program-start/lambda ((n.1 (cell int)))
          (block
            (lends self.1 n.1)
            (dead self.1)
            (let (n.2 int) (cell-get n.1))
            (let (sum.1 int) (int+ n.2 1))
            (last-use n.1)
            (do (cell-set n.1 sum.1))
            (construct value number sum.1)))
        (else (fail "a closure has reached the wrong code")))))

  (function program-start/lambda~2 ((self.1 (data closure))) (data value)
    (block
      (borrows self.1)
      (match self.1
        (case program-start/lambda~2 ((lambda.1 (data closure)))
          (block
            (lends self.1 lambda.1)
            (dead self.1)
            (let (result.1 (data value)) (call program-start/lambda lambda.1))
            (last-use lambda.1)
            (let (result.2 (data value)) (call program-start/lambda lambda.1))
            (let (result.3 int)
              (match result.1
                (case number ((number.1 int))
                  (block
                    (dead result.1)
                    number.1))
                (else
                  (block
                    (last-use result.1)
                    (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
                      (call describe-value result.1))
                    (last-use result.2)
                    (let (result-buffer.2 (buffer byte)) (result-start.2 int) (result-length.2 int)
                      (call describe-value result.2))
                    (fail @3:37 "+ needs two numbers, but got {} and {}" result-buffer.1
                      result-start.1 result-length.1 result-buffer.2 result-start.2 result-length.2)
                    ))))
            (let (result.4 int)
              (match result.2
                (case number ((number.2 int))
                  (block
                    (dead result.2)
                    number.2))
                (else
                  (block
                    (last-use result.2)
                    (let (result-buffer.3 (buffer byte)) (result-start.3 int) (result-length.3 int)
                      (call describe-value result.2))
                    (fail @3:37 ("+ needs two numbers, but got a number " "and {}") result-buffer.3
                      result-start.3 result-length.3)))))
            (let (sum.1 int) (int+ result.3 result.4))
            (construct value number sum.1)))
        (else (fail "a closure has reached the wrong code")))))

  (function program-start () int
    (block
      (do (set-global closures-made 0L))
      (let (i.1 int)
        (join (jump loop.1 0)
          (point loop.1 ((i.2 int))
            (block
              (let (test.1 bool) (int< i.2 2))
              (if test.1
                (block
                  (let (n.1 (cell int)) (make-cell i.2))
                  (let (identity.1 long) (call new-identity))
                  (last-use n.1)
                  (let (lambda.1 (data closure)) (construct closure program-start/lambda n.1))
                  (let (identity.2 long) (call new-identity))
                  (last-use lambda.1)
                  (let (lambda.2 (data closure)) (construct closure program-start/lambda~2 lambda.1)
                    )
                  (let (result.1 (data value)) (call program-start/lambda~2 lambda.2))
                  (last-use lambda.2)
                  (let (result.2 (data value)) (call program-start/lambda~2 lambda.2))
                  (let (result.3 int)
                    (match result.1
                      (case number ((number.1 int))
                        (block
                          (dead result.1)
                          number.1))
                      (else
                        (block
                          (last-use result.1)
                          (let (result-buffer.1 (buffer byte)) (result-start.1 int)
                            (result-length.1 int) (call describe-value result.1))
                          (last-use result.2)
                          (let (result-buffer.2 (buffer byte)) (result-start.2 int)
                            (result-length.2 int) (call describe-value result.2))
                          (fail @7:19 "+ needs two numbers, but got {} and {}" result-buffer.1
                            result-start.1 result-length.1 result-buffer.2 result-start.2
                            result-length.2)))))
                  (let (result.4 int)
                    (match result.2
                      (case number ((number.2 int))
                        (block
                          (dead result.2)
                          number.2))
                      (else
                        (block
                          (last-use result.2)
                          (let (result-buffer.3 (buffer byte)) (result-start.3 int)
                            (result-length.3 int) (call describe-value result.2))
                          (fail @7:19 ("+ needs two numbers, but got a number " "and {}")
                            result-buffer.3 result-start.3 result-length.3)))))
                  (let (i.3 int) (int+ result.3 result.4))
                  (jump loop.1 i.3))
                i.2)))))
      (do (call print-value i.1))
      0))

  ; library code
  (function new-identity () long
    (block
      (let (closures-made.1 long) (global closures-made))
      (let (identity.1 long) (long+ closures-made.1 1L))
      (do (set-global closures-made identity.1))
      identity.1))

  (function describe-value ((value.1 (data value))) (tuple (buffer byte) int int)
    (block
      (borrows value.1)
      (match value.1
        (case null ()
          (block
            (dead value.1)
            (let (buffer.1 (buffer byte)) (global describe-value/text-buffer))
            (lends (global describe-value/text-buffer) buffer.1)
            (last-use buffer.1)
            (tuple buffer.1 0 4)))
        (case boolean ((truth.1 bool))
          (block
            (dead value.1)
            (let (buffer.2 (buffer byte)) (global describe-value/text-buffer~2))
            (lends (global describe-value/text-buffer~2) buffer.2)
            (last-use buffer.2)
            (tuple buffer.2 0 9)))
        (case number ((number.1 int))
          (block
            (dead value.1)
            (let (buffer.3 (buffer byte)) (global describe-value/text-buffer~3))
            (lends (global describe-value/text-buffer~3) buffer.3)
            (last-use buffer.3)
            (tuple buffer.3 0 8)))
        (case builtin ((index.1 int))
          (block
            (dead value.1)
            (let (buffer.4 (buffer byte)) (global describe-value/text-buffer~4))
            (lends (global describe-value/text-buffer~4) buffer.4)
            (last-use buffer.4)
            (tuple buffer.4 0 10)))
        (case array ((items.1 (array (data value))))
          (block
            (lends value.1 items.1)
            (dead value.1 items.1)
            (let (buffer.5 (buffer byte)) (global describe-value/text-buffer~5))
            (lends (global describe-value/text-buffer~5) buffer.5)
            (last-use buffer.5)
            (tuple buffer.5 0 8)))
        (case string
          ((identity.1 long) (bytes-buffer.1 (buffer byte)) (bytes-start.1 int) (bytes-length.1 int)
           )
          (block
            (lends value.1 bytes-buffer.1)
            (dead value.1 bytes-buffer.1)
            (let (buffer.6 (buffer byte)) (global describe-value/text-buffer~6))
            (lends (global describe-value/text-buffer~6) buffer.6)
            (last-use buffer.6)
            (tuple buffer.6 0 8)))
        (case closure ((code.1 (data closure)))
          (block
            (lends value.1 code.1)
            (dead value.1 code.1)
            (let (buffer.7 (buffer byte)) (global describe-value/text-buffer~7))
            (lends (global describe-value/text-buffer~7) buffer.7)
            (last-use buffer.7)
            (tuple buffer.7 0 9))))))

  (function print-value ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
