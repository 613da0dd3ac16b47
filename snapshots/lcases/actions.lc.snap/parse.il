; after parse, language lcases-parsed, source lcases, format 1
(program
  (define cheer (=> Int IO)
    (cases-function @3:5 (subject)
      (row 0 (call print_line (text "hooray")))
      (row n
        (sequence
          (call print_line (text "hip"))
          (then (call wrap (operator - @5:37 n 1)))
          (then uses (function left (call cheer left)))))))

  (define main @7:1 IO
    (call cheer 2)))
