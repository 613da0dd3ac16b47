; after resolve-scopes, language lcases-scoped, source lcases, format 1
(program
  (define main @2:1 (type []FromIO EmptyVal)
    (sequence
      (call (global wrap) (text "a"))
      (then uses
        (function (bind letter.1)
          (sequence
            (call (global print_string) (local letter.1))
            (then (global do_nothing))))))))
