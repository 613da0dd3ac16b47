; after state-conditions, language lcases-conditioned, source lcases, format 1
(program
  (define main @2:1 (type []FromIO EmptyVal)
    (sequence
      (apply (global wrap (type-function 1 (type []FromIO (gap 1))) (type ListOf[]s Char))
        (text "a"))
      (then uses
        (lambda (letter.1) (type ListOf[]s Char)
          (sequence
            (apply (global print_string) letter.1)
            (then (global do_nothing) (type-function 1 (type []FromIO (gap 1))) EmptyVal EmptyVal)))
        (type-function 1 (type []FromIO (gap 1))) (type ListOf[]s Char) EmptyVal))))
