; after unbox-values, language core, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure (fn ((data value)) (data value))))
  (global closures-made long mutable)

  (function adder ((total.1 int)) (data value)
    (block
      (let (total.2 (cell int)) (make-cell total.1))
      (let (identity.1 long) (call new-identity))
      (construct value closure
        (lambda ((n.1 (data value))) (data value)
          (block
            (let (total.3 int) (cell-get total.2))
            (let (n.2 int)
              (match n.1
                (case number ((number.1 int)) number.1)
                (else
                  (fail @2:41 ("+ needs two numbers, but got a number " "and {}")
                    (call describe-value n.1)))))
            (let (sum.1 int) (int+ total.3 n.2))
            (do (cell-set total.2 sum.1))
            (construct value number sum.1))))))

  (function program-start () int
    (block
      (do (set-global closures-made 0L))
      (let (add.1 (data value)) (call adder 3))
      (let (result.1 (data value))
        (match add.1
          (case closure ((code.1 (fn ((data value)) (data value))))
            (apply code.1 (construct value number 4)))
          (else (fail @4:14 "call needs a function, but got {}" (call describe-value add.1)))))
      (do (call print-value result.1))
      0))

  ; library code
  (function new-identity () long
    (block
      (let (identity.1 long) (long+ (global closures-made) 1L))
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
      (case closure ((code.1 (fn ((data value)) (data value)))) (text "a closure"))))

  (function print-value ((value.1 (data value))) (unit)
    (block
      (do
        (match value.1
          (case null () (write-text (text "NULL")))
          (case boolean ((truth.1 bool))
            (if truth.1 (write-text (text "TRUE")) (write-text (text "FALSE"))))
          (case number ((number.1 int)) (write-int number.1))
          (case builtin ((index.1 int)) (write-text (text "BUILTIN")))
          (case array ((items.1 (array (data value)))) (write-text (text "ARRAY")))
          (case string ((identity.1 long) (bytes.1 (list byte))) (write-text bytes.1))
          (case closure ((code.1 (fn ((data value)) (data value)))) (write-text (text "CLOSURE")))))
      (write-byte 10b))))
