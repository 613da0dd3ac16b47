; after expand-operations, language ltcl-checked, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure long (fn () (data value))))

  (function apply ((action.1 (data value))) (data value)
    (block
      (let (is-println.1 (data value))
        (construct value boolean (library same-values action.1 (construct value builtin 0))))
      (if
        (match is-println.1
          (case boolean ((boolean.1 bool)) boolean.1)
          (else false))
        (block
          (do (library print-value (construct value number 7)))
          (construct value null))
        (match action.1
          (case closure ((identity.1 long) (code.1 (fn () (data value)))) (apply code.1))
          (else (type-error @2:21 "call needs a function" action.1))))))

  (function program-start () int
    (block
      (let (unused.1 (data value)) (call apply (construct value builtin 0)))
      0)))
