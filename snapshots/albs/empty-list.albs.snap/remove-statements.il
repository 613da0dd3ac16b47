; after remove-statements, language core, source albs, format 1
(program
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function program-start () int
    (block
      (let (none.1 (list flt)) (list flt))
      (do
        (call print/int (int+ (list-length (list-push-back none.1 0.5f)) (list-length (list int)))))
      0)))
