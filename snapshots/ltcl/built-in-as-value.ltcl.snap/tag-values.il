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

  (function apply ((action.1 (data value))) (data value)
    (block
      (let (is-println.1 (data value)) (operation ? action.1 (construct value builtin 0)))
      (if
        (match is-println.1
          (case boolean ((boolean.1 bool)) boolean.1)
          (else false))
        (operation println (construct value number 7))
        (match action.1
          (case closure ((identity.1 long) (code.1 (fn () (data value)))) (apply code.1))
          (else (type-error @2:21 "call needs a function" action.1))))))

  (function program-start () int
    (block
      (let (unused.1 (data value)) (call apply (construct value builtin 0)))
      0)))
