; after untag-places, language core, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure long (fn () (data value))))
  (global total int mutable)

  (function advance () int
    (block
      (let (total.1 int) (global total))
      (let (total.2 int)
        (match (construct value number total.1)
          (case number ((number.1 int)) number.1)
          (else
            (fail @2:31 ("+ needs two numbers, but got {} and a " "number")
              (call describe-value total.1)))))
      (let (sum.1 int) (int+ total.2 5))
      (do (set-global total sum.1))
      sum.1))

  (function program-start () int
    (block
      (do (set-global total 0))
      (let (unused.1 int) (call advance))
      0))

  ; library code
  (function describe-value ((value.1 int)) (list byte)
    (match (construct value number value.1)
      (case null () (text "null"))
      (case boolean ((truth.1 bool)) (text "a boolean"))
      (case number ((number.1 int)) (text "a number"))
      (case builtin ((index.1 int)) (text "a built-in"))
      (case array ((items.1 (array (data value)))) (text "an array"))
      (case string ((identity.1 long) (bytes.1 (list byte))) (text "a string"))
      (case closure ((identity.2 long) (code.1 (fn () (data value)))) (text "a closure")))))
