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

  (function apply ((action.1 int)) (data value)
    (block
      (let (is-println.1 bool) (int= 0 action.1))
      (if is-println.1
        (block
          (do (call print-value 7))
          (construct value null))
        (match (construct value builtin action.1)
          (case closure ((identity.1 long) (code.1 (fn () (data value)))) (apply code.1))
          (else (fail @2:21 "call needs a function, but got {}" (call describe-value action.1)))))))

  (function program-start () int
    (block
      (let (unused.1 (data value)) (call apply 0))
      0))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function describe-value ((value.1 int)) (list byte)
    (text "a built-in")))
