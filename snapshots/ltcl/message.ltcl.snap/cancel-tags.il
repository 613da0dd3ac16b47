; after cancel-tags, language core, source ltcl, format 1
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
      (let (string.1 long) (int->long word.1))
      (let (test.1 bool) (long= 1L string.1))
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
      (let (bytes.1 (list byte)) (call string-text value.1))
      (do (write-text bytes.1))
      (write-byte 10b)))

  (function string-text ((index.1 int)) (list byte)
    (block
      (let (starts.1 (list int)) (list int 0 0 4 8 13))
      (list-drop (list-take (text "pingpongquiet") (list-get starts.1 (int+ index.1 1)))
        (list-get starts.1 index.1)))))
