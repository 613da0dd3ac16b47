; after choose-theorems, language lcases-justified, source lcases, format 1
(program
  (define main @2:1 (type []FromIO EmptyVal)
    (proven
      (sequence
        (apply
          (proven (global wrap (type-function 1 (type []FromIO (gap 1))) (type ListOf[]s Char))
            (by-theorem (claim []Has_A_Wrapper (type-function 1 (type []FromIO (gap 1))))
              "(()FromIO)Has_A_Wrapper")) (text "a"))
        (then uses
          (lambda (letter.1) (type ListOf[]s Char)
            (proven
              (sequence
                (apply (global print_string) letter.1)
                (then (global do_nothing) (type-function 1 (type []FromIO (gap 1))) EmptyVal
                  EmptyVal))
              (by-theorem (claim []Has_Then (type-function 1 (type []FromIO (gap 1))))
                "(()FromIO)Has_Then"))) (type-function 1 (type []FromIO (gap 1)))
          (type ListOf[]s Char) EmptyVal))
      (by-theorem (claim []Has_Use (type-function 1 (type []FromIO (gap 1)))) "(()FromIO)Has_Use")))
  )
