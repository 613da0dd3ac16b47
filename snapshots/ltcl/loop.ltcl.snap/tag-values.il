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
      (let (n.1 (data value))
        (join (jump loop.1 (construct value number 1))
          (point loop.1 ((n.2 (data value)))
            (block
              (let (test.1 (data value)) (operation @3:10 < n.2 (construct value number 100)))
              (if
                (match test.1
                  (case boolean ((boolean.1 bool)) boolean.1)
                  (else false))
                (block
                  (let (n.3 (data value)) (operation @3:25 * n.2 (construct value number 2)))
                  (jump loop.1 n.3))
                n.2)))))
      (let (unused.1 (data value)) (operation println n.1))
      0)))
