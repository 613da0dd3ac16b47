; after desugar-functions, language lcases-plain, source lcases, format 1
(program
  (define cheer (=> Int (type []FromIO EmptyVal))
    (lambda (subject.1)
      (cases @3:5 subject.1
        (row 0 (call (global print_line) (text "hooray")))
        (row (bind n.1)
          (sequence
            (call (global print_line) (text "hip"))
            (then (call (global wrap) (operator - @5:37 (local n.1) 1)))
            (then uses (lambda (left.1) (call (global cheer) (local left.1)))))))))

  (define main @7:1 (type []FromIO EmptyVal)
    (call (global cheer) 2)))
