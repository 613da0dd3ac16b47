; after tag-values, language ltcl-tagged, source ltcl, format 1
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
            (let (sum.1 (data value)) (operation @2:28 + n.3 (construct value number 1)))
            (do (cell-set n.2 sum.1))
            sum.1)))))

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
            (operation @3:37 + result.1 result.2))))))

  (function program-start () int
    (block
      (let (i.1 (data value))
        (join (jump loop.1 (construct value number 0))
          (point loop.1 ((i.2 (data value)))
            (block
              (let (test.1 (data value)) (operation @5:10 < i.2 (construct value number 2)))
              (if
                (match test.1
                  (case boolean ((boolean.1 bool)) boolean.1)
                  (else false))
                (block
                  (let (result.1 (data value)) (call count i.2))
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
                  (let (i.3 (data value)) (operation @7:19 + result.2 result.3))
                  (jump loop.1 i.3))
                i.2)))))
      (let (unused.1 (data value)) (operation println i.1))
      0)))
