; after insert-type-checks, language core, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure long (fn () (data value))))

  (function square ((n.1 (data value))) (data value)
    (block
      (let (n.2 int)
        (match n.1
          (case number ((number.1 int)) number.1)
          (else
            (fail @3:16 ("+ needs two numbers, but got {} and a " "number")
              (call describe-value n.1)))))
      (let (side.1 int) (int+ n.2 1))
      (letrec
        (define (area.1 (fn () (data value)))
          (lambda () (data value) (construct value number (int* side.1 side.1)))))
      (apply area.1)))

  (function program-start () int
    (block
      (let (unused.1 (data value)) (call square (construct value number 3)))
      0))

  ; library code
  (function describe-value ((value.1 (data value))) (list byte)
    (match value.1
      (case null () (text "null"))
      (case boolean ((truth.1 bool)) (text "a boolean"))
      (case number ((number.1 int)) (text "a number"))
      (case builtin ((index.1 int)) (text "a built-in"))
      (case array ((items.1 (array (data value)))) (text "an array"))
      (case string ((identity.1 long) (bytes.1 (list byte))) (text "a string"))
      (case closure ((identity.2 long) (code.1 (fn () (data value)))) (text "a closure")))))
