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

  (function program-start () int
    (block
      (let (difference.1 (data value)) (construct value number (int- 3 2)))
      (let (difference.2 int)
        (match difference.1
          (case number ((number.1 int)) number.1)
          (else (type-error @2:17 "- needs two numbers" (construct value number 10) difference.1))))
      (let (difference.3 (data value)) (construct value number (int- 10 difference.2)))
      (do (library print-value difference.3))
      (let (unused.1 (data value)) (construct value null))
      0)))
