; after check-cases, language lcases-spelled, source lcases, format 1
(program
  (define cheer (=> Int (type []FromIO EmptyVal))
    (lambda (subject.1) Int
      (cases subject.1
        (row 0 (apply (global print_line) (text "hooray")))
        (row (bind n.1)
          (sequence
            (apply (global print_line) (text "hip"))
            (then
              (apply (global wrap (type-function 1 (type []FromIO (gap 1))) Int)
                (apply (global - @5:37 Int Int Int) n.1 1))
              (type-function 1 (type []FromIO (gap 1))) EmptyVal Int)
            (then uses (lambda (left.1) Int (apply (global cheer) left.1))
              (type-function 1 (type []FromIO (gap 1))) Int EmptyVal))))))

  (define main @7:1 (type []FromIO EmptyVal)
    (apply (global cheer) 2)))
