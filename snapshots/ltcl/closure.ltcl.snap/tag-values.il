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

  (function program-start () int
    (block
      (let (identity.1 long) (library new-identity))
      (let (closure.1 (data value))
        (construct value closure identity.1
          (lambda () (data value) (operation println (construct value number 1)))))
      (let (unused.1 (data value))
        (match closure.1
          (case closure ((identity.2 long) (code.1 (fn () (data value)))) (apply code.1))
          (else (type-error @2:1 "call needs a function" closure.1))))
      0)))
