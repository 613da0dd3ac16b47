; after cancel-tags, language core, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure long (fn () (data value))))
  (global closures-made long mutable)

  (function count ((n.1 int)) (data value)
    (block
      (let (n.2 (cell int)) (make-cell n.1))
      (let (identity.1 long) (call new-identity))
      (construct value closure identity.1
        (lambda () (data value)
          (block
            (let (n.3 int) (cell-get n.2))
            (let (sum.1 int) (int+ n.3 1))
            (do (cell-set n.2 sum.1))
            (construct value number sum.1))))))

  (function twice ((next.1 (data value))) (data value)
    (block
      (let (identity.1 long) (call new-identity))
      (construct value closure identity.1
        (lambda () (data value)
          (block
            (let (result.1 (data value))
              (match next.1
                (case closure ((identity.2 long) (code.1 (fn () (data value)))) (apply code.1))
                (else (fail @3:25 "call needs a function, but got {}" (call describe-value next.1)))
                ))
            (let (result.2 (data value))
              (match next.1
                (case closure ((identity.3 long) (code.2 (fn () (data value)))) (apply code.2))
                (else (fail @3:39 "call needs a function, but got {}" (call describe-value next.1)))
                ))
            (let (result.3 int)
              (match result.1
                (case number ((number.1 int)) number.1)
                (else
                  (fail @3:37 "+ needs two numbers, but got {} and {}"
                    (call describe-value result.1) (call describe-value result.2)))))
            (let (result.4 int)
              (match result.2
                (case number ((number.2 int)) number.2)
                (else
                  (fail @3:37 ("+ needs two numbers, but got a number " "and {}")
                    (call describe-value result.2)))))
            (construct value number (int+ result.3 result.4)))))))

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
                  (let (result.1 (data value)) (call count i.2))
                  (let (sums.1 (data value)) (call twice result.1))
                  (let (result.2 (data value))
                    (match sums.1
                      (case closure ((identity.1 long) (code.1 (fn () (data value))))
                        (apply code.1))
                      (else
                        (fail @7:7 "call needs a function, but got {}" (call describe-value sums.1))
                        )))
                  (let (result.3 (data value))
                    (match sums.1
                      (case closure ((identity.2 long) (code.2 (fn () (data value))))
                        (apply code.2))
                      (else
                        (fail @7:21 "call needs a function, but got {}" (call describe-value sums.1)
                          ))))
                  (let (result.4 int)
                    (match result.2
                      (case number ((number.1 int)) number.1)
                      (else
                        (fail @7:19 "+ needs two numbers, but got {} and {}"
                          (call describe-value result.2) (call describe-value result.3)))))
                  (let (result.5 int)
                    (match result.3
                      (case number ((number.2 int)) number.2)
                      (else
                        (fail @7:19 ("+ needs two numbers, but got a number " "and {}")
                          (call describe-value result.3)))))
                  (let (i.3 int) (int+ result.4 result.5))
                  (jump loop.1 i.3))
                i.2)))))
      (do (call print-value i.1))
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
      (case closure ((identity.2 long) (code.1 (fn () (data value)))) (text "a closure"))))

  (function print-value ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
