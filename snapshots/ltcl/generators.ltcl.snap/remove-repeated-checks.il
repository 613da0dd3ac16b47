; after remove-repeated-checks, language ltcl-checked-once, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure long (fn () (data value))))

  (function count ((n.1 (data value))) (data value)
    (block
      (let (n.2 (cell (data value))) (make-cell n.1))
      (let (identity.1 long) (library new-identity))
      (construct value closure identity.1
        (lambda () (data value)
          (block
            (let (n.3 (data value)) (cell-get n.2))
            (let (n.4 int)
              (match n.3
                (case number ((number.1 int)) number.1)
                (else (type-error @2:28 "+ needs two numbers" n.3 (construct value number 1)))))
            (let (sum.1 int) (int+ n.4 1))
            (do (cell-set n.2 (construct value number sum.1)))
            (construct value number sum.1))))))

  (function twice ((next.1 (data value))) (data value)
    (block
      (let (identity.1 long) (library new-identity))
      (construct value closure identity.1
        (lambda () (data value)
          (block
            (let (result.1 (data value))
              (match next.1
                (case closure ((identity.2 long) (code.1 (fn () (data value)))) (apply code.1))
                (else (type-error @3:25 "call needs a function" next.1))))
            (let (result.2 (data value))
              (match next.1
                (case closure ((identity.3 long) (code.2 (fn () (data value)))) (apply code.2))
                (else (type-error @3:39 "call needs a function" next.1))))
            (let (result.3 int)
              (match result.1
                (case number ((number.1 int)) number.1)
                (else (type-error @3:37 "+ needs two numbers" result.1 result.2))))
            (let (result.4 int)
              (match result.2
                (case number ((number.2 int)) number.2)
                (else
                  (type-error @3:37 "+ needs two numbers" (construct value number result.3) result.2
                    ))))
            (construct value number (int+ result.3 result.4)))))))

  (function program-start () int
    (block
      (let (i.1 (data value))
        (join (jump loop.1 (construct value number 0))
          (point loop.1 ((i.2 (data value)))
            (block
              (let (i.3 int)
                (match i.2
                  (case number ((number.1 int)) number.1)
                  (else (type-error @5:10 "< needs two numbers" i.2 (construct value number 2)))))
              (let (test.1 bool) (int< i.3 2))
              (if test.1
                (block
                  (let (result.1 (data value)) (call count (construct value number i.3)))
                  (let (sums.1 (data value)) (call twice result.1))
                  (let (result.2 (data value))
                    (match sums.1
                      (case closure ((identity.1 long) (code.1 (fn () (data value))))
                        (apply code.1))
                      (else (type-error @7:7 "call needs a function" sums.1))))
                  (let (result.3 (data value))
                    (match sums.1
                      (case closure ((identity.2 long) (code.2 (fn () (data value))))
                        (apply code.2))
                      (else (type-error @7:21 "call needs a function" sums.1))))
                  (let (result.4 int)
                    (match result.2
                      (case number ((number.2 int)) number.2)
                      (else (type-error @7:19 "+ needs two numbers" result.2 result.3))))
                  (let (result.5 int)
                    (match result.3
                      (case number ((number.3 int)) number.3)
                      (else
                        (type-error @7:19 "+ needs two numbers" (construct value number result.4)
                          result.3))))
                  (let (i.4 int) (int+ result.4 result.5))
                  (jump loop.1 (construct value number i.4)))
                (construct value number i.3))))))
      (do (library print-value i.1))
      0)))
