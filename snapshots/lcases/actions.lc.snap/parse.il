; after parse, language lcases-parsed, source lcases, format 1
(program
  (define main @2:1 IO
    (sequence
      (call wrap (text "a"))
      (then uses
        (function letter
          (sequence
            (call print_string letter)
            (then do_nothing)))))))
