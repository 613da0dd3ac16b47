; after expand-nicknames, language lcases-unabbreviated, source lcases, format 1
(program
  (define main @2:1 (type []FromIO EmptyVal)
    (sequence
      (call wrap (text "a"))
      (then uses
        (function letter
          (sequence
            (call print_string letter)
            (then do_nothing)))))))
