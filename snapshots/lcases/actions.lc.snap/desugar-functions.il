; after desugar-functions, language lcases-plain, source lcases, format 1
(program
  (define main @2:1 (type []FromIO EmptyVal)
    (sequence
      (call (global wrap) (text "a"))
      (then uses
        (lambda (letter.1)
          (sequence
            (call (global print_string) (local letter.1))
            (then (global do_nothing))))))))
