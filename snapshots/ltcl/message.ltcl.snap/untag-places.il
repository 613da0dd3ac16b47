; after untag-places, language core, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string int)
    (case closure long (fn () (data value))))

  (function answer ((word.1 int)) int
    (block
      (let (test.1 bool)
        (match (construct value string word.1)
          (case string ((index.1 int))
            (block
              (let (string.1 long) (int->long index.1))
              (long= 1L string.1)))
          (else false)))
      (if test.1 2 word.1)))

  (function program-start () int
    (block
      (let (result.1 int) (call answer 1))
      (do (call print-value result.1))
      (let (result.2 int) (call answer 3))
      (do (call print-value result.2))
      0))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (block
      (do
        (match (construct value string value.1)
          (case null () (write-text (text "NULL")))
          (case boolean ((truth.1 bool))
            (if truth.1 (write-text (text "TRUE")) (write-text (text "FALSE"))))
          (case number ((number.1 int)) (write-int number.1))
          (case builtin ((index.1 int)) (write-text (text "BUILTIN")))
          (case array ((items.1 (array (data value)))) (write-text (text "ARRAY")))
          (case string ((index.2 int))
            (block
              (let (bytes.1 (list byte)) (call string-text index.2))
              (write-text bytes.1)))
          (case closure ((identity.1 long) (code.1 (fn () (data value))))
            (write-text (text "CLOSURE")))))
      (write-byte 10b)))

  (function string-text ((index.1 int)) (list byte)
    (block
      (let (starts.1 (list int)) (list int 0 0 4 8 13))
      (list-drop (list-take (text "pingpongquiet") (list-get starts.1 (int+ index.1 1)))
        (list-get starts.1 index.1)))))
