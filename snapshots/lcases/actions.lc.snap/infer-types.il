; after infer-types, language lcases-inferred, source lcases, format 1
(program
  (define main @2:1 (type []FromIO EmptyVal)
    (needs
      (sequence
        (apply
          (needs (global wrap (type-function 1 (type []FromIO (gap 1))) (type ListOf[]s Char))
            (claim []Has_A_Wrapper (type-function 1 (type []FromIO (gap 1))))) (text "a"))
        (then uses
          (lambda (letter.1) (type ListOf[]s Char)
            (needs
              (sequence
                (apply (global print_string) letter.1)
                (then (global do_nothing) (type-function 1 (type []FromIO (gap 1))) EmptyVal
                  EmptyVal))
              (claim []Has_Then (type-function 1 (type []FromIO (gap 1))))))
          (type-function 1 (type []FromIO (gap 1))) (type ListOf[]s Char) EmptyVal))
      (claim []Has_Use (type-function 1 (type []FromIO (gap 1)))))))
